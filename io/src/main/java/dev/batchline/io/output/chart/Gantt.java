package dev.batchline.io.output.chart;

import dev.batchline.Operation;
import dev.batchline.Problem;
import dev.batchline.WorkingHours;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.MachineUse;
import dev.batchline.io.output.answer.ShopUse;
import dev.batchline.io.output.answer.Stop;
import dev.batchline.io.output.answer.WorkList;
import dev.batchline.io.output.chart.Lane.LaneKind;
import dev.batchline.io.output.chart.Mark.MarkKind;
import dev.batchline.io.output.drawing.Scene;
import dev.batchline.io.output.drawing.SceneShape;
import dev.batchline.io.output.format.Terminal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What a plan's chart holds, lane by lane. {@link ChartLayout} arranges it. */
public final class Gantt {
  /** Past this, a page would be too heavy to open, and only the lanes' profiles are kept. */
  public static final long MAX_MARKS = 300_000;

  static final int NAME_LENGTH = 60;

  private static final int COLOURS = 6;
  private static final int MOST_BARS_IN_VIEW = 20_000;
  private static final int MOST_CLOSED_SPANS = 20_000;
  private static final int TALL_LANE = 54;
  private static final int SHORT_LANE = 32;
  static final int THIN_LANE = 22;
  private static final int MOST_TALL_LANES = 8;
  private static final int MOST_SHORT_LANES = 16;

  private static final Comparator<Mark> IN_TIME = Comparator.comparingDouble(Mark::start);

  final Answer answer;
  final double horizon;
  public final boolean detailed;

  /** The most bars, setups aside, that a lane draws one by one. */
  final int mostBars;

  /** Each batch's place on its machine, which gives neighbours different colours. */
  private final int[] placeOfBatch;

  final List<Lane> lanes = new ArrayList<>();

  final List<String> notes = new ArrayList<>();

  public Gantt(Answer answer) {
    this(answer, 0, MAX_MARKS);
  }

  /**
   * Charts a plan up to at least the time {@code until}. A plan that would need more than {@code
   * maxMarks} marks gets only profiles.
   */
  public Gantt(Answer answer, double until, long maxMarks) {
    this(answer, until, maxMarks, MOST_BARS_IN_VIEW);
  }

  /** Charts a plan with about {@code barsInView} bars at most, over all its lanes. */
  public Gantt(Answer answer, double until, long maxMarks, int barsInView) {
    this.answer = answer;
    Problem problem = answer.problem;
    double finish = answer.finish().doubleValue();
    horizon = horizon(problem, Math.max(finish, until));
    placeOfBatch = new int[answer.batches.size()];
    for (WorkList list : answer.workLists()) {
      for (int place = 0; place < list.size(); place++) {
        placeOfBatch[list.batch(place)] = place;
      }
    }
    List<String> names = answer.machines.names();
    int usual = names.size() <= MOST_TALL_LANES ? TALL_LANE : SHORT_LANE;
    int height = names.size() <= MOST_SHORT_LANES ? usual : THIN_LANE;
    List<MachineUse> bottleneck =
        ShopUse.bottleneck(answer).map(ShopUse.Bottleneck::machines).orElse(List.of());
    Map<WorkingHours, List<WorkingHours.Span>> closed = new HashMap<>();
    for (MachineUse use : answer.use().machines) {
      Lane lane =
          new Lane(LaneKind.MACHINE, Terminal.safe(names.get(lanes.size())), height, horizon);
      lane.bottleneck = bottleneck.contains(use);
      lane.caption = "busy " + use.busyPercent() + "%";
      lane.closed = closed.computeIfAbsent(use.hours, this::closed);
      lane.pauses = use.pauses;
      lanes.add(lane);
    }
    mostBars = Math.max(1, Math.min(Scene.PLOT_WIDTH / 3, barsInView / lanes.size()));
    long marksOfStep = answer.steps.routed ? 3 : problem.machines().size() + 2L;
    detailed = addDowntime(maxMarks - problem.stepCount() * marksOfStep);
    addOperations();
    if (problem.hasDueDates()) {
      new DueLanes(this).add();
    }
  }

