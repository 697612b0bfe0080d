package dev.batchline.cli.output;

import dev.batchline.Batch;
import dev.batchline.Line;
import dev.batchline.Operation;
import dev.batchline.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a plan's chart holds, lane by lane. {@link Picture} and the page's script draw it. */
final class Gantt {
  /** Past this, a page would be too heavy to open, and only the lanes' profiles are kept. */
  static final long MAX_MARKS = 300_000;

  private static final int TALL_LANE = 54;
  private static final int SHORT_LANE = 32;
  private static final int MOST_TALL_LANES = 8;

  final Answer answer;
  final double horizon;
  final boolean detailed;
  final List<Lane> lanes = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  private final boolean fabrication;

  /** Charts a plan up to at least {@code until}, keeping marks if they are within a limit. */
  Gantt(Answer answer, double until, long maxMarks) {
    this.answer = answer;
    Problem problem = answer.file.problem();
    double finish = Times.finish(answer.plan()).doubleValue();
    horizon = horizon(problem, Math.max(finish, until));
    detailed = problem.jobCount() * (problem.machines().size() + 2L) <= maxMarks;
    fabrication = problem.line() == Line.FABRICATION;
    List<String> names = problem.machines();
    if (fabrication) {
      names = List.of(names.get(0) + " + " + names.get(1), names.get(2));
    }
    int height = names.size() <= MOST_TALL_LANES ? TALL_LANE : SHORT_LANE;
    for (String name : names) {
      lanes.add(new Lane(Lane.Kind.MACHINE, Terminal.safe(name), height, horizon));
    }
    answer.plan().forEachOperation(this::add);
    for (Lane lane : lanes) {
      double busy = Arrays.stream(lane.busy).sum();
      lane.caption = "busy " + (finish == 0 ? 0 : Math.round(100 * busy / finish)) + "%";
    }
    if (problem.hasDueDates()) {
      new DueLanes(this).add();
    }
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

  private void add(Operation operation) {
    Lane lane = lanes.get(fabrication ? operation.machine() / 2 : operation.machine());
    double start = operation.start().doubleValue();
    double end = operation.end().doubleValue();
    lane.cover(start, end, operation.kind() == Operation.Kind.SETUP);
    if (!detailed || (start == end && operation.kind() != Operation.Kind.BATCH)) {
      return;
    }
    int batch = operation.batch();
    String number = Integer.toString(batch + 1);
    String where =
        " on "
            + Terminal.shorten(
                Terminal.safe(answer.file.problem().machines().get(operation.machine())), 60)
            + "\n"
            + answer.times.start(operation.start(), operation.end())
            + " to "
            + answer.times.end(operation.end());
    int job = operation.job().orElse(-1);
    lane.marks.add(
        switch (operation.kind()) {
          case SETUP ->
              new Mark(
                  Mark.Kind.SETUP,
                  start,
                  end,
                  batch,
                  job,
                  "",
                  "",
                  "",
                  "Setup for batch " + number + where);
          case BATCH -> {
            String label = "Batch " + number;
            yield new Mark(
                Mark.Kind.BATCH,
                start,
                end,
                batch,
                job,
                label,
                number,
                contents(batch),
                label + where);
          }
          case JOB ->
              new Mark(
                  Mark.Kind.JOB,
                  start,
                  end,
                  batch,
                  job,
                  name(job),
                  "",
                  "batch " + number,
                  name(job) + where);
        });
  }

  private String contents(int index) {
    Batch batch = answer.plan().batches().get(index);
    List<Integer> jobs = batch.jobs();
    if (jobs.size() <= 3) {
      String names = String.join(", ", jobs.stream().map(this::name).toList());
      if (names.length() <= 12) {
        return names;
      }
    }
    return Words.count(jobs.size(), "job");
  }

  String name(int job) {
    return Terminal.shorten(Terminal.safe(answer.name(job)), 60);
  }
}
