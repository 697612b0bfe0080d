package dev.batchline.io.output.chart;

import dev.batchline.Problem;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.drawing.Scene;
import dev.batchline.io.output.drawing.TextWidth;
import dev.batchline.io.output.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Adds the due dates and the late jobs below a chart's machines. */
final class DueLanes {
  private static final int DUE_HEIGHT = 28;
  private static final int LATE_HEIGHT = 22;
  private static final int OVERDUE_HEIGHT = 54;
  private static final int MOST_LATE_LANES = 8;
  private static final int NAMED_IN_TIP = 12;

  private final Gantt gantt;
  private final Answer answer;
  private final Problem problem;

  DueLanes(Gantt gantt) {
    this.gantt = gantt;
    answer = gantt.answer;
    problem = answer.file.problem();
  }

  void add() {
    if (gantt.detailed) {
      gantt.lanes.add(dueDates());
    }
    int[] late = IntStream.range(0, problem.jobCount()).filter(answer::isLate).toArray();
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
      BigDecimal due = problem.job(job).due().orElse(null);
      if (due != null && (due.signum() < 0 || due.doubleValue() > gantt.horizon)) {
        outside++;
      } else if (due != null) {
        jobsDue.computeIfAbsent(due, unused -> new ArrayList<>()).add(job);
      }
    }
    Lane lane = new Lane(Lane.Kind.DUE, "Due dates", DUE_HEIGHT, gantt.horizon);
    jobsDue.forEach((due, jobs) -> lane.marks.add(marker(due.doubleValue(), jobs)));
    if (outside > 0) {
      gantt.notes.add(
          Words.count(outside, "due date")
              + (outside == 1 ? " lies" : " lie")
              + " outside the chart.");
    }
    return lane;
  }

  private Mark marker(double due, List<Integer> jobs) {
    int first = jobs.get(0);
    long late = jobs.stream().filter(answer::isLate).count();
    Mark.Kind kind = late > 0 ? Mark.Kind.MISSED : Mark.Kind.DUE;
    List<String> names = new ArrayList<>();
    for (int job : jobs.subList(0, Math.min(NAMED_IN_TIP, jobs.size()))) {
      names.add(gantt.name(job) + (answer.isLate(job) ? " (late)" : ""));
    }
    String tip =
        "Due "
            + answer.times.due(first)
            + "\n"
            + String.join(", ", names)
            + (jobs.size() > NAMED_IN_TIP ? " and " + (jobs.size() - NAMED_IN_TIP) + " more" : "");
    if (jobs.size() == 1) {
      int batch = answer.plan().batchOf(first);
      return new Mark(kind, due, due, batch, first, gantt.name(first), "", List.of(), tip);
    }
    String label = late > 0 ? late + " of " + jobs.size() + " late" : jobs.size() + " due";
    return new Mark(kind, due, due, -1, -1, label, late > 0 ? late + " late" : "", List.of(), tip);
  }

  private Mark lateBar(int job) {
    BigDecimal done = answer.plan().completion(job);
    BigDecimal by = done.subtract(due(job));
    return new Mark(
        Mark.Kind.LATE,
        due(job).doubleValue(),
        done.doubleValue(),
        answer.plan().batchOf(job),
        job,
        gantt.name(job) + " +" + Numbers.plain(by),
        gantt.name(job),
        List.of(),
        gantt.name(job) + " is late by " + answer.times.duration(by));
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
        lanes.add(
            new Lane(Lane.Kind.LATE, row == 0 ? "Late jobs" : "", LATE_HEIGHT, gantt.horizon));
      }
      lanes.get(row).marks.add(mark);
      free[row] = mark.end() + (labelled ? (TextWidth.of(mark.label()) + 16) * pixel : 0);
    }
    return lanes;
  }

  private Lane overdue(int[] late, List<Mark> marks) {
    Lane lane = new Lane(Lane.Kind.OVERDUE, "Jobs overdue", OVERDUE_HEIGHT, gantt.horizon);
    lane.marks.addAll(marks);
    double[] from = new double[late.length];
    double[] until = new double[late.length];
    for (int at = 0; at < late.length; at++) {
      from[at] = due(late[at]).doubleValue();
      until[at] = answer.plan().completion(late[at]).doubleValue();
      lane.count(Mark.Kind.LATE, from[at], until[at]);
    }
    Arrays.sort(from);
    Arrays.sort(until);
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

  private BigDecimal due(int job) {
    return problem.job(job).due().orElseThrow();
  }
}
