package dev.batchline.dp.recursion;

import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Scope;
import dev.batchline.model.SideBySide;
import dev.batchline.transform.SingleMachine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Solves the sections of a long list side by side, on a line that keeps up.
 *
 * <p>Such a line is now and then down to one label, which <em>settles</em> the batches before it.
 * Each section is begun as if the machine were idle, and solved until it is settled past its end.
 * Some best plan for all jobs from that start begins with those batches, and the rest of a best
 * plan is best from wherever it passes. So once the real pass's only label lies on a section's
 * batches, at the same prefix and time, it can follow them to their end. Sections soon forget their
 * start, so that is the usual case; otherwise the pass just carries on.
 *
 * <p>The number of threads decides only how many sections are solved ahead, and so not the plan.
 */
public final class Sections {
  public static final Scope SCOPE = OffsetQueues.SCOPE.and();

  /** Sections overlap by the jobs that it takes to settle, which can be thousands. */
  private static final int JOBS_A_SECTION = 1 << 16;

  private static final int LONGEST_USUAL_GAP = JOBS_A_SECTION / 4;
  private static final int FEWEST_SECTIONS = 3;
  private static final int SECTIONS_A_THREAD = 4;

  /** With fewer labels, following a section takes nearly as long as solving it. */
  private static final int STEPS_A_JOB_WORTH_SECTIONS = 4;

  /** A section that takes so many steps for each of its jobs without settling has fallen behind. */
  private static final int STEPS_A_JOB_UNSETTLED = 16;

  private static final int[] NONE = {};

  /** Solves one section. */
  interface SectionSolver {
    /**
     * Returns the settled batch ends, led by {@code from}.
     *
     * @param patience the most steps to take without settling
     */
    int[] settle(int from, int to, int patience);
  }

  private final Pass pass;
  private final SingleMachine machine;
  private final SectionSolver solver;
  private final boolean insists;
  private final int length;
  private final Map<Integer, Settled> solved = new HashMap<>();
  private int lastSettled;

  // The gaps between settled prefixes that the pass has crossed by itself, and their squares.
  private long ownJobs;
  private long squaredGaps;

  Sections(Pass pass, SingleMachine machine, SectionSolver solver) {
    this.pass = pass;
    this.machine = machine;
    this.solver = solver;
    insists = pass.pruning.insistsOn(SCOPE);
    length = insists ? 1 + machine.jobs / 5 : JOBS_A_SECTION;
  }

  static boolean suits(Pass pass) {
    return (pass.instance.jobs >= FEWEST_SECTIONS * JOBS_A_SECTION || pass.pruning.insistsOn(SCOPE))
        && pass.uses(SCOPE);
  }

  /**
   * Returns the ends of batches that the pass's only label, at j, can follow. There may be none.
   */
  int[] endsAfter(int j, long time) {
    long gap = (long) j - lastSettled;
    lastSettled = j;
    ownJobs += gap;
    squaredGaps += gap * gap;
    // The pass does the first section itself, which shows whether sections pay.
    if (j < length || !(pays() || insists)) {
      return NONE;
    }
    int number = j / length;
    if (!solved.containsKey(number)) {
      pass.steps.check(j);
      solveFrom(number);
    }
    int[] ends = Objects.requireNonNull(solved.get(number)).endsAfter(j, time);
    if (pass.fires(SCOPE, ends.length > 0)) {
      lastSettled = ends[ends.length - 1];
    }
    return ends;
  }

  /** A section overlaps the next by about half the gap that a job lies in on average. */
  private boolean pays() {
    return pass.steps.total() >= STEPS_A_JOB_WORTH_SECTIONS * ownJobs
        && squaredGaps <= LONGEST_USUAL_GAP * ownJobs;
  }

  /** Solves the next few sections. Between such rounds, the pass reports its progress. */
  private void solveFrom(int first) {
    int threads = pass.freeThreads();
    int sections = 1 + (machine.jobs - 1) / length;
    List<Integer> round = new ArrayList<>();
    for (int number = first; number < sections && round.size() / SECTIONS_A_THREAD < threads; ) {
      round.add(number++);
    }
    solved.clear();
    for (Settled section : SideBySide.map(round, threads, pass.budget, this::solve)) {
      solved.put(first + solved.size(), section);
    }
  }

  private Settled solve(int number) {
    int from = number * length;
    return new Settled(machine, solver.settle(from, from + length, STEPS_A_JOB_UNSETTLED * length));
  }

  /** A section's batches. */
  private static final class Settled {
    private final int[] ends;

    /** The time of the label at each of those prefixes. */
    private final long[] times;

    Settled(SingleMachine machine, int[] ends) {
      this.ends = ends;
      times = new long[ends.length];
      times[0] = machine.idleUntil(ends[0] + 1);
      for (int batch = 1; batch < ends.length; batch++) {
        int j = ends[batch];
        long end = machine.serialEnd(times[batch - 1], ends[batch - 1], j);
        times[batch] = Math.max(end, machine.idleUntil(j + 1));
      }
    }

    int[] endsAfter(int j, long time) {
      int at = Arrays.binarySearch(ends, j);
      return at >= 0 && times[at] == time ? Arrays.copyOfRange(ends, at + 1, ends.length) : NONE;
    }
  }
}
