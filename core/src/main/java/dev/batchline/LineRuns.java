package dev.batchline;

import dev.batchline.model.Stage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line's operations by job, each with its setup and the run before it on its machine. */
final class LineRuns {
  private record LineRun(
      Operation work, String machine, BigDecimal start, int before, BigDecimal free) {}

  private final Problem problem;
  private final List<Batch> batches;
  private final List<Stage> stages;
  private final List<List<LineRun>> byJob;

  LineRuns(Schedule schedule) {
    problem = schedule.problem();
    batches = schedule.batches();
    stages = problem.instance.shop.stages();
    byJob =
        Stream.<List<LineRun>>generate(() -> new ArrayList<>(stages.size()))
            .limit(problem.jobCount())
            .toList();
    Map<String, Operation> latest = new HashMap<>();
    Map<String, BigDecimal> setupStart = new HashMap<>();
    schedule.forEachOperation(
        work -> {
          String machine = machine(work);
          setupStart.putIfAbsent(machine, work.start());
          if (work.kind() != Operation.Kind.SETUP) {
            Operation before = latest.put(machine, work);
            BigDecimal start = Optional.ofNullable(setupStart.remove(machine)).orElseThrow();
            LineRun run =
                before == null
                    ? new LineRun(work, machine, start, -1, BigDecimal.ZERO)
                    : new LineRun(work, machine, start, before.batch(), before.end());
            jobs(work).forEach(job -> byJob.get(job).add(run));
          }
        });
  }

  private String machine(Operation work) {
    int stage = problem.line() == Line.FABRICATION && work.machine() == 1 ? 0 : work.machine();
    return stages.get(stage) == Stage.BATCH && !problem.batchMachines().isEmpty()
        ? problem.batchMachine(batches.get(work.batch()).machine().orElseThrow()).name()
        : problem.machines().get(stage);
  }

  private List<Integer> jobs(Operation work) {
    return work.job().isPresent()
        ? List.of(work.job().getAsInt())
        : batches.get(work.batch()).jobs();
  }

  /** Returns a job's work on its first batch machine. */
  PlannedStep step(int job) {
    return step(
        job,
        byJob.get(job).stream()
            .filter(run -> stages.get(run.work.machine()) == Stage.BATCH)
            .findFirst()
            .orElseThrow());
  }

  private PlannedStep step(int job, LineRun run) {
    return new PlannedStep(
        problem.job(job).name(),
        "",
        0,
        run.machine,
        run.work.batch(),
        run.work.start(),
        run.work.end());
  }

  List<Explainer.Leg> path(int job) {
    List<Explainer.Leg> legs = new ArrayList<>();
    for (LineRun run = lastBefore(job, stages.size());
        run != null;
        run = lastBefore(job, run.work.machine())) {
      int stage = run.work.machine();
      int mate =
          Collections.max(jobs(run.work), Comparator.comparing(other -> ready(other, stage)));
      legs.add(
          new Explainer.Leg(
              step(job, run),
              ready(job, stage),
              run.before,
              run.free,
              problem.job(mate).name(),
              ready(mate, stage),
              run.start,
              run.work.end()));
    }
    Collections.reverse(legs);
    return legs;
  }

  private BigDecimal ready(int job, int stage) {
    LineRun last = lastBefore(job, stage);
    return last == null ? problem.job(job).release() : last.work.end();
  }

  /** Returns the job's run that ends last among those that a stage waits for. */
  private @Nullable LineRun lastBefore(int job, int stage) {
    boolean besides = stage < stages.size() && stages.get(stage) == Stage.SIDE_BY_SIDE;
    LineRun last = null;
    for (LineRun run : byJob.get(job)) {
      if (run.work.machine() < stage
          && !(besides && stages.get(run.work.machine()) == Stage.SIDE_BY_SIDE)) {
        last = last == null || run.work.end().compareTo(last.work.end()) >= 0 ? run : last;
      }
    }
    return last;
  }
}
