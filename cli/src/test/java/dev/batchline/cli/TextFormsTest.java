package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.batchline.io.Tree;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One order list, as people and programs save it. Each form gives the clean file's plan. */
final class TextFormsTest {
  private static final String SOLVE = "solve - --setup 5 --unit minutes --format json ";
  private static final String HEADER = "job,saw,assembly,due\n";
  private static final String ROWS = "Zoë 1,90,2.5,100\nB2,1200,30,1250.5\nC3,45,60,1400\n";
  private static final String CLEAN = HEADER + ROWS;
  private static final String GERMAN = CLEAN.replace(',', ';').replace('.', ',');

  private static void assertClean(Run run) {
    assertThat(run.plan()).isEqualTo(Run.of(SOLVE, CLEAN).plan());
  }

  @Test
  void theCleanFileIsReadRight() {
    Run run = Run.of(SOLVE, CLEAN);
    assertThat(run.json().each("jobs", "completion")).containsExactly("97.5", "1325", "1400");
    assertThat(run.json().each("jobs", "lateness")).containsExactly("-2.5", "74.5", "0");
    assertThat(run.err()).isEmpty();
  }

  static List<Named<String>> forms() {
    return List.of(
        named("CRLF", CLEAN.replace("\n", "\r\n")),
        named("CR", CLEAN.replace('\n', '\r')),
        named("CR CR LF", CLEAN.replace("\n", "\r\r\n")),
        named("no last line end", CLEAN.strip()),
        named("Ctrl-Z at the end", CLEAN + "\032"),
        named("semicolons", CLEAN.replace(',', ';')),
        named("tabs", CLEAN.replace(',', '\t')),
        named("bars", CLEAN.replace(',', '|')),
        named("a sep line", "sep=:\n" + CLEAN.replace(',', ':')),
        named("all quoted", CLEAN.replaceAll("[^,\n]+", "\"$0\"")),
        named("padded quotes", CLEAN.replaceAll("[^,\n]+", " \"$0\" ")),
        named("spaces", CLEAN.replace(",", " ,\u00a0")),
        named("decomposed accents", Normalizer.normalize(CLEAN, Normalizer.Form.NFD)),
        named("decimal commas", GERMAN),
        named("quoted decimal commas", CLEAN.replaceAll("(\\d+)\\.5", "\"$1,5\"")),
        named("thousands points", GERMAN.replace("1200", "1.200").replace("1250", "1.250")),
        named("thousands commas", CLEAN.replace("1200", "\"1,200\"")),
        named("thousands spaces", GERMAN.replace("1200", "1\u202f200").replace("1250", "1 250")),
        named("thousands apostrophes", CLEAN.replace("1200", "1'200")),
        named("12.0 and exponents", CLEAN.replace("90", "90.0").replace("1200", "1.2E+03")),
        named("float noise", CLEAN.replace("2.5", "2.4999999999999996")),
        named("full-width digits", CLEAN.replace("90", "９０")),
        named("h:mm", CLEAN.replace("90", "1:30").replace("1200", "20:00:00")),
        named("units in cells", CLEAN.replaceAll(",(90|1200|45),", ",$1 min,")),
        named("mixed durations", CLEAN.replace("90", "1h 30m").replace("1200", "20 hours")),
        named("a title", "Orders, week 10\n\n" + CLEAN),
        named("export details", "Report,Orders\nPrinted,2027-01-04\nRows,3\n,,,\n" + CLEAN),
        named("group headings", "Details,Times,,\n" + CLEAN),
        named("a row of units", HEADER + ",min,min,min\n" + ROWS),
        named("empty rows", CLEAN.replace("\n", "\n\n,,,\n")),
        named("empty columns", CLEAN.replace(",", ",,").replace("\n", ",\n")),
        named("an empty first column", CLEAN.replaceAll("(?m)^", ",")),
        named("a repeated header", CLEAN.replace("C3", HEADER + "C3")),
        named("totals", CLEAN + "Total,1335,92.5,\n"),
        named("totals with no label", CLEAN + ",1335,92.5,2750.5\n"),
        named("subtotals", CLEAN.replace("C3", "Subtotal,1290,32.5,\nC3") + "Sum,1335,92.5,\n"),
        named("a note below", CLEAN + "\nPrinted by the planning office\n"),
        named("an index", "," + HEADER + indexed()),
        named("an index saved twice", "Unnamed: 0," + HEADER + indexed()),
        named("capitals", "JOB,SAW,ASSEMBLY,DUE\n" + ROWS),
        named("synonyms and units", "Order No.,Saw [min],Assembly (min),Due Date\n" + ROWS),
        named("snake case", "job_id,saw_min,assembly_time,dueDate\n" + ROWS),
        named("a wrapped heading", "job,saw,\"Assembly\n(min)\",due\n" + ROWS),
        named("hours", "job,saw (h),assembly,due\n" + inHours()),
        named("a text column", CLEAN.replace("\n", ",x\n").replace("due,x", "due,Note(s)")));
  }

