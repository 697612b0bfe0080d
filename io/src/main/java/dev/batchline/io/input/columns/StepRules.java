package dev.batchline.io.input.columns;

import static dev.batchline.io.input.table.Table.quote;

import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.headings.TimeHeading;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.input.table.TextColumn;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives a job shop's own columns their meanings, or asks where a line would misread them. */
final class StepRules {
  private final Layout layout;
  private final StepColumns columns;

  StepRules(Layout layout) {
    this.layout = layout;
    columns = new StepColumns(layout.table, layout.options);
  }

  void apply() {
    if (layout.shop.isJobShop()) {
      takeSteps();
    } else {
      askOnLine();
    }
  }

  private void takeSteps() {
    List<TextColumn> steps = columns.steps();
    List<TextColumn> machines = columns.machines();
    TextColumn order =
        columns.order() != null || steps.isEmpty() ? columns.order() : columns.product();
    if (machines.stream().map(own -> own.distinct(Problem.MAX_MACHINES).size()).distinct().count()
        > 1) {
      throw Layout.which("machine", machines, "Several columns could name the machines.");
    }
    boolean routed =
        layout.options.rows().operations() != null || layout.shop.tables().routings() != null;
    layout.steps = order != null && (routed || !steps.isEmpty());
    if (!layout.steps && order != null && order.repeats() && !machines.isEmpty()) {
      OpenQuestion question =
          new OpenQuestion("An order has several rows, but no column numbers its steps.");
      throw routeOrChoice(question, order, machines.get(0))
          .choice("each row is an order of its own", "--ignore", order.heading());
    } else if (layout.steps && machines.isEmpty()) {
      List<TextColumn> names = columns.usable.stream().filter(StepRules::mayNameMachines).toList();
      String ending =
          names.isEmpty()
              ? "; add one, or name it with --column machine=HEADER."
              : ". Which column names them?";
      throw Layout.which(
          "machine", names, "Each step needs a machine, but there is no 'machine' column" + ending);
    }
    take("machine", machines.isEmpty() ? null : machines.get(0));
    if (order != null && layout.steps) {
      take("job", order);
      take("step", numbering(steps, order));
      columns.usable.stream()
          .filter(own -> numbersLots(own, order))
          .forEach(own -> take("lot-number", own));
    }
    KnownNames.OF_STEPS.forEach(name -> take(name, columns.named(name)));
    for (TextColumn column : layout.free(columns.usable::contains)) {
      if (column.header.mentions("steps.predecessors")) {
        layout.set(column, Role.CARRIED, "text");
        String name = layout.has("step") ? "follows" : "needs";
        layout.unread.addLikely(column, "may say what must be done first", name);
      }
    }
    layout.list |= layout.steps || !machines.isEmpty() || !hasWorkCentres();
  }

  /** An operation's name, such as "Paint", may stand for its machine. */
  private static boolean mayNameMachines(TextColumn column) {
    return !column.isNumeric()
        && (column.header.mentions("export.steps")
            || ExportNames.mentionsMachine(column.header)
            || HeadingHints.namesProcess(Header.of(column.get(column.firstFilled()))));
  }

  /** Returns whether a column counts the lots of split orders, and holds no codes of the user's. */
  private static boolean numbersLots(TextColumn column, TextColumn order) {
    IntFunction<List<String>> lot = row -> List.of(order.get(row), column.get(row));
    return column.header.key().equals("lot")
        && column.filled().mapToLong(column::whole).allMatch(n -> n > 0 && n <= Integer.MAX_VALUE)
        && (column.hasEmptyCell()
            || IntList.group(order.rows(), lot).size() > order.distinct().size());
  }

  private void take(String name, @Nullable TextColumn column) {
    if (column == null || layout.has(name)) {
      return;
    } else if (layout.isFree(column)) {
      layout.assign(name, column);
    } else {
      layout.share(name, column);
    }
  }

  /** Several columns may number the steps, as long as they agree on the sequence. */
  private static @Nullable TextColumn numbering(List<TextColumn> steps, TextColumn order) {
    for (TextColumn other : steps.stream().skip(1).toList()) {
      TextColumn first = steps.get(0);
      for (int row = 1; row < order.size(); row++) {
        if (order.get(row).equals(order.get(row - 1))
            && Long.compare(first.whole(row), first.whole(row - 1))
                != Long.compare(other.whole(row), other.whole(row - 1))) {
          throw Layout.which("step", steps, "Several columns could number the steps.");
        }
      }
    }
    return steps.isEmpty() ? null : steps.get(0);
  }

  /** Returns whether several columns hold times, each a work centre's. */
  private boolean hasWorkCentres() {
    List<Header> times =
        layout.free(TextColumn::isNumeric).stream()
            .map(column -> column.header)
            .filter(header -> header.time().rank() != TimeHeading.NO_WORK)
            .filter(header -> !HeadingHints.isSomethingElse(header))
            .filter(header -> ExportNames.quantityRank(header) == ExportNames.NONE)
            .filter(header -> ExportNames.jobRank(header) == ExportNames.NONE)
            .toList();
    Predicate<Header> plain =
        header ->
            header.time().rank() == TimeHeading.PROCESSING_TIME || header.key().equals("time");
    Predicate<Header> centre =
        header ->
            header.time().namesTime()
                || HeadingHints.namesProcess(header)
                || ExportNames.mentionsMachine(header);
    return !layout.components.isEmpty()
        || (times.size() > 1
            && (times.stream().noneMatch(plain)
                || times.stream().anyMatch(centre.and(plain.negate()))));
  }

  /** Adds the two readings of an order whose rows name several machines. */
  static OpenQuestion routeOrChoice(OpenQuestion question, TextColumn order, TextColumn machine) {
    return question
        .jobShop("the rows are its steps, from the top down", "--operations", machine.heading())
        .jobShop(
            "it runs once, on any one of its rows' machines",
            "--column",
            "step=" + order.heading());
  }

  /** Asks if the table, which is to be planned on a line, says what only a job shop can do. */
  private void askOnLine() {
    boolean operations = layout.options.rows().operations() != null;
    if (layout.line() == Line.ASSEMBLY && !operations) {
      take("started", columns.named("started"));
    }
    if (!layout.isNew()) {
      return;
    }
    for (String name : KnownNames.OF_STEPS) {
      TextColumn column = columns.named(name);
      if (column != null
          && layout.isFree(column)
          && !layout.choices.carryRest()
          && layout.choices.components() == null) {
        throw new OpenQuestion("The %s holds a rule that only a job shop has.", column)
            .jobShop("plan a job shop")
            .choice("it does not matter", "--ignore", column.heading());
      }
    }
    List<TextColumn> steps = operations ? List.of() : columns.steps();
    if (steps.isEmpty() || steps.get(0).distinct(2).size() < 2) {
      return;
    }
    TextColumn order = columns.order() != null ? columns.order() : columns.product();
    if (order != null
        && order.repeats()
        && (order != columns.product() || steps.get(0).repeats())) {
      OpenQuestion question =
          new OpenQuestion(
              "The %s makes the rows of each %s the steps of a routing.",
              steps.get(0), quote(order.heading()));
      question.jobShop("plan a job shop, in which each step waits for the one before");
      for (TextColumn machine : columns.machines()) {
        question.choice("plan them on one of the lines", "--operations", machine.heading());
      }
      throw question.choice("the rows are orders of their own", "--ignore", Layout.headings(steps));
    }
  }
}
