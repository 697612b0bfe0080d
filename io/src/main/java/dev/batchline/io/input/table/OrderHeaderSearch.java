package dev.batchline.io.input.table;

import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.KnownNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finds the header of a table of orders. */
public final class OrderHeaderSearch implements HeaderSearch {

  /** A known name outweighs any likely number of other words. */
  private static final int KNOWN_NAME = 100;

  /** All of an export's less certain names together weigh less than one known name. */
  private static final int EXPORT_NAME = 30;

  private static final int MAX_NAME_LENGTH = 100;

  private final Line line;
  private final Map<String, String> chosen = new HashMap<>();

  public OrderHeaderSearch(Line line, Map<String, String> headers) {
    this.line = line;
    for (Map.Entry<String, String> choice : headers.entrySet()) {
      chosen.put(Header.of(choice.getValue()).key(), choice.getKey().toLowerCase(Locale.ROOT));
    }
  }

  @Override
  public boolean isForOrders() {
    return true;
  }

  @Override
  public String example() {
    return "job,body,assembly";
  }

  @Override
  public String rowName() {
    return "job";
  }

  @Override
  public int maxRows() {
    return Problem.MAX_JOBS;
  }

  /** Returns the position of the first row that looks most like a header. */
  @Override
  public int find(List<RawRow> head) {
    int best = 0;
    int highest = -1;
    for (int row = 0; row < head.size(); row++) {
      int score = score(head.get(row));
      if (score > highest) {
        best = row;
        highest = score;
      }
    }
    return best;
  }

  @Override
  public int score(RawRow row) {
    int words = 0;
    for (String cell : row.cells()) {
      words += isWord(cell) ? 1 : 0;
    }
    // A title of one word, such as "Orders", is no header of a wider table.
    Set<String> names = names(row);
    boolean lone = words == 1 && !names.containsAll(lineNames());
    boolean export = !lone && !names.containsAll(lineNames()) && row.countNumbers() == 0;
    int score =
        words
            + (lone ? 0 : KNOWN_NAME * names.size())
            + (export ? EXPORT_NAME * exportNames(row, names) : 0);
    return export && names.size() > 1 && describesShop(row) ? Math.min(score, KNOWN_NAME) : score;
  }

  /** Routings and machines have a setup, a size and a family too, but name no order. */
  private static boolean describesShop(RawRow row) {
    List<Header> headers =
        row.cells().stream()
            .filter(cell -> isWord(cell) && cell.length() <= MAX_NAME_LENGTH)
            .map(Header::of)
            .toList();
    return headers.stream().anyMatch(ExportNames::namesMachines)
        && headers.stream()
            .allMatch(header -> ExportNames.jobRank(header) > ExportNames.SALES_ORDER);
  }

  /** Counts the further meanings among the headings that exports use. */
  private static int exportNames(RawRow row, Set<String> known) {
    Set<String> meanings = new HashSet<>();
    for (String cell : row.cells()) {
      if (isWord(cell) && cell.length() <= MAX_NAME_LENGTH) {
        meanings.add(ExportNames.meaning(Header.of(cell)));
      }
    }
    meanings.remove("");
    meanings.removeAll(known);
    return meanings.size();
  }

  /** Returns whether these rows begin a table of orders for the line. */
  @Override
  public boolean fits(List<RawRow> head) {
    if (head.isEmpty()) {
      return false;
    }
    int header = find(head);
    boolean numbers = false;
    for (RawRow row : head.subList(header + 1, head.size())) {
      numbers |= row.countNumbers() >= (line == Line.FLOW ? 2 : 1);
    }
    return numbers
        && names(head.get(header))
            .containsAll(line == Line.JOB_SHOP ? lineNames() : KnownNames.machines(line));
  }

  private List<String> lineNames() {
    return line == Line.FLOW || line == Line.JOB_SHOP ? List.of("job") : KnownNames.machines(line);
  }

  private Set<String> names(RawRow row) {
    Set<String> names = new HashSet<>();
    for (String cell : row.cells()) {
      if (isWord(cell) && cell.length() <= MAX_NAME_LENGTH) {
        Header header = Header.of(cell, true);
        KnownNames.Match match = KnownNames.match(header);
        String name = chosen.getOrDefault(header.key(), match == null ? "" : match.name());
        if (!name.isEmpty()) {
          names.add(name);
        }
      }
    }
    return names;
  }

  private static boolean isWord(String cell) {
    return !cell.isEmpty() && !TextColumn.isQuantity(cell);
  }
}
