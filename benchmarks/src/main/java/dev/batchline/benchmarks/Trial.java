package dev.batchline.benchmarks;

import dev.batchline.Objectives;
import dev.batchline.Problem;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One method on one generated instance. */
record Trial(Workload workload, int jobs, String objective, Method method) {
  static final long SEED = 1;
  static final Objectives OBJECTIVES = Objectives.load();

  private record Generated(Workload workload, Problem problem) {}

  /** Neighbouring trials share an instance, and a million jobs take seconds to make. */
  private static @Nullable Generated last;

  /** Reads what {@link #toString} writes. */
  static Trial parse(String text) {
    String[] words = text.split("\\s", -1);
    return new Trial(
        Workload.labelled(words[0]),
        Integer.parseInt(words[1]),
        words[2],
        Method.labelled(words[3]));
  }

  Supplier<Answer> prepare(@Nullable Duration cap) {
    if (last == null || !last.workload.equals(workload) || last.problem.jobCount() != jobs) {
      last = new Generated(workload, workload.problem(jobs, SEED));
    }
    return method.prepare(last.problem, OBJECTIVES.get(objective), cap);
  }

  /** Returns the question that all methods must answer alike. */
  String question() {
    return question(workload, jobs, objective);
  }

  static String question(Workload workload, int jobs, String objective) {
    return workload.label() + " " + jobs + " " + objective;
  }

  @Override
  public String toString() {
    return question() + " " + method.label();
  }
}
