package dev.batchline.io.input.file;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.batchline.InputException;
import dev.batchline.io.input.table.HeaderSearch;
import dev.batchline.io.input.table.PackedCells;
import dev.batchline.io.input.table.RawRow;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TableBuilder;
import dev.batchline.io.notation.ColumnLetters;
import dev.batchline.io.notation.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** Reads text whose cells are parted by commas, semicolons, tabs or bars. */
final class CsvFile {
  private static final String SEPARATORS = ",;\t|";
  private static final int HEAD_LENGTH = 1 << 16;

  /** The parser takes an open quote to the end of the file. This row, added there, shows if so. */
  private static final String END = "\uFFFF\uFFFE";

  private CsvFile() {}

  static Table read(InputStream in, FileOptions options, List<String> warnings) throws IOException {
    // The decoder may run on another thread, so it has a list of its own.
    List<String> decoding = new ArrayList<>();
    Reader text = new TextDecoder(in, options.encoding(), decoding);
    String head = head(text);
    HeaderSearch search = options.search();
    int hintEnd = hintEnd(head);
    char separator = hintEnd > 0 ? head.charAt(head.indexOf('=') + 1) : separator(head, search);
    head = head.substring(hintEnd);
    Rows rows = new Rows();
    int earlier = warnings.size();
    try (ReadAhead<RawRow> parsed =
        new ReadAhead<>(rows.of(new Joined(head, text), separator, isPadded(head, separator)))) {
      return TableBuilder.build(
          parsed,
          separator == ',' ? TableBuilder.Dialect.COMMAS : TableBuilder.Dialect.OTHER_TEXT,
          search,
          warnings);
    } catch (CsvParseException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof InputException refusal) {
          throw refusal;
        }
      }
      throw new InputException(
          "Row "
              + rows.getLine()
              + ", column "
              + ColumnLetters.of(rows.cells.size())
              + ": the cell has text after its closing quote, or runs past the limit of 10,000"
              + " characters; put it in quotes, and double each quote inside it.");
    } finally {
      warnings.addAll(earlier, decoding);
    }
  }

  private static String head(Reader text) throws IOException {
    char[] head = new char[HEAD_LENGTH];
    int length = 0;
    int count = 0;
    while (count >= 0 && length < head.length) {
      length += count;
      count = text.read(head, length, head.length - length);
    }
    return new String(head, 0, length);
  }

  /** Returns the length of a first line "sep=;" without its line end, or 0 if there is none. */
  private static int hintEnd(String head) {
    int from = head.startsWith("\"") ? 1 : 0;
    int mark = from + "sep=".length();
    if (!head.regionMatches(true, from, "sep=", 0, 4)
        || mark >= head.length()
        || "\r\n\"".indexOf(head.charAt(mark)) >= 0) {
      return 0;
    }
    int end = mark;
    while (end < head.length() && head.charAt(end) != '\n' && head.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  /** Returns the separator under which some row looks most like a header. */
  private static char separator(String head, HeaderSearch search) {
    StringBuilder present = new StringBuilder();
    for (int at = 0; at < SEPARATORS.length(); at++) {
      if (head.indexOf(SEPARATORS.charAt(at)) >= 0) {
        present.append(SEPARATORS.charAt(at));
      }
    }
    if (present.length() == 0 || ",".contentEquals(present)) {
      return isOneColumn(head) ? ';' : ',';
    }
    char best = present.charAt(0);
    int highest = -1;
    for (int at = 0; at < present.length(); at++) {
      int score = bestScore(head, present.charAt(at), search);
      if (score > highest) {
        best = present.charAt(at);
        highest = score;
      }
    }
    return best;
  }

  /** Below a lone heading, 1,5 is a number. */
  private static boolean isOneColumn(String head) {
    int comma = head.indexOf(',');
    if (comma < 0 || head.lastIndexOf('\n', comma) < 0) {
      return false;
    }
    List<String> lines = head.strip().lines().limit(HeaderSearch.DEPTH).toList();
    return lines.stream()
        .skip(1)
        .allMatch(line -> line.isBlank() || Numbers.parse(line.strip()) != null);
  }

  private static int bestScore(String head, char separator, HeaderSearch search) {
    int best = 0;
    Iterator<RawRow> rows =
        new Rows().of(new StringReader(head), separator, isPadded(head, separator));
    try {
      for (int row = 0; row < HeaderSearch.DEPTH && rows.hasNext(); row++) {
        best = Math.max(best, search.score(rows.next()));
      }
    } catch (CsvParseException | InputException e) {
      // Quotes look broken under the wrong separator, and the head may end within a cell.
      return best;
    }
    return best;
  }

  /** Spaces around quotes need the slower parser. */
  private static boolean isPadded(String head, char separator) {
    return head.contains(separator + " \"")
        || head.contains("  \"")
        || head.contains("\" " + separator)
        || head.contains("\" \n")
        || head.contains("\" \r");
  }

  private static final class Rows extends AbstractBaseCsvCallbackHandler<RawRow> {
    private static final BitSet UNTYPED = new BitSet();

    private PackedCells cells = new PackedCells();

    Iterator<RawRow> of(Reader text, char separator, boolean padded) {
      return CsvReader.builder()
          .fieldSeparator(separator)
          .allowExtraFields(true)
          .allowMissingFields(true)
          .trimWhitespacesAroundQuotes(padded)
          .maxBufferSize(1 << 20)
          .build(this, text)
          .iterator();
    }

    long getLine() {
      return getStartingLineNumber();
    }

    @Override
    protected void handleBegin(long line) {
      cells = cells.emptyLikeThis();
    }

    @Override
    protected void handleField(int column, char[] buffer, int offset, int length, boolean quoted) {
      int end = offset + length;
      if (length >= 2 && buffer[end - 1] == END.charAt(1) && buffer[end - 2] == END.charAt(0)) {
        if (quoted) {
          throw new InputException(
              "Row "
                  + getLine()
                  + ", column "
                  + ColumnLetters.of(column)
                  + ": a quote opens and never closes; close or remove it.");
        }
        end = offset;
      } else if (length > RawRow.MAX_CELL_LENGTH) {
        throw RawRow.tooLong(getLine(), column, length);
      } else if (column == RawRow.MAX_COLUMNS) {
        throw RawRow.tooWide(getLine());
      }
      cells.addTrimmed(buffer, offset, end - offset);
    }

    @Override
    protected RawRow buildRecord() {
      return new RawRow(getLine(), cells, UNTYPED);
    }
  }

  /** The head again, the rest of the file, and the closing row. */
  private static final class Joined extends Reader {
    private final Deque<Reader> parts = new ArrayDeque<>();

    Joined(String head, Reader rest) {
      parts.addAll(List.of(new StringReader(head), rest, new StringReader("\n" + END)));
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      for (; !parts.isEmpty(); parts.removeFirst()) {
        int count = parts.getFirst().read(into, offset, length);
        if (count >= 0) {
          return count;
        }
      }
      return -1;
    }

    @Override
    public void close() {
      parts.clear();
    }
  }
}
