package dev.batchline.io.input.columns;

import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.headings.TimeHeading;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.CellCounts;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the columns of names: those of the jobs, of their lots and of their machines. */
final class NameColumns {
  private static final int MAX_LISTED = 6;

  private final Layout layout;
  private final Table table;
  private final boolean operations;

  NameColumns(Layout layout) {
    this.layout = layout;
    table = layout.table;
    operations = layout.get("operation") != null;
  }

  /** Settles which column names the jobs. A production order is preferred to a sales order. */
  void findJobs() {
    keepLots();
    if (layout.steps) {
      return;
    }
    TextColumn first = table.columns().get(0);
    TextColumn family = layout.get("family");
    if (layout.get("job") == null
        && family != null
        && ExportNames.jobRank(family.header) <= ExportNames.ORDER
        && family.firstRepeat() < 0) {
      layout.assign("job", family, "by its heading; also the family");
    }
    TextColumn job = layout.get("job");
    if (job != null && (!layout.mayIgnore(job) || job.header.key().equals("job"))) {
      return;
    }
    TextColumn best = job;
    for (TextColumn column : table.columns()) {
      boolean lot = layout.list && layout.role(column) == Role.LOT;
      if ((layout.isFree(column) || lot) && isBetter(column, best, job)) {
        best = column;
      }
    }
    if (best != null && best != job) {
      if (job != null) {
        layout.withdraw("job", Table.quote(best.name()) + " names the jobs better");
      }
      layout.assign("job", best, "by its heading");
    } else if (job == null && layout.isFree(first) && !OtherColumns.isIndex(first)) {
      CellCounts counts = layout.counts(first);
      boolean codes =
          layout.list
              && TimeHeading.of(first.header).rank() == TimeHeading.SILENT
              && ExportNames.quantityRank(first.header) == ExportNames.NONE
              && !CodeValues.areDates(first)
              && CodeValues.areCodes(first, 0);
      if ((counts.numbers() < counts.texts() || codes) && (operations || first.firstRepeat() < 0)) {
        layout.assign("job", first, "the first column, and its cells name the rows");
      }
    }
    if (operations && layout.get("job") == null) {
      throw Layout.which(
          "With --operations, a column must name the order of each row.", "job", layout.free());
    }
  }

  /**
   * Returns whether a column names the jobs better than the best so far.
   *
   * @param known the column that has a known name for jobs, if any
   */
  private boolean isBetter(
      TextColumn column, @Nullable TextColumn best, @Nullable TextColumn known) {
    int rank = ExportNames.jobRank(column.header);
    if (rank == ExportNames.NONE
        || column.isEmpty()
        || OtherColumns.isIndex(column)
        || mayHoldTimes(column)) {
      return false;
    }
    boolean first = column == table.columns().get(0);
    if (best == null) {
      // Where each machine has a column, the first column names the jobs unless codes show
      // otherwise.
      boolean eligible =
          layout.list
              || (rank < ExportNames.REFERENCE && (first || CodeValues.haveOneLength(column)));
      return eligible && (rank < ExportNames.SALES_ORDER || operations || column.firstRepeat() < 0);
    }
    int rival = ExportNames.jobRank(best.header);
    if (rank < rival && (layout.list || best != known || rival == ExportNames.SALES_ORDER)) {
      boolean production = rank == ExportNames.PRODUCTION_ORDER && !column.hasEmptyCell();
      return operations || production || column.firstRepeat() < 0;
    }
    return !operations
        && rank <= ExportNames.ORDER
        && best.firstRepeat() >= 0
        && column.firstRepeat() < 0;
  }

  /** Numbers under "Production" may be a machine's times, and so may any beside other machines. */
  private boolean mayHoldTimes(TextColumn column) {
    return layout.counts(column).isNumeric()
        && KnownNames.match(column.header) == null
        && !CodeValues.haveOneLength(column)
        && (column.header.key().equals("production")
            || (!layout.list && column != table.columns().get(0)));
  }

  /** A batch column that does not count batches from 1 holds the user's lot numbers. */
  private void keepLots() {
    TextColumn batch = layout.get("batch");
    if (batch == null || table.plan().contains(batch) || !layout.mayIgnore(batch)) {
      return;
    }
    boolean counts = batch.header.key().equals("batch");
    boolean first = batch.isEmpty();
    for (int row = 0; row < batch.size() && counts; row++) {
      long number = batch.whole(row);
      first |= number == 1;
      counts =
          batch.isEmpty(row)
              || (number >= 0 && number <= batch.size() && !batch.hasLeadingZero(row));
    }
    if (!counts || !first) {
      layout.set(batch, Role.LOT, "your own lot numbers, which the plan keeps");
    }
  }

