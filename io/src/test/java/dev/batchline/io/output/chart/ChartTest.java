package dev.batchline.io.output.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.io.calendar.Clock;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.output.Plans;
import dev.batchline.io.output.answer.Aim;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.chart.Lane.LaneKind;
import dev.batchline.io.output.chart.Mark.MarkKind;
import dev.batchline.io.output.drawing.Band;
import dev.batchline.io.output.drawing.Drawing;
import dev.batchline.io.output.drawing.SceneShape;
import dev.batchline.io.output.format.Terminal;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

final class ChartTest {
  private static Gantt chart(Problem.Builder builder, long maxMarks, int... sizes) {
    OrderFile file = Plans.file(builder);
    Schedule schedule = Schedule.of(file.problem(), sizes);
    return new Gantt(
        Answer.evaluated(file, new Aim(List.of(), Plans.COMPLETION), schedule, null), 0, maxMarks);
  }

  @ParameterizedTest
  @CsvSource({
    "ASSEMBLY, first:JJJ second:JJJ third:SBSB",
    "DISASSEMBLY, first:SBSB second:JJJ third:JJJ",
    "FLOW, first:SBSB second:SBSB third:SBSB",
    "FABRICATION, first + second:SBJJSBJ third:JJJ"
  })
  void eachPhysicalMachineHasALaneWhoseBarsDoNotOverlap(Line line, String expected) {
    StringBuilder lanes = new StringBuilder();
    for (Lane lane : chart(Plans.random(line, 3, 1), Gantt.MAX_MARKS, 2, 1).lanes) {
      if (lane.kind == LaneKind.MACHINE) {
        lanes.append(' ').append(lane.name).append(':');
        double free = 0;
        for (Mark mark : lane.marks) {
          lanes.append(mark.kind().name().charAt(0));
          assertThat(mark.start()).isGreaterThanOrEqualTo(free);
          free = mark.end();
        }
      }
    }
    assertThat(lanes.toString().strip()).isEqualTo(expected);
  }

  @Test
  void pastItsLimitAChartKeepsTheLoadAndTheOverdueCount() {
    Gantt gantt = chart(Plans.fireEngines(), 10, 6);
    assertThat(gantt.lanes).allSatisfy(lane -> assertThat(lane.marks).isEmpty());
    Lane assembly = gantt.lanes.get(2);
    assertThat(assembly.caption).isEqualTo("busy " + Math.round(1300 / gantt.horizon) + "%");
    assertThat(
            Arrays.stream(assembly.profile(200, MarkKind.BATCH)).average().orElseThrow()
                * gantt.horizon)
        .isCloseTo(12, within(1e-9));
    // One batch ends at 28, after all six due dates.
    assertThat(gantt.lanes.get(3).caption).isEqualTo("up to 6 at once");
    assertThat(new ChartLayout(gantt, "", false).scene.whole().outlines()).hasSize(5);
  }

  @Test
  void aCrowdedLaneJoinsEachBatchAndADueLaneSaysSo() {
    Gantt gantt = chart(Plans.random(Line.ASSEMBLY, 600, 1), Gantt.MAX_MARKS, 100, 200, 300);
    Lane first = gantt.lanes.get(0);
    assertThat(first.joined)
        .extracting(bar -> bar.notes().get(0), Mark::end)
        .containsExactly(
            tuple("100 jobs", first.marks.get(99).end()),
            tuple("200 jobs", first.marks.get(299).end()),
            tuple("300 jobs", first.marks.get(599).end()));
    Drawing plot = new ChartLayout(gantt, "", false).scene.whole();
    assertThat(plot.boxes()).filteredOn(box -> box.style().startsWith("bar job")).hasSize(6);
    assertThat(plot.texts())
        .extracting(Drawing.Text::text)
        .contains("Too many to draw at this scale");
  }

  @Test
  void joiningDoesNotHideIdleTime() {
    Problem.Builder builder = Problem.builder("saw", "assembly").setup(1);
    for (int job = 0; job < 400; job++) {
      builder.add(Order.of("J" + job, 1, 1).withRelease(job < 100 ? 0 : 150));
    }
    assertThat(chart(builder, Gantt.MAX_MARKS, 400).lanes.get(0).joined)
        .extracting(Mark::start, Mark::end)
        .containsExactly(tuple(0.0, 100.0), tuple(150.0, 450.0));
  }