  /** Returns the gaps between the shifts, unless they are too many to draw. */
  private List<WorkingHours.Span> closed(WorkingHours hours) {
    double shifts = horizon / hours.period().doubleValue() * hours.shifts().size();
    List<WorkingHours.Span> gaps = new ArrayList<>();
    int most = Math.min(Scene.PLOT_WIDTH / 4, MOST_CLOSED_SPANS / answer.machines.names().size());
    if (hours.isAlways() || shifts > most) {
      return gaps;
    }
    BigDecimal from = BigDecimal.ZERO;
    BigDecimal end = BigDecimal.valueOf(horizon).setScale(6, RoundingMode.DOWN);
    for (WorkingHours.Span open : hours.openBetween(from, end)) {
      if (from.compareTo(open.from()) < 0) {
        gaps.add(new WorkingHours.Span(from, open.from()));
      }
      from = open.to();
    }
    if (from.compareTo(end) < 0) {
      gaps.add(new WorkingHours.Span(from, end));
    }
    return gaps;
  }

  /** Returns the classes that colour a bar of work: in a job shop by order, and else by batch. */
  String colour(SceneShape.Subject bar) {
    if (!answer.steps.rowPerStep) {
      return "c" + placeOfBatch[bar.batch()] % COLOURS;
    }
    return bar.job() < 0 ? "c0 shared" : "c" + bar.job() % COLOURS;
  }

  /** Leaves room for due dates soon after the end, but does not let far ones squeeze the plan. */
  private static double horizon(Problem problem, double finish) {
    double horizon = finish;
    for (int job = 0; job < problem.jobCount(); job++) {
      double due = problem.job(job).due().orElse(BigDecimal.ZERO).doubleValue();
      horizon = due <= finish * 1.25 ? Math.max(horizon, due) : horizon;
    }
    return horizon > 0 ? horizon : 1;
  }

  /** Returns whether the marks stay within {@code room}; if not, only the profiles are kept. */
  private boolean addDowntime(long room) {
    long left = room;
    for (int at = 0; at < lanes.size(); at++) {
      Lane lane = lanes.get(at);
      for (Stop stop : Stop.of(answer, at, BigDecimal.valueOf(horizon))) {
        double start = stop.from().doubleValue();
        double end = stop.to() == null ? horizon : Math.min(horizon, stop.to().doubleValue());
        lane.count(MarkKind.DOWNTIME, start, end);
        if (--left >= 0) {
          lane.marks.add(new Bars(this, lane).downtime(stop, start, end));
        }
      }
    }
    if (left < 0) {
      lanes.forEach(lane -> lane.marks.clear());
    }
    return left >= 0;
  }

  private void addOperations() {
    List<List<Operation>> drawn = new ArrayList<>();
    lanes.forEach(lane -> drawn.add(new ArrayList<>()));
    Consumer<Operation> sort =
        operation -> {
          int at = answer.machines.indexOf(operation, answer.batches);
          double start = operation.start().doubleValue();
          double end = operation.end().doubleValue();
          lanes.get(at).count(Bars.kindOf(operation), start, end);
          if (detailed && (start < end || operation.kind() == Operation.Kind.BATCH)) {
            drawn.get(at).add(operation);
          }
        };
    answer.plan().forEachOperation(sort);
    for (int at = 0; at < lanes.size(); at++) {
      Lane lane = lanes.get(at);
      Bars bars = new Bars(this, lane);
      List<Mark> downtime = List.copyOf(lane.marks);
      drawn.get(at).forEach(operation -> lane.marks.add(bars.bar(operation)));
      lane.marks.sort(IN_TIME);
      if (lane.marks.size() > mostBars) {
        List<Mark> joined = new ArrayList<>(downtime);
        joined.addAll(bars.joined(drawn.get(at)));
        joined.sort(IN_TIME);
        // Joining that saves little would only double the size of the page.
        lane.joined = 2 * joined.size() <= lane.marks.size() ? joined : List.of();
      }
    }
  }

  String name(int job) {
    return Terminal.shorten(Terminal.safe(answer.name(job)), NAME_LENGTH);
  }

  String names(List<Integer> jobs) {
    return String.join(", ", jobs.stream().distinct().map(this::name).toList());
  }
}
