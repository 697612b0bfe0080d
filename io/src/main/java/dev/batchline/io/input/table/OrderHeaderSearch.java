package dev.batchline.io.input.table;

import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.KnownNames;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the header of a table of orders. */
public final class OrderHeaderSearch implements HeaderSearch {

  /** All of an export's less certain names together weigh less than one known name. */
  private static final int EXPORT_NAME = 30;

  private final Line line;
  private final Map<String, String> chosen = new HashMap<>();

  public OrderHeaderSearch(Line line, Map<String, String> headers) {
    this.line = line;
    headers.forEach(
        (name, heading) -> chosen.put(Header.of(heading).key(), name.toLowerCase(Locale.ROOT)));
  }

  @Override
  public boolean isForOrders() {
    return true;
  }

  @Override
  public Contents contents() {
    return new Contents("job,body,assembly", "job", Problem.MAX_JOBS);
  }

  /** Returns the position of the first row that looks most like a header. */
  @Override
  public int find(List<RawRow> head) {
    List<Integer> scores = head.stream().map(this::score).toList();
    return scores.indexOf(Collections.max(scores));
  }

  @Override
  public int score(RawRow row) {
    int words = (int) row.cells().stream().filter(OrderHeaderSearch::isWord).count();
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
    List<Header> headers = words(row).map(Header::of).toList();
    return headers.stream().anyMatch(ExportNames::namesMachines)
        && headers.stream()
            .allMatch(header -> ExportNames.jobRank(header) > ExportNames.SALES_ORDER);
  }

  /** Counts the further meanings among the headings that exports use. */
  private static int exportNames(RawRow row, Set<String> known) {
    return (int)
        words(row)
            .map(cell -> ExportNames.meaning(Header.of(cell)))
            .filter(meaning -> !meaning.isEmpty() && !known.contains(meaning))
            .distinct()
            .count();
  }

  /** Returns whether these rows begin a table of orders for the line. */
  @Override
  public boolean fits(List<RawRow> head) {
    if (head.isEmpty()) {
      return false;
    }
    int header = find(head);
    int least = line == Line.FLOW ? 2 : 1;
    return head.stream().skip(header + 1).anyMatch(row -> row.countNumbers() >= least)
        && names(head.get(header))
            .containsAll(line == Line.JOB_SHOP ? lineNames() : KnownNames.machines(line));
  }

  private List<String> lineNames() {
    return line == Line.FLOW || line == Line.JOB_SHOP ? List.of("job") : KnownNames.machines(line);
  }

  private Set<String> names(RawRow row) {
    return words(row)
        .map(cell -> Header.of(cell, true))
        .map(header -> chosen.getOrDefault(header.key(), KnownNames.of(header)))
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toSet());
  }

  private static Stream<String> words(RawRow row) {
    return row.shortCells().filter(OrderHeaderSearch::isWord);
  }

  private static boolean isWord(String cell) {
    return !cell.isEmpty() && !TextColumn.isQuantity(cell);
  }
}