  @Test
  void aSharedDueDateCountsOnlyItsLateJobsAsLate() {
    Problem.Builder builder = Problem.builder("assembly").setup(0);
    List.of("A", "B", "C").forEach(name -> builder.add(Order.of(name, 1).withDue(2)));
    assertThat(chart(builder, Gantt.MAX_MARKS, 1, 1, 1).lanes.get(1).marks)
        .extracting(Mark::label)
        .containsExactly("1 of 3 late");
  }

  @Test
  void theGridLiesUnderTheBars() {
    ChartLayout chart = new ChartLayout(chart(Plans.fireEngines(), Gantt.MAX_MARKS, 6), "", false);
    assertThat(chart.scene.whole().boxes().stream().map(box -> box.style().startsWith("bar")))
        .contains(false, true)
        .isSorted();
  }

  @Test
  void aPlanOfNoLengthAndFarDueDatesStillDraw() {
    Problem.Builder builder =
        Problem.builder("assembly")
            .setup(0)
            .add(Order.of("early", 0).withDue(-5))
            .add(Order.of("never", 0).withDue(1_000_000_000_000L));
    Gantt gantt = chart(builder, Gantt.MAX_MARKS, 2);
    assertThat(gantt.notes).containsExactly("2 due dates lie outside the chart.");
    assertThat(new ChartLayout(gantt, "", true).scene.whole().boxes())
        .isNotEmpty()
        .allSatisfy(box -> assertThat(box.x()).isBetween(100.0, 1140.0));
  }

  @Test
  void theSvgIsWellFormedWhateverTheNames(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("chart.svg");
    Plans.solved(Plans.file(Plans.awkwardNames())).save(file);
    Document svg =
        DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().parse(file.toFile());
    assertThat(svg.getDocumentElement().getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent())
        .contains(Plans.AWKWARD_NAMES.stream().map(Terminal::safe).toList());
  }

  @Test
  void theCalendarAxisNamesTheWeekendToo() {
    assertThat(
            CalendarTicks.levels(Plans.fromFriday(Unit.HOURS), 80, 17).stream()
                .flatMap(List::stream))
        .contains(new CalendarTicks.Tick(16, "00:00", "", "Sat 6 Mar"));
  }

  @Test
  void atEveryZoomAMachineHasOneLevelOfDetailWithFewBarsInView() {
    int[] sizes = new int[500];
    Arrays.fill(sizes, 10);
    Gantt gantt = chart(Plans.random(Line.ASSEMBLY, 5_000, 1), Gantt.MAX_MARKS, sizes);
    List<Band> levels =
        new ChartLayout(gantt, "", false)
            .scene.bands().stream()
                .filter(band -> band.machine() == 0)
                .filter(
                    band ->
                        !(band.content() instanceof Band.Profile area
                            && area.classes().endsWith("setup")))
                .toList();
    assertThat(levels).hasSize(3);
    double zoom = 1;
    for (Band level : levels) {
      assertThat(level.minZoom()).isEqualTo(zoom);
      if (level.content() instanceof Band.Shapes bars) {
        double end = gantt.horizon / zoom;
        assertThat(bars.shapes().get().stream().map(SceneShape::from).filter(from -> from <= end))
            .hasSizeBetween(gantt.mostBars / 2, 2 * gantt.mostBars);
      }
      zoom = level.maxZoom();
    }
    assertThat(zoom).isInfinite();
  }

  @Property(tries = 100, seed = "3")
  void anyLengthOfPlanGetsAFewRisingTicks(
      @ForAll @IntRange(min = -6, max = 5) int power,
      @ForAll @IntRange(min = 1, max = 9) int digit,
      @ForAll Unit unit,
      @ForAll boolean dated) {
    BigDecimal length = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
    OrderFile file =
        Plans.file(
            Problem.builder("assembly").setup(0).add(Order.of("J", length)),
            dated ? Plans.fromFriday(unit) : Clock.PLAIN);
    Schedule plan = Schedule.of(file.problem(), 1);
    Answer answer = Answer.evaluated(file, new Aim(List.of(), Plans.COMPLETION), plan, null);
    Drawing plot = new ChartLayout(new Gantt(answer, 0, 9), "", false).scene.whole();
    assertThat(
            plot.boxes().stream()
                .filter(box -> box.style().equals("grid thin"))
                .map(box -> Double.valueOf(box.x())))
        .hasSizeBetween(1, 46)
        .doesNotHaveDuplicates()
        .isSorted()
        .allSatisfy(x -> assertThat(x).isBetween(132.0, 1132.0));
  }
}
