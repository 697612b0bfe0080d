package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.Tree;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are easy to misread, and others of their kind. */
final class AwkwardFilesTest {
  private static final String SOLVE = "solve --format json src/test/resources/faults/";
  private static final String SECONDS = "solve - --setup 0 --unit seconds --format json";

  @ParameterizedTest
  @CsvSource({
    "duration-tenths.xlsx --setup 2 --unit seconds, 158, P1 P2 P3 P4",
    "conditional-format.xlsx --setup 1 --unit hours, 20.5, A B C",
    "names-phonetic.xlsx --setup 1, 23, 東京 大阪 京都",
    "names-indented.xlsx --setup 1, 31, A17 A18 B20",
    "low-format-id.xlsx --setup 1, 25.25, A B C",
    "empty-style.xlsx --setup 1, 28, A B C",
    "trailing-empty-cells.csv --setup 1, 38, A B C D"
  })
  void aFileGivesItsValueAndNames(String arguments, String value, String jobs) {
    Tree json = Run.of(SOLVE + arguments).json();
    assertThat(json.text("value")).isEqualTo(value);
    assertThat(json.each("jobs", "job")).containsExactly(jobs.split(" ", -1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Mon-Fri 08:00-16:00", "Mon 08:00-08:01"})
  void aPlanOfManyThousandYearsIsRefused(String hours, @TempDir Path folder) {
    Run.of(
            SOLVE
                + "very-long-job.csv --setup 1 --unit hours --start '2027-01-04 08:00' --hours '"
                + hours
                + "' -o "
                + folder.resolve("plan.html"))
        .assertRefused("check", "unit");
  }

  @Test
  void formulasThatAllStoreZeroAreDoubtedBesideIsoDates() {
    String options = " --setup 1 --unit hours --start '2027-03-01 08:00'";
    assertThat(Run.of(SOLVE + "zero-formulas-iso-dates.xlsx" + options).err())
        .contains("Every formula has the stored value 0");
  }

  @Test
  void aSolveThatIsStoppedAtOnceClaimsNoMoreThanIsTrue() {
    String line =
        "time-limit-disassembly.csv --line disassembly --batching parallel --setup 8 --objective max-lateness";
    assertThat(Run.of(SOLVE + line).json().text("value")).isEqualTo("-4");
    Run stopped = Run.of(SOLVE + line + " --time-limit 0");
    assertThat(stopped.code()).isIn(0, 4);
    Tree json = stopped.json(stopped.code());
    assertThat(json.text("bound"))
        .matches(bound -> bound.equals("null") || Long.parseLong(bound) <= -4);
    assertThat(json.text("status").equals("optimal") && !json.text("value").equals("-4")).isFalse();
  }

  @Test
  void aBinaryWorkbookIsCalledThat() {
    Run.of(SOLVE + "orders.xlsb --setup 1").assertRefused("binary workbook", "save it as .xlsx");
  }

  @ParameterizedTest
  @CsvSource({
    "mm:ss.00, 0.00014293981481481483, 12.35",
    "[s].000, 0.000014293981481481483, 1.235",
    "h:mm, 0.000125, 10.8",
    "h:mm, 0.020833, 1800",
    "h:mm:ss, 0.0208333333, 1800",
    "[h]:mm:ss.0, 1.5, 129600"
  })
  void aDurationKeepsWhatItsDigitsHold(String format, double days, String seconds) {
    byte[] book =
        Books.of(
            "job,assembly\nA,1",
            sheet -> {
              sheet.value(1, 1, days);
              sheet.style(1, 1).format(format).set();
            });
    assertThat(Run.of(SECONDS, book).json().text("value")).isEqualTo(seconds);
  }

  @Test
  void aSharedTextLeavesOutItsReadingAndItsIndentation() {
    String runs = "\n <r><t>東</t></r>\n <r><t>京</t></r>\n <rPh sb='0' eb='2'><t>トウキョウ</t></rPh>\n";
    byte[] book =
        Books.edit(
            Books.of("job,assembly\nZZ,1", sheet -> {}),
            "xl/sharedStrings.xml",
            xml -> xml.replaceFirst("<t[^>]*>ZZ</t>", runs));
    assertThat(Run.of(SECONDS, book).json().each("jobs", "job")).containsExactly("東京");
  }

  @Test
  void cellsNeedNoAddresses() {
    byte[] book =
        Books.edit(
            Books.of("job,assembly\nA,3\nB,4", sheet -> {}),
            Books.SHEET,
            xml -> xml.replaceAll(" r=\"\\w+\"", ""));
    assertThat(Run.of(SECONDS, book).json().text("value")).isEqualTo("10");
  }

  @Test
  void arrayFormulasGiveTheirStoredValues() {
    int rows = 40_000;
    byte[] book =
        Books.edit(
            Books.of("assembly,body" + "\n2,0".repeat(rows), sheet -> {}),
            Books.SHEET,
            xml ->
                xml.replaceAll(
                    "(<c r=\"(A\\d+)\"[^>]*>)<v>2", "$1<f t=\"array\" ref=\"$2\">1+2</f><v>3"));
    Tree json = Run.of(SECONDS + " --objective makespan", book).json();
    assertThat(json.text("value")).isEqualTo(Integer.toString(3 * rows));
  }

  @Test
  void aHeaderWithTrailingEmptyCellsMayBeRepeatedWithoutThem() {
    Run run = Run.of(SECONDS, "job,assembly,,\nA,1,,\njob,assembly\nB,2\n");
    assertThat(run.json().each("jobs", "job")).containsExactly("A", "B");
  }
}