  private static String indexed() {
    return "0," + ROWS.replace("B2", "1,B2").replace("C3", "2,C3");
  }

  private static String inHours() {
    return ROWS.replace("90", "1.5").replace("1200", "20").replace("45", "0.75");
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aFormGivesTheCleanPlan(String text) {
    assertClean(Run.of(SOLVE, text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMark(String encoding) {
    assertClean(Run.of(SOLVE, ("\ufeff" + CLEAN).getBytes(Charset.forName(encoding))));
  }

  @ParameterizedTest
  @CsvSource({"windows-1252,Zoë 1", "windows-1251,Корпус насоса", "Shift_JIS,ポンプの部品"})
  void aCodePageIsFoundAndNamed(String encoding, String name) {
    byte[] bytes = CLEAN.replace("Zoë 1", name).getBytes(Charset.forName(encoding));
    assertThat(Run.of(SOLVE, bytes).json().each("jobs", "job")).startsWith(name);
    assertThat(Run.of(SOLVE, bytes).err()).contains(encoding, "--encoding");
    assertThat(Run.of("solve - --setup 5", bytes).out()).contains("Read as " + encoding);
  }

  @ParameterizedTest
  @CsvSource({"UTF-16LE,Zoë", "windows-1250,Łożysko", "GBK,订单一号", "EUC-KR,주문일번"})
  void anEncodingCanBeNamed(String encoding, String name) {
    byte[] bytes = CLEAN.replace("Zoë 1", name).getBytes(Charset.forName(encoding));
    assertThat(Run.of(SOLVE + "--encoding " + encoding, bytes).json().each("jobs", "job"))
        .startsWith(name);
  }

  @Test
  void bytesThatAreNotTheTextExpectedAreRefused() {
    Run.of(SOLVE + "--encoding UTF-8", CLEAN.getBytes(StandardCharsets.ISO_8859_1))
        .assertRefused("not UTF-8", "--encoding");
    Run.of(SOLVE, CLEAN.getBytes(StandardCharsets.UTF_16LE)).assertRefused("--encoding UTF-16LE");
  }

  @Test
  void oneAccentAmongProseIsStillUtf8() {
    String note = ",the customer is waiting for the parts at the painting station\n";
    Run run = Run.of(SOLVE, "job,assembly,note\nA,1" + note + "Müller,2" + note);
    assertThat(run.json().each("jobs", "job")).containsExactly("A", "Müller");
  }

  @ParameterizedTest
  @CsvSource({"point,6.234", "comma,1239"})
  void theDecimalOptionSettlesAnAmbiguousNumber(String mark, String value) {
    Run run = Run.of(SOLVE + "--decimal " + mark, "job;assembly\nA;1.234\n");
    assertThat(run.json().text("value")).isEqualTo(value);
  }

  @Test
  void aSingleColumnMayHaveDecimalCommas() {
    assertThat(Run.of(SOLVE, "assembly\n1,5\n").json().text("value")).isEqualTo("6.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"saw,assembly|1:30,0:20", "saw (h),assembly (min)|1.5,20"})
  void whereEveryTimeHasItsUnitNoneNeedBeGiven(String header, String row) {
    Tree json = Run.of("solve - --setup 10min --format json", header + "\n" + row).json();
    assertThat(json.text("value") + " " + json.text("unit")).isEqualTo("120 minutes");
  }

  @Test
  void aHeadingCanMakeColonsMinutesAndSeconds() {
    assertThat(Run.of(SOLVE, "assembly (mm:ss)\n1:30\n").json().text("value")).isEqualTo("6.5");
  }

  @Test
  void longDecimalsAreRoundedWithOneWarning() {
    Run run = Run.of(SOLVE, "saw,assembly\n0.33333333,0.66666666\n");
    assertThat(run.json().text("value")).isEqualTo("6");
    assertThat(run.err()).contains("rounded to 6 decimal places").hasLineCount(1);
  }
}
