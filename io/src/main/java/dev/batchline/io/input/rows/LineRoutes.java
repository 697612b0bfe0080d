package dev.batchline.io.input.rows;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The machines that each order visits in a list of operations, and the line that they make. */
final class LineRoutes {
  private static final int MAX_LISTED = 12;

  private final Table table;
  private final TextColumn orders;
  private final TextColumn operation;
  private final List<String> names;
  private final Map<String, Integer> numbers = new HashMap<>();

  /** For each machine, those that some order visits next, with a row that shows it. */
  private final List<Map<Integer, Integer>> next = new ArrayList<>();

  private final boolean numbered;

  /** The column that numbers each order's operations, if any. */
  final @Nullable TextColumn step;

  LineRoutes(Table table, TextColumn orders, TextColumn operation, List<int[]> rowsOfOrders) {
    this.table = table;
    this.orders = orders;
    this.operation = operation;
    names = operation.distinct(Problem.MAX_MACHINES + 1);
    if (names.size() > Problem.MAX_MACHINES) {
      throw new InputException(
          "The "
              + Table.title(operation)
              + " passes the limit of 1,000 machines; give --operations the column that names them.");
    }
    for (String name : names) {
      numbers.put(name, numbers.size());
      next.add(new LinkedHashMap<>());
    }
    TextColumn step = stepColumn(table);
    this.step = step;
    numbered = step != null;
    for (int[] rows : rowsOfOrders) {
      int[] route =
          step == null
              ? rows
              : Arrays.stream(rows)
                  .boxed()
                  .sorted(Comparator.comparingLong(step::whole))
                  .mapToInt(row -> row)
                  .toArray();
      for (int at = 1; at < route.length; at++) {
        if (machine(route[at - 1]) != machine(route[at])) {
          next.get(machine(route[at - 1])).putIfAbsent(machine(route[at]), route[at]);
        }
      }
    }
  }

  /** Returns the column that numbers each order's operations, if any. */
  private static @Nullable TextColumn stepColumn(Table table) {
    for (TextColumn column : table.columns()) {
      boolean whole = ExportNames.isStep(column.header);
      for (int row = 0; whole && row < column.size(); row++) {
        whole = column.whole(row) >= 0;
      }
      if (whole) {
        return column;
      }
    }
    return null;
  }

  private int machine(int row) {
    return Objects.requireNonNull(numbers.get(operation.get(row)));
  }

  /** Returns each row's place among {@code machines}. */
  int[] machineOfEachRow(List<String> machines) {
    int[] places = names.stream().mapToInt(machines::indexOf).toArray();
    int[] ofRows = new int[table.rows()];
    Arrays.setAll(ofRows, row -> places[machine(row)]);
    return ofRows;
  }

  /** Returns the machines in the order that the line needs. */
  List<String> machines(ReadOptions options, List<String> warnings) {
    Line line = options.shop().line();
    if (line == Line.FLOW) {
      List<String> flow = flowOrder();
      if (flow.isEmpty()) {
        throw oneMachine(jobShop());
      }
      return flow;
    } else if (names.size() == 1) {
      return names;
    }
    List<String> own = new ArrayList<>();
    for (String meaning : KnownNames.machines(line)) {
      own.add(find(meaning, options));
    }
    List<String> machines = new ArrayList<>(names);
    machines.removeAll(own);
    if (line == Line.FABRICATION && !machines.isEmpty()) {
      throw new InputException(
          "A fabrication line has only common, unique and assembly, but there is also "
              + Table.quote(machines.get(0))
              + "; choose rows with --where.");
    } else if (line != Line.FABRICATION) {
      checkEnd(names.indexOf(own.get(0)), line, warnings);
    }
    machines.addAll(line == Line.ASSEMBLY ? machines.size() : 0, own);
    return machines;
  }

