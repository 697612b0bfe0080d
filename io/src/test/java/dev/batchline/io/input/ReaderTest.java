package dev.batchline.io.input;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.settings.ReadOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Random orders, saved in a random mix of forms, are read as they were. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
final class ReaderTest {
  private static final ReadOptions OPTIONS = PlainReading.options(Line.ASSEMBLY, "1", (Unit) null);
  private static final List<String> PIECES =
      List.of(
          ",", ";", "\t", "|", "\"", "\n", " ", "'", "=", "é", "機", "😀", "<b>", "-", ":", ".", "0",
          "9", "(h)", "Total", "min", "e", "/", "#");

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns the rows, of strings and decimals, having added the same orders to a problem. */
  private static List<List<Object>> table(Random random, Problem.Builder problem) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            pick(random, List.of("job", "Job ID", "ORDER", "Order #")),
            pick(random, List.of("saw", "Saw (min)", "Säge")),
            pick(random, List.of("assembly", "Assembly Time", "assembly_min")),
            pick(random, List.of("due", "Due Date", "due_time"))));
    int jobs = 2 + random.nextInt(60);
    BigDecimal[] sums = {BigDecimal.ZERO, BigDecimal.ZERO};
    for (int job = 0; job < jobs; job++) {
      String name = "A" + pick(random, PIECES) + pick(random, PIECES) + "N" + job;
      BigDecimal saw = BigDecimal.valueOf(random.nextInt(500_000), random.nextInt(3));
      BigDecimal assembly = BigDecimal.valueOf(1 + random.nextInt(99), random.nextInt(7));
      BigDecimal due = BigDecimal.valueOf(random.nextInt(2_000) - 500, 1);
      boolean hasDue = random.nextBoolean();
      Order order = Order.of(name, saw, assembly);
      problem.add(hasDue ? order.withDue(due) : order);
      rows.add(List.of(name, saw, assembly, hasDue ? due : ""));
      sums = new BigDecimal[] {sums[0].add(saw), sums[1].add(assembly)};
    }
    if (random.nextBoolean()) {
      rows.add(List.of("Total", sums[0], sums[1], ""));
    }
    for (int gaps = random.nextInt(3); gaps > 0; gaps--) {
      rows.add(random.nextInt(rows.size() + 1), List.of("", "", "", ""));
    }
    if (random.nextBoolean()) {
      rows.add(0, List.of("Orders, week 9; final"));
    }
    return rows;
  }

  private static void assertRead(byte[] file, Problem.Builder expected) {
    assertThat(ReaderFuzzer.contents(ReaderFuzzer.read(file, OPTIONS).problem()))
        .isEqualTo(ReaderFuzzer.contents(expected.build()));
  }

  @Property(seed = "1", tries = 500)
  void text(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Problem.Builder expected = Problem.builder("saw", "assembly").setup(1);
    char mark = pick(random, List.of('.', ','));
    StringWriter text = new StringWriter();
    try (CsvWriter csv =
        CsvWriter.builder()
            .fieldSeparator(pick(random, List.of(',', ';', '\t', '|')))
            .lineDelimiter(pick(random, List.of(LineDelimiter.values())))
            .build(text)) {
      for (List<Object> row : table(random, expected)) {
        csv.writeRecord(
            row.stream()
                .map(
                    cell ->
                        cell instanceof BigDecimal number
                            ? number.toPlainString().replace('.', mark)
                            : cell.toString())
                .toList());
      }
    }
    assertRead(text.toString().getBytes(pick(random, List.of(UTF_8, UTF_16))), expected);
  }

  @Property(seed = "2", tries = 100)
  void workbooks(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Problem.Builder expected = Problem.builder("saw", "assembly").setup(1);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(file, "Test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Orders");
      int margin = random.nextInt(3);
      int row = random.nextInt(3);
      for (List<Object> cells : table(random, expected)) {
        for (int column = 0; column < cells.size(); column++) {
          if (cells.get(column) instanceof BigDecimal number) {
            sheet.value(row, margin + column, number.doubleValue());
          } else {
            sheet.value(row, margin + column, cells.get(column).toString());
          }
        }
        row++;
      }
    }
    assertRead(file.toByteArray(), expected);
  }

  @Example
  void aCellFarBeyondTheLastColumnIsRefusedBeforeItFillsTheHeap() throws IOException {
    String sheet =
        "0\n<sheetData><row r='1'><c r='A1' t='str'><v>assembly</v></c>"
            + "<c r='B1' t='str'><v>job</v></c></row><row r='2'><c r='A2'><v>5</v></c>"
            + "<c r='%s2' t='str'><v>cut r='wide'</v></c></row></sheetData>";
    byte[] sound = ReaderFuzzer.workbook(sheet.formatted("B"));
    assertThat(ReaderFuzzer.read(sound, OPTIONS).problem().job(0).name()).isEqualTo("cut r='wide'");
    for (String column : List.of("ZZZZZZ", "\uFFFD\uFFFD\uFFFD", "&#90;ZZZ")) {
      byte[] damaged = ReaderFuzzer.workbook(sheet.formatted(column));
      assertThatThrownBy(() -> ReaderFuzzer.read(damaged, OPTIONS))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("Row 2", "16,384 columns");
    }
  }

  /** A short run of the fuzz target, from the same seeds and with no guidance. */
  @Property(seed = "3", tries = 3_000)
  void aDamagedTableIsRefusedOrSurvivesSaving(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Path file;
    try (Stream<Path> seeds = Files.list(Path.of("src/test/resources/fuzz"))) {
      file = pick(random, seeds.sorted().toList());
    }
    StringBuilder table = new StringBuilder(Files.readString(file));
    char choice = table.charAt(0);
    for (int edits = random.nextInt(4); edits > 0; edits--) {
      int at = 1 + random.nextInt(table.length() - 1);
      table.replace(at, at + random.nextInt(3), pick(random, PIECES));
    }
    Statistics.collect(ReaderFuzzer.survives(choice, table.substring(1).getBytes(UTF_8)));
    Statistics.coverage(accepted -> accepted.check(true).count(count -> count > 500));
  }
}
