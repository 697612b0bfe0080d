package dev.batchline.io.input.table;

import dev.batchline.Problem;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.Vocabulary;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The tables that describe the shop, each with the headings that it knows. */
public enum ShopTableKind implements HeaderSearch {
  /** Its rows suffice for every pair of families, and of those with the wildcard. */
  CHANGEOVERS(
      "from,to,time",
      "change",
      (Problem.MAX_CHANGEOVER_FAMILIES + 1) * (Problem.MAX_CHANGEOVER_FAMILIES + 1),
      "from to time cost machine"),
  MACHINES(
      "machine,capacity",
      "machine",
      Problem.MAX_MACHINES,
      "machine capacity max-batch-size initial-family available-from group batching setup hours breaks"),
  /** Its other columns are read with the orders'. */
  ROUTINGS("product,step,machine,time", "step", Problem.MAX_JOBS, "product step machine time"),
  DOWNTIME("from,to", "period", Problem.MAX_DOWNTIME_PERIODS, "from to machine");

  @SuppressWarnings("ImmutableEnumChecker")
  private final Contents contents;

  private final String columns;

  ShopTableKind(String example, String rowName, int maxRows, String columns) {
    contents = new Contents(example, rowName, maxRows);
    this.columns = columns;
  }

  @Override
  public Contents contents() {
    return contents;
  }

  /** Returns the names of the columns. */
  public List<String> names() {
    return List.of(columns.split(" "));
  }

  /** Returns the name of the column that has this heading, or "" if it is none of this table's. */
  public String meaning(Header header) {
    for (String column : names()) {
      Set<String> synonyms = Vocabulary.synonyms(name().toLowerCase(Locale.ROOT) + "." + column);
      if (column.replace("-", "").equals(header.key()) || synonyms.contains(header.key())) {
        return column;
      }
    }
    if (ExportNames.namesMachines(header)) {
      return "machine";
    } else if (this == ROUTINGS) {
      return ExportNames.isProduct(header)
          ? "product"
          : ExportNames.isStep(header) ? "step" : header.time().namesTime() ? "time" : "";
    } else if (this != CHANGEOVERS) {
      return "";
    }
    // Planners name the kind of family, as in "From colour", or just the unit of the times.
    List<String> words = header.words();
    if (words.size() == 2 && words.contains("from") != words.contains("to")) {
      return words.get(0).equals("from") || words.get(0).equals("to") ? words.get(0) : "";
    }
    return header.key().length() > 2 && Unit.named(header.key()) != null ? "time" : "";
  }

  private Set<String> meanings(RawRow row) {
    return row.shortCells()
        .filter(cell -> Character.isLetter(cell.charAt(0)))
        .map(cell -> meaning(Header.of(cell)))
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toSet());
  }

  private boolean isListHeader(RawRow row) {
    Set<String> found = meanings(row);
    return switch (this) {
      case MACHINES -> found.contains("machine") || found.contains("group");
      case ROUTINGS -> found.containsAll(List.of("product", "time"));
      default -> found.containsAll(List.of("from", "to"));
    };
  }

  /** A title is narrower than the table, and a matrix has no known headings to go by. */
  @Override
  public int find(List<RawRow> head) {
    int widest = head.stream().mapToInt(ShopTableKind::filled).max().orElse(0);
    int firstWide = 0;
    while (filled(head.get(firstWide)) < Math.min(2, widest)
        && !(this == CHANGEOVERS && isOneFamily(head, firstWide))) {
      firstWide++;
    }
    for (int row = 0; row < head.size(); row++) {
      if (isListHeader(head.get(row)) && (row >= firstWide || head.get(row).width() >= widest)) {
        return row;
      }
    }
    for (int row = 0; this == CHANGEOVERS && row + 1 < head.size(); row++) {
      if (filled(head.get(row)) >= Math.max(2, widest - 1) || isOneFamily(head, row)) {
        return row;
      }
    }
    return firstWide;
  }

  /** Returns whether a row heads a matrix with an empty corner and one column. */
  private static boolean isOneFamily(List<RawRow> head, int row) {
    RawRow next = head.get(Math.min(row + 1, head.size() - 1));
    return head.get(row).cells().get(0).isEmpty()
        && head.get(row).width() == 2
        && next.width() == 2
        && next.countNumbers() > 0;
  }

  /** Under the wrong separator, cells still hold the right one, and do not count. */
  private static int filled(RawRow row) {
    return (int) row.cells().stream().filter(cell -> cell.matches("[^;\t]+")).count();
  }

  @Override
  public int score(RawRow row) {
    int known = meanings(row).size();
    return filled(row) + (known > 1 ? KNOWN_NAME * known : 0);
  }

  @Override
  public boolean fits(List<RawRow> head) {
    if (head.isEmpty()) {
      return false;
    }
    int at = find(head);
    RawRow header = head.get(at);
    boolean list = isListHeader(header);
    return switch (this) {
      case CHANGEOVERS -> list ? meanings(header).contains("time") : isMatrix(head, at);
      case ROUTINGS ->
          list
              && meanings(header).size() > 2
              && header.cells().stream()
                  .noneMatch(
                      cell -> ExportNames.jobRank(Header.of(cell)) <= ExportNames.SALES_ORDER);
      case DOWNTIME -> list && !CHANGEOVERS.meanings(header).contains("time");
      case MACHINES ->
          list
              && 2 * meanings(header).size() > filled(header)
              && !DOWNTIME.isListHeader(header)
              && !ROUTINGS.isListHeader(header);
    };
  }

  private static boolean isMatrix(List<RawRow> head, int at) {
    return at + 1 < head.size()
        && head.get(at + 1).cells().stream()
            .filter(cell -> !cell.isEmpty())
            .limit(1)
            .allMatch(first -> head.get(at).cells().stream().anyMatch(first::equalsIgnoreCase));
  }
}
