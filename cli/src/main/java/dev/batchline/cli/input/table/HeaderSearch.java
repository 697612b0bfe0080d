package dev.batchline.cli.input.table;

import dev.batchline.Line;
import dev.batchline.cli.input.headings.ExportNames;
import dev.batchline.cli.input.headings.Header;
import dev.batchline.cli.input.headings.KnownNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finds the header among a file's first rows, below any titles. */
public final class HeaderSearch {
  /** How many rows that hold anything are searched. */
  public static final int DEPTH = 50;

  /** A known name outweighs any likely number of other words. */
  private static final int KNOWN_NAME = 100;

  /** All of an export's less certain names together weigh less than one known name. */
  private static final int EXPORT_NAME = 30;

  private static final int MAX_NAME_LENGTH = 100;

  private final Line line;
  private final Map<String, String> chosen = new HashMap<>();

  public HeaderSearch(Line line, Map<String, String> headers) {
    this.line = line;
    for (Map.Entry<String, String> choice : headers.entrySet()) {
      chosen.put(Header.of(choice.getValue()).key(), choice.getKey().toLowerCase(Locale.ROOT));
    }
  }

  /** Returns the first rows that hold anything. */
  public static List<RawRow> head(Iterator<RawRow> rows) {
    List<RawRow> head = new ArrayList<>();
    while (head.size() < DEPTH && rows.hasNext()) {
      RawRow row = rows.next();
      if (row.width() > 0) {
        head.add(row);
      }
    }
    return head;
  }

  /** Returns the position of the first row that looks most like a header. */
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

  public int score(RawRow row) {
    int words = 0;
    for (String cell : row.cells()) {
      words += isWord(cell) ? 1 : 0;
    }
    // A title of one word, such as "Orders", is no header of a wider table.
    Set<String> names = names(row);
    boolean lone = words == 1 && !names.containsAll(lineNames());
    boolean export = !lone && !names.containsAll(lineNames()) && row.countNumbers() == 0;
    return words
        + (lone ? 0 : KNOWN_NAME * names.size())
        + (export ? EXPORT_NAME * exportNames(row, names) : 0);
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
  public boolean fits(List<RawRow> head) {
    if (head.isEmpty()) {
      return false;
    }
    int header = find(head);
    boolean numbers = false;
    for (RawRow row : head.subList(header + 1, head.size())) {
      numbers |= row.countNumbers() >= (line == Line.FLOW ? 2 : 1);
    }
    return numbers && names(head.get(header)).containsAll(KnownNames.machines(line));
  }

  private List<String> lineNames() {
    return line == Line.FLOW ? List.of("job") : KnownNames.machines(line);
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
