package dev.batchline.io.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.BatchColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.PlainReading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A saved plan, read again, is the same plan. */
final class RoundTripTest {
  private static final List<String> PIECES =
      List.of(
          "=", "+", "-", "@", "'", "\"", ",", ";", "<b>", "&amp;", "_x0041_", "_x005F_", "\033[2J",
          "x\ny", "x\ty", "x y", "0", "1.5", "é", "機", "😀", "\\", "]]>");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void awkwardNamesSurvive(String extension) {
    assertSurvives(Plans.file(Plans.awkwardNames()), extension);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void randomNamesAndDecimalsSurvive(String extension) {
    Random random = new Random(5);
    for (int round = 0; round < 20; round++) {
      Problem.Builder builder = Problem.builder("saw", "assembly").setup(1);
      for (int job = 0; job < 10; job++) {
        StringBuilder name = new StringBuilder();
        random.ints(3, 0, PIECES.size()).forEach(piece -> name.append(PIECES.get(piece)));
        builder.add(
            Order.of(name.append(job).toString(), random.nextInt(16) / 8.0, random.nextInt(3))
                .withDue(random.nextInt(40) / 4.0 - 2));
      }
      assertSurvives(Plans.file(builder), extension);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void theUsersOwnSpellingOfNumbersIsNotMisreadLater(String extension) throws IOException {
    Path orders = folder.resolve("orders.csv");
    Files.writeString(
        orders,
        """
        Order;Note;Saw (h);Assembly (min);Due (min)
        A;rush, please;0,125;1:30:00;1.200,5
        B;;1,5;12,125;20
        """);
    assertSurvives(read(orders), extension);
  }

  private void assertSurvives(OrderFile file, String extension) {
    Report report = Plans.solved(file);
    Path saved = folder.resolve("plan." + extension);
    report.save(saved);
    OrderFile again = read(saved);
    assertThat(names(again)).isEqualTo(names(file));
    Schedule schedule = BatchColumn.schedule(again, false, new ArrayList<>());
    Report evaluated = Plans.report(again, schedule, null, Plans.COMPLETION);
    String csv = Plans.print(report, Format.CSV);
    assertThat(Plans.print(evaluated, Format.CSV)).isEqualTo(csv);
    assertThat(Plans.print(Plans.solved(again), Format.CSV)).isEqualTo(csv);
  }

  private static OrderFile read(Path file) {
    return PlainReading.read(
        file.toString(), null, PlainReading.options(Line.ASSEMBLY, "1", Unit.MINUTES));
  }

  private static List<String> names(OrderFile file) {
    List<String> names = new ArrayList<>();
    for (int job = 0; job < file.problem().jobCount(); job++) {
      names.add(file.problem().job(job).name());
    }
    return names;
  }
}
