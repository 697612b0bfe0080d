package dev.batchline.io.input.file;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.batchline.InputException;
import dev.batchline.io.input.table.HeaderSearch;
import dev.batchline.io.input.table.RawRow;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TableBuilder;
import dev.batchline.io.notation.Numbers;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.SequenceReader;

/** Reads text whose cells are parted by commas, semicolons, tabs or bars. */
final class CsvFile {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final int HEAD_LENGTH = 1 << 16;

  /** A first line such as "sep=;", which names the separator. */
  private static final Pattern HINT = Pattern.compile("(?i)\"?sep=([^\r\n\"])[^\r\n]*");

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
    Matcher hint = HINT.matcher(head);
    int hintEnd = hint.lookingAt() ? hint.end() : 0;
    char separator = hintEnd > 0 ? hint.group(1).charAt(0) : separator(head, search);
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
      throw RawRow.fault(
          rows.getLine(),
          rows.cells.size(),
          "the cell has text after its closing quote, or runs past the limit of 10,000 characters; put it in quotes, and double each quote inside it");
    }
  }

  /** Returns the separator under which some row looks most like a header. */
  private static char separator(String head, HeaderSearch search) {
    List<Character> present = SEPARATORS.stream().filter(mark -> head.indexOf(mark) >= 0).toList();
    if (present.isEmpty() || present.equals(List.of(','))) {
      return isOneColumn(head) ? ';' : ',';
    }
    List<Integer> scores = present.stream().map(mark -> bestScore(head, mark, search)).toList();
    return present.get(scores.indexOf(Collections.max(scores)));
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
          throw RawRow.fault(
              getLine(), column, "a quote opens and never closes; close or remove it");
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
