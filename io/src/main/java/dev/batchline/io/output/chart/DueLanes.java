package dev.batchline.io.output.chart;

import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.chart.Lane.LaneKind;
import dev.batchline.io.output.chart.Mark.MarkKind;
import dev.batchline.io.output.drawing.Scene;
import dev.batchline.io.output.drawing.SceneShape.Subject;
import dev.batchline.io.output.drawing.TextWidth;
import dev.batchline.io.output.format.Cells;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.format.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Adds the due dates and the late jobs below a chart's machines. */
final class DueLanes {
  private static final int DUE_HEIGHT = 28;
  private static final int LATE_HEIGHT = 22;
  private static final int OVERDUE_HEIGHT = 54;
  private static final int MOST_LATE_LANES = 8;
  private static final int NAMED_IN_TIP = 12;

  private final Gantt gantt;
  private final Answer answer;

  DueLanes(Gantt gantt) {
    this.gantt = gantt;
    answer = gantt.answer;
  }

  void add() {
    if (gantt.detailed) {
      gantt.lanes.add(dueDates());
    }
    int[] late = answer.lateJobs().toArray();
    if (late.length == 0) {
      return;
    }
    List<Mark> marks = new ArrayList<>();
    if (gantt.detailed) {
      Arrays.stream(late).mapToObj(this::lateBar).forEach(marks::add);
      marks.sort(Comparator.comparingDouble(Mark::start));
    }
    List<Lane> lanes = stack(marks, true);
    lanes = lanes.isEmpty() ? stack(marks, false) : lanes;
    gantt.lanes.addAll(lanes.isEmpty() ? List.of(overdue(late, marks)) : lanes);
  }

  private Lane dueDates() {
    Map<BigDecimal, List<Integer>> jobsDue = new TreeMap<>();
    int outside = 0;
    for (int job : answer.plan().order()) {
      BigDecimal due = answer.problem.job(job).due().orElse(null);
      if (due != null && (due.signum() < 0 || due.doubleValue() > gantt.horizon)) {
        outside++;
      } else if (due != null) {
        jobsDue.computeIfAbsent(due, unused -> new ArrayList<>()).add(job);
      }
    }
    Lane lane = new Lane(LaneKind.DUE, "Due dates", DUE_HEIGHT, gantt.horizon);
    jobsDue.forEach((due, jobs) -> lane.marks.add(marker(due.doubleValue(), jobs)));
    if (outside > 0) {
      String lie = outside == 1 ? " lies" : " lie";
      gantt.notes.add(Words.count(outside, "due date") + lie + " outside the chart.");
    }
    return lane;
  }

  private Mark marker(double due, List<Integer> jobs) {
    int first = jobs.get(0);
    long late = jobs.stream().filter(answer::isLate).count();
    MarkKind kind = late > 0 ? MarkKind.MISSED : MarkKind.DUE;
    List<String> names =
        Lists.map(jobs, job -> gantt.name(job) + (answer.isLate(job) ? " (late)" : ""));
    String rest =
        jobs.size() > NAMED_IN_TIP ? " and " + (jobs.size() - NAMED_IN_TIP) + " more" : "";
    String named = String.join(", ", Lists.first(NAMED_IN_TIP, names)) + rest;
    String tip = "Due " + Cells.shown(answer.times.due(first)) + "\n" + named;
    if (jobs.size() == 1) {
      return new Mark(kind, due, due, subject(first, tip), gantt.name(first), "", List.of());
    }
    String label = late > 0 ? late + " of " + jobs.size() + " late" : jobs.size() + " due";
    String brief = late > 0 ? late + " late" : "";
    return new Mark(kind, due, due, new Subject(-1, -1, tip), label, brief, List.of());
  }

  private Mark lateBar(int job) {
    String name = gantt.name(job);
    BigDecimal by = answer.tardiness(job);
    Subject subject = subject(job, name + " is late by " + answer.times.duration(by));
    String label = name + " +" + Numbers.plain(by);
    return new Mark(MarkKind.LATE, due(job), done(job), subject, label, name, List.of());
  }

  private Subject subject(int job, String tip) {
    return new Subject(answer.plan().batchOf(job), job, tip);
  }

  /** Puts bars in rows so that none overlap. Returns no lanes if that takes too many rows. */
  private List<Lane> stack(List<Mark> marks, boolean labelled) {
    List<Lane> lanes = new ArrayList<>();
    double[] free = new double[MOST_LATE_LANES];
    double pixel = gantt.horizon / Scene.PLOT_WIDTH;
    for (Mark mark : marks) {
      int row = 0;
      while (row < lanes.size() && free[row] > mark.start()) {
        row++;
      }
      if (row == MOST_LATE_LANES) {
        return List.of();
      }
      if (row == lanes.size()) {
        lanes.add(new Lane(LaneKind.LATE, row == 0 ? "Late jobs" : "", LATE_HEIGHT, gantt.horizon));
      }
      lanes.get(row).marks.add(mark);
      free[row] = mark.end() + (labelled ? (TextWidth.of(mark.label()) + 16) * pixel : 0);
    }
    return lanes;
  }

  private Lane overdue(int[] late, List<Mark> marks) {
    Lane lane = new Lane(LaneKind.OVERDUE, "Jobs overdue", OVERDUE_HEIGHT, gantt.horizon);
    lane.marks.addAll(marks);
    Arrays.stream(late).forEach(job -> lane.count(MarkKind.LATE, due(job), done(job)));
    double[] from = Arrays.stream(late).mapToDouble(this::due).sorted().toArray();
    double[] until = Arrays.stream(late).mapToDouble(this::done).sorted().toArray();
    int done = 0;
    for (int at = 0; at < late.length; at++) {
      while (done < at && until[done] <= from[at]) {
        done++;
      }
      lane.peak = Math.max(lane.peak, at + 1 - done);
    }
    lane.caption = "up to " + lane.peak + " at once";
    return lane;
  }

  private double due(int job) {
    return answer.problem.job(job).due().orElseThrow().doubleValue();
  }

  private double done(int job) {
    return answer.plan().completion(job).doubleValue();
  }
}
