package dev.batchline.dp.vector;

import dev.batchline.Line;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.cost.range.DueOrder;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Scope;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.model.Stage;
import dev.batchline.shop.line.LineType;
import dev.batchline.transform.ReadyTimes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes the dedicated machines that end a disassembly or fabrication line as late as they can be at
 * no cost, so that labels which differ only in such slack compare as equal.
 *
 * <p>Such a machine holds up no other machine. So a job to come ends at max(F, X), where X depends
 * only on the batches to come, and F is when its parts would end if their machines never paused
 * again. A job whose F is past its due date is late in any case. For the others, F may rise to the
 * due date, and for all to the deadline, without changing whether max(F, X) passes either. That
 * needs job costs that are steps, or none.
 *
 * <p>A machine's <i>offset</i> is its time less its work so far; a part's F is that plus the work
 * up to its end.
 */
final class SlackRule {
  static final Scope SCOPE =
      Scope.LINE_RULES
          .and(Scope.ANY_BATCH_COSTS)
          .and(Feature.STEP_SUM, Feature.LINEAR_SUM, Feature.SECOND_OBJECTIVE, Feature.TRADEOFF);

  private final Pass pass;
  private final LineType line;
  private final int machines;
  private final long[][] work;

  /** By machine and prefix, the highest offset that keeps the later jobs' deadlines. */
  private final long[][] latest;

  /** By job and then machine, the highest offset at which its part is on time. */
  private final long[] onTime;

  /** By machine, the jobs in the order of that offset; none if no job costs anything. */
  private final DueOrder[] inOrder;

  private final long[] offset;

  private SlackRule(Pass pass) {
    this.pass = pass;
    Instance instance = pass.instance;
    line = LineType.of(instance);
    machines = line.width;
    pass.budget.reserve(64L * machines * instance.jobs);
    work = new long[machines][];
    latest = new long[machines][instance.jobs + 1];
    onTime = new long[instance.jobs * machines];
    inOrder = new DueOrder[machines];
    offset = new long[machines];
    for (int machine = 1; machine < machines; machine++) {
      // The first machine of a fabrication line has two columns.
      work[machine] =
          ReadyTimes.prefixSums(instance.time[instance.time.length - machines + machine]);
      findLimits(machine);
    }
  }

  /** Returns null where the rule does not hold. */
  static @Nullable SlackRule of(Pass pass) {
    return suits(pass) ? new SlackRule(pass) : null;
  }

  static boolean suits(Pass pass) {
    Line line = pass.instance.shop.line();
    return pass.uses(SCOPE)
        && (line == Line.DISASSEMBLY || line == Line.FABRICATION)
        && (pass.goal.has(Feature.STEP_SUM) || ShapedCosts.isNone(pass.costs))
        && (pass.then == null || ShapedCosts.isNone(pass.then));
  }

  private void findLimits(int machine) {
    Instance instance = pass.instance;
    ShapedCosts costs = (ShapedCosts) pass.costs;
    long[] deadlines = instance.times.deadline().values;
    long least = Column.ABSENT;
    latest[machine][instance.jobs] = least;
    for (int job = instance.jobs - 1; job >= 0; job--) {
      long upToEnd = work[machine][job + 1];
      boolean hasPart = upToEnd > work[machine][job] || line.stage(machine) == Stage.IN_TURN;
      boolean counts = hasPart && costs.rate[job] > 0 && costs.origin[job] != Column.ABSENT;
      onTime[job * machines + machine] = counts ? costs.origin[job] - upToEnd : Column.ABSENT;
      least = hasPart ? Math.min(least, deadlines[job] - upToEnd) : least;
      latest[machine][job] = least;
    }
    long[] offsets = new long[ShapedCosts.isNone(costs) ? 0 : instance.jobs];
    Arrays.setAll(offsets, job -> onTime[job * machines + machine]);
    inOrder[machine] = new DueOrder(offsets, costs.rate);
    pass.steps.add(offsets.length, 0);
  }

  /** Returns whether a later job must miss its deadline, even if the last batch went on. */
  boolean missesDeadline(int j, long[] state, int at) {
    long slack = 0;
    for (int machine = 1; machine < machines; machine++) {
      slack |= latest[machine][j] - (state[at + machine] - work[machine][j]);
    }
    return slack < 0;
  }

  /** Takes the slack out of a state at prefix j. No part is made to end past the horizon. */
  void delay(int j, long[] state, int at) {
    for (int machine = 1; machine < machines; machine++) {
      offset[machine] = state[at + machine] - work[machine][j];
    }
    for (int machine = 1; machine < machines; machine++) {
      long most = pass.instance.horizon - work[machine][pass.instance.jobs];
      most = Math.min(Math.min(most, latest[machine][j]), nextToBeLate(machine, j));
      if (pass.fires(SCOPE, most > offset[machine])) {
        state[at + machine] = most + work[machine][j];
      }
    }
  }

  /** Returns the highest offset that makes no job after j late that need not be. */
  private long nextToBeLate(int machine, int j) {
    long[] offsets = inOrder[machine].due;
    int[] jobs = inOrder[machine].job;
    int first = inOrder[machine].countBefore(offset[machine]);
    int place = first;
    while (offsets[place] < Column.ABSENT && (jobs[place] < j || isLate(jobs[place]))) {
      place++;
    }
    pass.steps.add((place - first) / 4, j);
    return Math.min(offsets[place], Column.ABSENT);
  }

  private boolean isLate(int job) {
    long slack = 0;
    for (int machine = 1; machine < machines; machine++) {
      slack |= onTime[job * machines + machine] - offset[machine];
    }
    return slack < 0;
  }
}
