package dev.batchline.dp.bound;

import dev.batchline.dp.state.Pass;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.model.Stage;
import dev.batchline.shop.OpenBatch;
import dev.batchline.shop.line.LineType;
import java.util.Arrays;

/**
 * One machine of a line, relaxed so that no other machine ever holds it up. To see what a batch
 * does to it, the batch is run from a state in which this machine is later than anything else can
 * be.
 */
final class RelaxedMachine {
  /** The offset of a job that does not depend on this machine. */
  static final long UNRELATED = -1;

  /**
   * The most that cutting a batch in two can delay the machine, or a job by way of it. Carrying a
   * batch on is therefore no better than starting a new one this much earlier.
   */
  final long cutDelay;

  /** How long after the machine was free each of the batch's jobs is done. */
  final long[] offset;

  /** How long after the machine was free it is free again. */
  long advance;

  private final Pass pass;
  private final OpenBatch batch;
  private final LineType line;
  private final int machine;
  private final long late;
  private final long[] state;
  private final int[] earliestStart;

  RelaxedMachine(Pass pass, LineType line, int machine) {
    Instance instance = pass.instance;
    this.pass = pass;
    batch = new OpenBatch(instance);
    this.line = line;
    this.machine = machine;
    late = instance.horizon + 1;
    state = new long[line.width];
    offset = new long[instance.jobs];
    earliestStart = pass.goal.limits().earliestStarts();
    long longest = instance.shop.parallel() ? instance.times.machines().get(machine).max : 0;
    int batchMachines = 0;
    for (int stage = machine; stage < line.width; stage++) {
      batchMachines += line.stage(stage) == Stage.BATCH ? 1 : 0;
    }
    // If jobs leave one by one, a cut puts a setup before a job on each later batch machine too.
    int setups =
        instance.shop.jobHandover() ? batchMachines : line.stage(machine) == Stage.BATCH ? 1 : 0;
    // A change within the family may be longer than the uncut batch's, on each of them.
    cutDelay =
        setups * (instance.times.setup().max + longest)
            + batchMachines * instance.shop.changeovers().longestRepeat;
  }

  /** Returns whether there are jobs (i..j], and they may share a batch. */
  boolean allows(int i, int j) {
    return j < earliestStart.length && earliestStart[j] <= i;
  }

  /** Runs the batch (i..j]. Unless it has just one job, the last one run must be (i..j - 1]. */
  void run(int i, int j) {
    if (j == i + 1) {
      batch.clear(0, pass.instance.familyBefore(i));
    }
    batch.add(j - 1);
    Arrays.fill(state, 0);
    state[machine] = late;
    line.advance(batch, state, 0, offset);
    advance = state[machine] - late;
    for (int place = 0; place < batch.count(); place++) {
      offset[place] = Math.max(UNRELATED, offset[place] - late);
    }
  }

  /** Returns, for each prefix, work that no batching spares the machine. */
  long[] leastWork() {
    long[] work = new long[pass.instance.jobs + 1];
    for (int job = 0; job < pass.instance.jobs; job++) {
      run(job, job + 1);
      work[job + 1] = work[job] + Math.max(0, advance - cutDelay);
    }
    return work;
  }

  /**
   * Returns, for each prefix, the latest that the machine may be free if the other jobs' deadlines
   * are to hold; negative where no time will do. Batches over {@code longest} jobs are bounded as
   * one.
   */
  long[] latestTimes(int longest) {
    int jobs = pass.instance.jobs;
    long[] deadline = pass.instance.times.deadline().values;
    long[] latest = new long[jobs + 1];
    latest[jobs] = Column.ABSENT;
    for (int i = jobs - 1; i >= 0; i--) {
      long best = -1;
      for (int j = i + 1; allows(i, j); j++) {
        run(i, j);
        pass.steps.add(j - i, jobs - i);
        long own = Column.ABSENT;
        for (int job = i; job < j; job++) {
          if (offset[job - i] != UNRELATED) {
            own = Math.min(own, deadline[job] - offset[job - i]);
          }
        }
        best = Math.max(best, Math.min(own, latest[j] - advance));
        long ifLonger = Math.min(own, latest[j] - advance + cutDelay);
        if (ifLonger <= best || j - i == longest) {
          best = Math.max(best, ifLonger);
          break;
        }
      }
      latest[i] = best;
    }
    return latest;
  }
}
