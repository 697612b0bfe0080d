package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Where the input here has no end, a refusal shows that reading stops at the limit. */
final class LimitsTest {
  private static final String SOLVE = "solve - --setup 1 --format json";

  private static InputStream endless(String head, String repeated) {
    return new InputStream() {
      private long at = -head.length();

      @Override
      public int read() {
        long next = at++;
        return next < 0
            ? head.charAt((int) (head.length() + next))
            : repeated.charAt((int) (next % repeated.length()));
      }

      @Override
      public int read(byte[] into, int offset, int length) {
        for (int count = 0; count < length; count++) {
          into[offset + count] = (byte) read();
        }
        return length;
      }
    };
  }

  private static String header(int machines) {
    return IntStream.range(1, machines)
        .mapToObj(machine -> "m" + machine + ",")
        .collect(Collectors.joining("", "", "assembly\n"));
  }

  @Test
  void jobs() {
    Run.of(SOLVE, endless("assembly\n", "1\n")).assertRefused("Row 2000002", "2,000,000 jobs");
  }

  @Test
  void machines() {
    assertThat(Run.of(SOLVE, header(1_000) + "1,".repeat(999) + "1").json().text("value"))
        .isEqualTo("3");
    Run.of(SOLVE, header(1_001) + "1,".repeat(1_000) + "1").assertRefused("1001 machines", "limit");
  }

  @Test
  void cells() {
    Run.of(SOLVE, endless(header(100), "1\n")).assertRefused("Row 500002", "50,000,000 cells");
  }

  @Test
  void columns() {
    Run.of(SOLVE, endless("", "x,")).assertRefused("Row 1", "16,384 columns");
  }

  @Test
  void charactersInACell() {
    String longest = "job,assembly\n" + "x".repeat(10_000);
    assertThat(Run.of(SOLVE, longest + ",1").code()).isZero();
    Run.of(SOLVE, longest + "x,1").assertRefused("Row 2, column A", "10001", "10,000");
    Run.of(SOLVE, Books.of(longest + "x,1", sheet -> {})).assertRefused("Row 2", "10,000");
    Run.of(SOLVE, endless("job,assembly\n\"", "x")).assertRefused("Row 2", "10,000");
  }

  @Test
  void aWorkbookThatUnpacksToFarMoreThanItsSize() {
    byte[] book =
        Books.edit(
            Books.of("assembly\n1", sheet -> {}), Books.SHEET, xml -> xml + " ".repeat(33 << 20));
    Run.of(SOLVE, book).assertRefused("unpacks to more than 32 MB", "CSV");
  }

  @Test
  void aWorkbooksEntitiesAreNotExpanded() {
    byte[] book =
        Books.edit(
            Books.of("assembly\n1", sheet -> {}),
            Books.SHEET,
            xml ->
                xml.replace("<worksheet", "<!DOCTYPE worksheet [<!ENTITY n \"7\">]><worksheet")
                    .replace("<v>1.0</v>", "<v>&n;</v>"));
    Run.of(SOLVE, book).assertRefused("no workbook that can be read");
  }

  @Test
  void aCellFarBeyondASheetsLastColumn() {
    byte[] book =
        Books.edit(
            Books.of("assembly\n1", sheet -> {}),
            Books.SHEET,
            xml -> xml.replace("r=\"A2\"", "r=\"ZZZZ2\""));
    Run.of(SOLVE, book).assertRefused("Row 2", "16,384 columns");
  }
}
