package dev.batchline.io.input.columns;

import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.CellCounts;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.List;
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
    operations = layout.has("operation");
  }

  /** Settles which column names the jobs. A production order is preferred to a sales order. */
  void findJobs() {
    keepLots();
    if (layout.steps) {
      return;
    }
    TextColumn first = table.columns().get(0);
    TextColumn family = layout.get("family");
    if (!layout.has("job")
        && family != null
        && ExportNames.jobRank(family.header) <= ExportNames.ORDER
        && family.isUnique()) {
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
      layout.assign("job", best);
    } else if (job == null && layout.isFree(first) && !CodeValues.isIndex(first)) {
      CellCounts counts = first.counts();
      boolean codes =
          layout.list
              && first.header.time().isSilent()
              && ExportNames.quantityRank(first.header) == ExportNames.NONE
              && !CodeValues.areDates(first)
              && CodeValues.areCodes(first, 0);
      if ((counts.numbers() < counts.texts() || codes) && (operations || first.isUnique())) {
        layout.assign("job", first, "the first column, and its cells name the rows");
      }
    }
    if (operations && !layout.has("job")) {
      throw Layout.which(
          "job", layout.free(), "With --operations, a column must name the order of each row.");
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
        || CodeValues.isIndex(column)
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
      return eligible && (rank < ExportNames.SALES_ORDER || operations || column.isUnique());
    }
    int rival = ExportNames.jobRank(best.header);
    if (rank < rival && (layout.list || best != known || rival == ExportNames.SALES_ORDER)) {
      boolean production = rank == ExportNames.PRODUCTION_ORDER && !column.hasEmptyCell();
      return operations || production || column.isUnique();
    }
    return !operations && rank <= ExportNames.ORDER && !best.isUnique() && column.isUnique();
  }

  /** Numbers under "Production" may be a machine's times, and so may any beside other machines. */
  private boolean mayHoldTimes(TextColumn column) {
    return column.isNumeric()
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
    boolean counts =
        batch.header.key().equals("batch")
            && batch.filled().noneMatch(batch::hasLeadingZero)
            && batch.filled().mapToLong(batch::whole).allMatch(n -> n >= 0 && n <= batch.size())
            && (batch.isEmpty() || batch.rows().anyMatch(row -> batch.whole(row) == 1));
    if (!counts) {
      layout.set(batch, Role.LOT, "your own lot numbers, which the plan keeps");
    }
  }

  /** Asks which machine to plan, if the rows are for several. */
  void checkMachines() {
    if (operations
        || layout.shop.isJobShop()
        || layout.has("machine")
        || !(layout.isNew() || layout.list)) {
      return;
    }
    List<TextColumn> several = new ArrayList<>();
    TextColumn finest = null;
    List<String> machines = List.of();
    for (TextColumn column : layout.free(this::namesMachines)) {
      boolean filtered = layout.filtered.contains(column);
      Set<String> spellings = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
      List<String> names =
          column.distinct(Problem.MAX_MACHINES).stream().filter(spellings::add).toList();

      if (names.size() == 1 && (layout.onlyMachine == null || filtered)) {
        layout.onlyMachine = names.get(0);
      }
      if ((filtered && !layout.isNew()) || names.size() <= 1) {
        layout.set(column, Role.CARRIED, filtered ? "chosen by --where" : "it names one machine");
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

  /** Returns whether the column numbers the lines of the sales order that stands before it. */
  private boolean isOrderLine(TextColumn column) {
    int at = table.columns().indexOf(column);
    return at > 0
        && column.header.key().startsWith("line")
        && ExportNames.jobRank(table.columns().get(at - 1).header) == ExportNames.SALES_ORDER
        && column.isNumeric();
  }

  private boolean namesMachines(TextColumn column) {
    if (layout.list && ExportNames.namesKindOfMachines(column.header) && !column.isNumeric()) {
      return true;
    } else if (isOrderLine(column)
        || !ExportNames.namesMachines(column.header)
        || layout.perUnit.contains(column)) {
      return false;
    } else if (layout.list) {
      return true;
    }
    // Beside an assembly column, numbers under "Press" or "Machine" are times.
    return layout.choices.components() == null
        && (!column.isNumeric()
            || column.header.key().startsWith("workcent")
            || (HeadingHints.isSomethingElse(column.header)
                && !column.header.key().startsWith("line")));
  }

  private OpenQuestion whichMachine(
      TextColumn column, List<String> machines, List<TextColumn> several) {
    TextColumn job = layout.get("job");
    boolean repeats = layout.list && job != null && !job.isUnique() && !job.hasEmptyCell();
    List<String> shown = machines.subList(0, Math.min(MAX_LISTED, machines.size()));
    String names = String.join(", ", shown) + (shown.size() < machines.size() ? ", ..." : "");
    OpenQuestion question =
        new OpenQuestion(
            "The %s names several machines (%s)%s.",
            column, names, repeats ? ", and an order has several rows" : "");
    if (repeats && column.header.key().startsWith("line") && column.isNumeric()) {
      question.choice("these number the lines of an order", "--ignore", column.heading());
    }
    if (repeats) {
      StepRules.routeOrChoice(question, layout.require("job"), column)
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
      throw job.error(row, "the job has no name; give it one, or delete the row");
    }
    int first = 0;
    while (!job.get(first).equals(job.get(row))) {
      first++;
    }
    OpenQuestion question =
        job.ask(
            row,
            "is a duplicate of the job in row %s; rename one, or say what the rows are",
            job.line(first));
    layout.orIgnore(question, "each row is a job of its own", job);
    for (TextColumn column : layout.carried(column -> !column.hasDates())) {
      boolean numbers = column.isNumeric();
      if (column.isUnique() && (!numbers || CodeValues.haveOneLength(column))) {
        question.choice("this column names the jobs", "--column", "job=" + column.heading());
      } else if (layout.list
          && !numbers
          && !column.hasEmptyCell()
          && !column.get(first).equals(column.get(row))) {
        question.jobShop(
            "each row is one step, on the machine named there", "--operations", column.heading());
      }
    }
    throw question;
  }
}
