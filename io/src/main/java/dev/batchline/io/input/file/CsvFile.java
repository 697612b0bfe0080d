package dev.batchline.io.input.file;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.batchline.InputException;
import dev.batchline.io.input.table.HeaderSearch;
import dev.batchline.io.input.table.RawRow;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TableBuilder;
import dev.batchline.io.notation.ColumnLetters;
import dev.batchline.io.notation.Numbers;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.SequenceReader;

/** Reads text whose cells are parted by commas, semicolons, tabs or bars. */
final class CsvFile {
  private static final String SEPARATORS = ",;\t|";
  private static final int HEAD_LENGTH = 1 << 16;

  /** The parser takes an open quote to the end of the file. This row, added there, shows if so. */
  private static final String END = "\uFFFF\uFFFE";

  private CsvFile() {}

  static Table read(Reader text, HeaderSearch search, List<String> warnings) throws IOException {
    char[] first = new char[HEAD_LENGTH];
    String head = new String(first, 0, IOUtils.read(text, first));
    if (head.substring(0, Math.min(2, head.length())).contains("\0")) {
      throw new InputException(
          "This is no text, or UTF-16 with no byte-order mark; save it as CSV UTF-8, or give"
              + " --encoding UTF-16LE.");
    }
    int hintEnd = hintEnd(head);
    char separator = hintEnd > 0 ? head.charAt(head.indexOf('=') + 1) : separator(head, search);
    Reader whole =
        new SequenceReader(
            new StringReader(head.substring(hintEnd)), text, new StringReader("\n" + END));
    Rows rows = new Rows();
    try {
      return TableBuilder.build(
          rows.of(whole, separator),
          separator == ',' ? TableBuilder.Dialect.COMMAS : TableBuilder.Dialect.OTHER_TEXT,
          search,
          warnings);
    } catch (CsvParseException | UncheckedIOException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof InputException refusal) {
          throw refusal;
        }
      }
      if (e instanceof UncheckedIOException failure) {
        throw failure.getCause();
      }
      throw new InputException(
          "Row "
              + rows.getLine()
              + ", column "
              + ColumnLetters.of(rows.cells.size())
              + ": the cell has text after its closing quote, or runs past the limit of 10,000"
              + " characters; put it in quotes, and double each quote inside it.");
    }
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
    Iterator<RawRow> rows = new Rows().of(new StringReader(head), separator);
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

  private static final class Rows extends AbstractBaseCsvCallbackHandler<RawRow> {
    private static final BitSet UNTYPED = new BitSet();

    private List<String> cells = new ArrayList<>();

    Iterator<RawRow> of(Reader text, char separator) {
      return CsvReader.builder()
          .fieldSeparator(separator)
          .allowExtraFields(true)
          .allowMissingFields(true)
          .trimWhitespacesAroundQuotes(true)
          .maxBufferSize(1 << 20)
          .build(this, text)
          .iterator();
    }

    long getLine() {
      return getStartingLineNumber();
    }

    @Override
    protected void handleBegin(long line) {
      cells = new ArrayList<>();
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
      cells.add(RawRow.trim(new String(buffer, offset, end - offset)));
    }

    @Override
    protected RawRow buildRecord() {
      return new RawRow(getLine(), cells, UNTYPED);
    }
  }
}