  /** Asks which machine to plan, if the rows are for several. */
  void checkMachines() {
    if (operations
        || layout.options.shop().isJobShop()
        || layout.get("machine") != null
        || (table.plan().isSaved() && !layout.list)) {
      return;
    }
    List<TextColumn> several = new ArrayList<>();
    TextColumn finest = null;
    List<String> machines = List.of();
    for (TextColumn column : layout.free()) {
      if (!namesMachines(column)) {
        continue;
      }
      Set<String> spellings = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
      List<String> names =
          column.distinct(Problem.MAX_MACHINES).stream().filter(spellings::add).toList();

      if (names.size() == 1 && (layout.onlyMachine == null || layout.filtered.contains(column))) {
        layout.onlyMachine = names.get(0);
      }
      if ((layout.filtered.contains(column) && !layout.isNew()) || names.size() <= 1) {
        layout.set(
            column,
            Role.CARRIED,
            layout.filtered.contains(column) ? "chosen by --where" : "it names one machine");
        continue;
      }
      several.add(column);
      if (names.size() > machines.size()) {
        finest = column;
        machines = names.stream().sorted(String.CASE_INSENSITIVE_ORDER).toList();
      }
    }
    if (finest != null) {
      throw whichMachine(finest, machines, several);
    }
  }

  static boolean numbersOrderLines(Header header) {
    return Set.of("line", "orderline", "pos", "position").contains(ExportNames.stem(header));
  }

  /** Returns whether the column numbers the lines of the sales order that stands before it. */
  private boolean isOrderLine(TextColumn column) {
    int at = table.columns().indexOf(column);
    return at > 0
        && column.header.key().startsWith("line")
        && ExportNames.jobRank(table.columns().get(at - 1).header) == ExportNames.SALES_ORDER
        && layout.counts(column).isNumeric();
  }

  private boolean namesMachines(TextColumn column) {
    if (layout.list
        && ExportNames.namesKindOfMachines(column.header)
        && !layout.counts(column).isNumeric()) {
      return true;
    } else if (isOrderLine(column)
        || !ExportNames.namesMachines(column.header)
        || layout.perUnit.contains(column)) {
      return false;
    } else if (layout.list) {
      return true;
    }
    // Beside an assembly column, numbers under "Press" or "Machine" are times.
    return layout.options.columns().components() == null
        && (!layout.counts(column).isNumeric()
            || column.header.key().startsWith("workcent")
            || (HeadingHints.isSomethingElse(column.header)
                && !column.header.key().startsWith("line")));
  }

  private OpenQuestion whichMachine(
      TextColumn column, List<String> machines, List<TextColumn> several) {
    TextColumn job = layout.get("job");
    boolean repeats = layout.list && job != null && job.firstRepeat() >= 0 && !job.hasEmptyCell();
    List<String> shown = machines.subList(0, Math.min(MAX_LISTED, machines.size()));
    OpenQuestion question =
        new OpenQuestion(
            "The "
                + Table.title(column)
                + " names several machines ("
                + String.join(", ", shown)
                + (shown.size() < machines.size() ? ", ...)" : ")")
                + (repeats ? ", and an order has several rows." : "."));
    if (repeats && column.header.key().startsWith("line") && layout.counts(column).isNumeric()) {
      question.choice("these number the lines of an order", "--ignore", column.heading());
    }
    if (repeats) {
      StepColumns.routeOrChoice(question, Objects.requireNonNull(job), column, false)
          .choice(
              "the rows are its operations on one of the lines", "--operations", column.heading());
    }
    if (layout.line() == Line.ASSEMBLY) {
      question.choice("plan all the machines", "--column", "machine=" + column.heading());
    }
    for (String machine : layout.filtered.contains(column) ? List.<String>of() : machines) {
      question.choice(
          "plan this machine's rows", "--where", column.heading() + "=" + Header.oneLine(machine));
    }
    return question.choice("plan all rows on one machine", "--ignore", Layout.headings(several));
  }

  /** Refuses jobs with no name, and asks about those that share one. */
  void checkJobs() {
    TextColumn job = layout.get("job");
    int row = job == null || layout.hasSteps() ? -1 : job.firstRepeat();
    if (job == null || row < 0) {
      return;
    } else if (job.isEmpty(row)) {
      throw table.error(job, row, "the job has no name; give it one, or delete the row");
    }
    int first = 0;
    while (!job.get(first).equals(job.get(row))) {
      first++;
    }
    OpenQuestion question =
        new OpenQuestion(
            table.place(job, row)
                + ": "
                + Table.quote(job.get(row))
                + " is a duplicate of the job in row "
                + table.lines().get(first)
                + "; rename one, or say what the rows are.");
    if (layout.mayIgnore(job)) {
      question.choice("each row is a job of its own", "--ignore", job.heading());
    }
    for (TextColumn column : table.columns()) {
      if (layout.role(column) != Role.CARRIED
          || layout.ignored.contains(column)
          || column.hasDates()) {
        continue;
      }
      boolean numbers = layout.counts(column).isNumeric();
      if (column.firstRepeat() < 0 && (!numbers || CodeValues.haveOneLength(column))) {
        question.choice("this column names the jobs", "--column", "job=" + column.heading());
      } else if (layout.list
          && !numbers
          && !column.hasEmptyCell()
          && !column.get(first).equals(column.get(row))) {
        question.choice(
            "each row is one step, on the machine named there",
            "--line",
            "job-shop",
            "--operations",
            column.heading());
      }
    }
    throw question;
  }
}
