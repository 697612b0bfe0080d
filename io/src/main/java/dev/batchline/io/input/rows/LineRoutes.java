package dev.batchline.io.input.rows;

import static dev.batchline.io.input.table.Table.quote;
import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The machines that each order visits in a list of operations, and the line that they make. */
final class LineRoutes {
  /** The column that numbers each order's operations, if any. */
  final @Nullable TextColumn step;

  private final Layout layout;
  private final Line line;
  private final TextColumn operation;
  private final List<String> names;

  /** For each machine, those that some order visits next, with a row that shows it. */
  private final Map<String, Map<String, Integer>> next = new HashMap<>();

  LineRoutes(Layout layout, List<int[]> rowsOfOrders) {
    this.layout = layout;
    line = layout.shop.line();
    operation = layout.require("operation");
    operation.requireFilled("the operation has no machine; name one, or delete the row");
    names = operation.distinct(Problem.MAX_MACHINES + 1);
    if (names.size() > Problem.MAX_MACHINES) {
      throw refusal(
          "The %s passes the limit of 1,000 machines; give --operations the column that names them.",
          operation);
    }
    step =
        layout.table.first(
            own ->
                ExportNames.isStep(own.header) && own.rows().allMatch(row -> own.whole(row) >= 0));
    Comparator<Integer> sequence =
        step == null ? Comparator.naturalOrder() : Comparator.comparingLong(step::whole);
    for (int[] rows : rowsOfOrders) {
      List<Integer> route = Arrays.stream(rows).boxed().sorted(sequence).toList();
      for (int at = 1; at < route.size(); at++) {
        String from = operation.get(route.get(at - 1));
        String to = operation.get(route.get(at));
        if (!from.equals(to)) {
          followers(from).putIfAbsent(to, route.get(at));
        }
      }
    }
  }

  private Map<String, Integer> followers(String machine) {
    return next.computeIfAbsent(machine, key -> new HashMap<>());
  }

  /** Returns the start of a message about a row's order. */
  String cite(int row) {
    return "Row " + operation.line(row) + ": the order " + quote(layout.require("job").get(row));
  }

  /** Returns each row's place among {@code machines}. */
  int[] machineOfEachRow(List<String> machines) {
    Map<String, Integer> places = new HashMap<>();
    return operation
        .rows()
        .map(row -> places.computeIfAbsent(operation.get(row), machines::indexOf))
        .toArray();
  }

  /** Returns the machines in the order that the line needs. */
  List<String> machines() {
    if (line == Line.FLOW && flowOrder().isEmpty()) {
      throw noLine();
    } else if (line == Line.FLOW || names.size() == 1) {
      return flowOrder();
    }
    List<String> own = KnownNames.machines(line).stream().map(this::find).toList();
    List<String> machines = new ArrayList<>(names);
    machines.removeAll(own);
    if (line == Line.FABRICATION && !machines.isEmpty()) {
      throw refusal(
          "A fabrication line has only common, unique and assembly, but there is also %s; choose rows with --where.",
          quote(machines.get(0)));
    } else if (line != Line.FABRICATION) {
      checkEnd(own.get(0));
    }
    machines.addAll(line == Line.ASSEMBLY ? machines.size() : 0, own);
    return machines;
  }

  /** Returns the machine with a known meaning, such as "assembly". */
  private String find(String meaning) {
    String chosen = layout.options.columns().header(meaning);
    for (String name : names) {
      if (chosen != null
          ? Header.oneLine(name).equalsIgnoreCase(chosen.strip())
          : KnownNames.of(Header.of(name)).equals(meaning)) {
        return name;
      }
    }
    List<String> ends =
        names.stream().filter(name -> line == Line.FABRICATION || rowBeyond(name) < 0).toList();
    if (ends.isEmpty() && flowOrder().isEmpty()) {
      throw noLine();
    }
    OpenQuestion question =
        ask(
            "No machine in %s is named %s. How do the orders pass through %s?",
            operation, quote(chosen == null ? meaning : chosen.strip()), Table.list(names));
    String answer = "it is the " + meaning + " machine; components are made side by side";
    ends.forEach(name -> question.choice(answer, "--column", meaning + "=" + Header.oneLine(name)));
    throw withEachMachine(question);
  }

  /** Returns a row that shows work after the assembly or before the disassembly, or else -1. */
  private int rowBeyond(String batchMachine) {
    for (String other : names) {
      Integer row =
          line == Line.ASSEMBLY
              ? followers(batchMachine).get(other)
              : followers(other).get(batchMachine);
      if (row != null) {
        return row;
      }
    }
    return -1;
  }

  private void checkEnd(String batchMachine) {
    int row = rowBeyond(batchMachine);
    if (row >= 0) {
      String side = line == Line.ASSEMBLY ? "after " : "before ";
      String fault = cite(row) + " has an operation " + side + quote(batchMachine);
      if (step != null) {
        throw withEachMachine(ask(fault + ", for which this line has no stage."));
      }
      layout.warn(fault + " in the file, but it is planned as a component's.");
    } else if (step != null && names.size() > 2) {
      layout.warn(
          "The components are made side by side, whatever their operations' numbers; if an order passes through the machines in turn, give --line flow.");
    }
  }

  /** Returns an order of the machines that every route keeps, or nothing if there is none. */
  private List<String> flowOrder() {
    Map<String, Integer> waiting = new LinkedHashMap<>();
    names.forEach(name -> waiting.put(name, 0));
    names.forEach(
        name -> followers(name).keySet().forEach(to -> waiting.merge(to, 1, Integer::sum)));
    List<String> order = new ArrayList<>();
    while (waiting.containsValue(0)) {
      String first = List.copyOf(waiting.keySet()).get(List.copyOf(waiting.values()).indexOf(0));
      order.add(first);
      waiting.remove(first);
      followers(first).keySet().forEach(to -> waiting.merge(to, -1, Integer::sum));
    }
    return waiting.isEmpty() ? order : List.of();
  }

  private OpenQuestion noLine() {
    return withEachMachine(
        ask(
            "The orders visit the machines of %s in different sequences. That is a job shop: on a line all orders take one route.",
            operation));
  }

  /** Returns a question that offers a job shop, and a flow line if the routes allow one. */
  private OpenQuestion ask(String format, Object... arguments) {
    OpenQuestion question =
        new OpenQuestion(format, arguments).jobShop("each order takes its own route, step by step");
    return flowOrder().isEmpty()
        ? question
        : question.choice("batches pass through the machines in turn", "--line", "flow");
  }

  private OpenQuestion withEachMachine(OpenQuestion question) {
    for (String name : names) {
      question.choice(
          "plan this machine alone", "--where", operation.heading() + "=" + Header.oneLine(name));
    }
    return question;
  }
}
