package dev.batchline.io.input.columns;

import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.io.calendar.DurationText;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.headings.TimeHeading;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.input.questions.Question;
import dev.batchline.io.input.settings.ShopOptions;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The columns that are not read but might change the plan. They share one question. */
public final class UnreadColumns {

  private static final int SAMPLE = 50;

  private final Layout layout;
  private final Map<TextColumn, String> doubts = new LinkedHashMap<>();
  private final List<Question.Suggestion> choices = new ArrayList<>();

  /** The readings that headings suggest, by their known names. */
  private final Map<String, OptionValue> likely = new LinkedHashMap<>();

  UnreadColumns(Layout layout) {
    this.layout = layout;
  }

  /** Notes a column of a shop table, with a clause that says what is unclear. */
  public void addOfTable(TextColumn column, String doubt) {
    doubts.put(column, doubt);
  }

  /** Notes a column of the orders, and the known names that it might have. */
  void add(TextColumn column, String doubt, String... names) {
    if (doubts.putIfAbsent(column, Table.quote(column.heading()) + " " + doubt) != null) {
      return;
    }
    for (String name : names) {
      if (name.equals("component")) {
        List<OptionValue> machines =
            OptionValue.each("--components", layout.componentsWith(column));
        choices.add(new Question.Suggestion("it is a machine", machines));
      } else if (!layout.has(name)) {
        choices.add(new Question.Suggestion(meaning(name), List.of(naming(name, column))));
      }
    }
  }

  /** Notes a column whose heading suggests a known name, which the first answer then gives it. */
  void addLikely(TextColumn column, String doubt, String name) {
    if (!layout.has(name) && !doubts.containsKey(column)) {
      likely.putIfAbsent(name, naming(name, column));
      add(column, doubt, name);
    }
  }

  private static OptionValue naming(String name, TextColumn column) {
    return new OptionValue("--column", name + "=" + column.heading());
  }

  private static String meaning(String name) {
    return switch (name) {
      case "family" -> "only orders that agree in it share a batch";
      case "machine" -> "it names each order's machine";
      case "extra-time" -> "add it to the processing time";
      case "done" -> "take it off the quantity";
      default -> "it is the " + name;
    };
  }

  /** Looks through the columns that nothing else has claimed. */
  void find() {
    for (TextColumn column : layout.columns(Role.SKIPPED::equals)) {
      if (column.hidden) {
        String known = KnownNames.of(column.header);
        String other = !column.isNumeric() ? "family" : layout.list ? "extra-time" : "component";
        add(column, "is hidden", known.isEmpty() ? other : known);
      }
    }
    layout
        .carried(column -> !column.isEmpty() && !layout.filtered.contains(column))
        .forEach(this::examine);
  }

  private void examine(TextColumn column) {
    Header header = column.header;
    boolean numeric = column.isNumeric();
    if (header.isIn("export.releases") && (numeric || column.hasDates())) {
      addLikely(column, "may say when work can begin", "release");
    } else if (ExportNames.isNote(header)
        || column.hasDates()
        || (numeric && layout.choices.components() != null)) {
      return;
    } else if (numeric && holdsDurations(column)) {
      String names =
          layout.steps
              ? "wait extra-time setup max-wait"
              : layout.list ? "extra-time setup" : "component";
      if (!ExportNames.isDue(header, false) && !column.distinct(2).equals(List.of("0"))) {
        add(column, "holds durations that are not counted", names.split(" "));
      }
    } else if (!isKnown(column) && !(layout.hasSteps() && header.mentions("export.steps"))) {
      examineValues(column);
    }
  }

  private static boolean holdsDurations(TextColumn column) {
    TimeHeading heading = column.header.time();
    return !HeadingHints.isMoney(column.header)
        && (heading.namesTime()
            || (heading.rank() == TimeHeading.NO_WORK
                && (heading.unit() != null || column.header.key().contains("time")))
            || spellsDurations(column));
  }