  /** Returns the machine with a known meaning, such as "assembly". */
  private String find(String meaning, ReadOptions options) {
    String chosen = null;
    for (Map.Entry<String, String> choice : options.columns().headers().entrySet()) {
      chosen = choice.getKey().equalsIgnoreCase(meaning) ? choice.getValue().strip() : chosen;
    }
    for (String name : names) {
      KnownNames.Match match = KnownNames.match(Header.of(name));
      if (chosen != null
          ? Header.oneLine(name).equalsIgnoreCase(chosen)
          : match != null && match.name().equals(meaning)) {
        return name;
      }
    }
    Line line = options.shop().line();
    List<String> ends = new ArrayList<>();
    for (int machine = 0; machine < names.size(); machine++) {
      if (line == Line.FABRICATION || rowBeyond(machine, line) < 0) {
        ends.add(names.get(machine));
      }
    }
    boolean flows = !flowOrder().isEmpty();
    if (ends.isEmpty() && !flows) {
      throw oneMachine(jobShop());
    }
    OpenQuestion question =
        withJobShop(
            "No machine in "
                + Table.title(operation)
                + " is named "
                + Table.quote(chosen == null ? meaning : chosen)
                + ". How do the orders pass through "
                + Table.list(names, MAX_LISTED)
                + "?");
    if (flows) {
      question.choice("batches pass through the machines in turn", "--line", "flow");
    }
    for (String name : ends) {
      question.choice(
          "it is the " + meaning + " machine; components are made side by side",
          "--column",
          meaning + "=" + Header.oneLine(name));
    }
    throw withEachMachine(question);
  }

  /** Returns a row that shows work after the assembly or before the disassembly, or else -1. */
  private int rowBeyond(int batchMachine, Line line) {
    for (int machine = 0; machine < names.size(); machine++) {
      Integer row =
          line == Line.ASSEMBLY
              ? next.get(batchMachine).get(machine)
              : next.get(machine).get(batchMachine);
      if (row != null) {
        return row;
      }
    }
    return -1;
  }

  private void checkEnd(int batchMachine, Line line, List<String> warnings) {
    int row = rowBeyond(batchMachine, line);
    if (row >= 0) {
      String fault =
          "Row "
              + table.lines().get(row)
              + ": the order "
              + Table.quote(orders.get(row))
              + " has an operation "
              + (line == Line.ASSEMBLY ? "after " : "before ")
              + Table.quote(names.get(batchMachine));
      if (numbered) {
        OpenQuestion question = withJobShop(fault + ", for which this line has no stage.");
        if (!flowOrder().isEmpty()) {
          question.choice("batches pass through the machines in turn", "--line", "flow");
        }
        throw withEachMachine(question);
      }
      warnings.add(fault + " in the file, but it is planned as a component's.");
    } else if (numbered && names.size() > 2) {
      warnings.add(
          "The components are made side by side, whatever their operations' numbers; if an order passes through the machines in turn, give --line flow.");
    }
  }

  /** Returns an order of the machines that every route keeps, or nothing if there is none. */
  private List<String> flowOrder() {
    int[] before = new int[names.size()];
    next.forEach(followers -> followers.keySet().forEach(machine -> before[machine]++));
    List<String> order = new ArrayList<>();
    while (order.size() < names.size()) {
      int first = 0;
      while (first < before.length && before[first] != 0) {
        first++;
      }
      if (first == before.length) {
        return List.of();
      }
      order.add(names.get(first));
      before[first] = -1;
      next.get(first).keySet().forEach(machine -> before[machine]--);
    }
    return order;
  }

  private String jobShop() {
    return "The orders visit the machines of "
        + Table.title(operation)
        + " in different sequences. That is a job shop: on a line all orders take one route.";
  }

  private OpenQuestion oneMachine(String text) {
    return withEachMachine(withJobShop(text));
  }

  private static OpenQuestion withJobShop(String text) {
    return new OpenQuestion(text)
        .choice("each order takes its own route, step by step", "--line", "job-shop");
  }

  private OpenQuestion withEachMachine(OpenQuestion question) {
    for (String name : names) {
      question.choice(
          "plan this machine alone", "--where", operation.heading() + "=" + Header.oneLine(name));
    }
    return question;
  }
}