  /** Returns whether the cells are like 1:30 or 90 min. "2d" and "5s" are more likely codes. */
  static boolean spellsDurations(TextColumn column) {
    List<String> cells = column.distinct(SAMPLE);
    return !cells.isEmpty()
        && cells.stream()
            .allMatch(cell -> DurationText.roughly(cell) != null && !cell.matches("[0-9]+[dsm]"));
  }

  /** Returns whether the heading shows that the column is neither the machine nor the family. */
  private static boolean isKnown(TextColumn column) {
    Header header = column.header;
    if (header.mentions("families") && !HeadingHints.isMoney(header)) {
      return false;
    }
    // Words under "Material" are kinds of material, and no products.
    boolean product =
        ExportNames.isProduct(header) && (column.hasDigit() || !header.key().equals("material"));
    return product
        || ExportNames.jobRank(header) != ExportNames.NONE
        || ExportNames.isPriority(header)
        || ExportNames.quantityRank(header) != ExportNames.NONE
        || ExportNames.isCavities(header)
        || ExportNames.isDue(header, false)
        || HeadingHints.namesUnits(header)
        || ExportNames.numbersOrderLines(header)
        || HeadingHints.isNeverGroup(header, column.isNumeric());
  }

  private void examineValues(TextColumn column) {
    ShopOptions shop = layout.shop;
    List<String> values = column.distinct(Problem.MAX_CHANGEOVER_FAMILIES);
    boolean suggested = column.header.mentions("families");
    boolean few =
        values.size() < Problem.MAX_CHANGEOVER_FAMILIES
            && 4L * values.size() <= 3 * column.filled().count()
            && values.stream().noneMatch(value -> value.matches("-?[0-9]+[.,][0-9]*[1-9][0-9]*"));
    boolean loads = shop.hasOvens() || (shop.isJobShop() && shop.tables().machines() != null);
    if (values.size() < 2 || !(few || (suggested && loads))) {
      return;
    }
    List<String> names = new ArrayList<>();
    if (!suggested
        && !layout.has("machine")
        && !layout.has("operation")
        && layout.onlyMachine == null
        && (layout.line() == Line.ASSEMBLY || (shop.isJobShop() && layout.list))) {
      names.add("machine");
    }
    boolean batches =
        !shop.isJobShop() || shop.batchingChosen() || shop.tables().machines() != null;
    if (!layout.has("family") && shop.maxBatchSize() > 1 && batches) {
      names.add("family");
    }
    String doubt = "(" + Table.list(values, 3) + ") may be the " + String.join(" or the ", names);
    if (suggested && !names.isEmpty()) {
      addLikely(column, doubt, "family");
    } else if (!names.isEmpty()) {
      add(column, doubt, names.toArray(String[]::new));
    }
  }

  /** Asks the question, unless there is no doubt or --carry-rest has answered it. */
  public void ask() {
    if (doubts.isEmpty() || !layout.isNew() || layout.choices.carryRest()) {
      return;
    }
    List<String> clauses = doubts.values().stream().limit(Table.MAX_LISTED).toList();
    OpenQuestion question =
        new OpenQuestion(
            "%s not read, but may change the plan: %s%s.",
            doubts.size() == 1 ? "A column is" : doubts.size() + " columns are",
            String.join("; ", clauses),
            clauses.size() < doubts.size() ? "; and more" : "");
    List<OptionValue> first = new ArrayList<>(likely.values());
    OptionValue rest = new OptionValue("--carry-rest", OptionValue.ON);
    if (!first.isEmpty()) {
      first.add(rest);
      question.choice("as the headings suggest, and nothing else matters", first);
    }
    question.choice(
        doubts.size() == 1 ? "it does not matter" : "none of them matters", List.of(rest));
    choices.forEach(choice -> question.choice(choice.meaning(), choice.options()));
    throw question;
  }
}
