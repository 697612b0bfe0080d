package dev.batchline.dp.bound;

import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Scope;
import org.jspecify.annotations.Nullable;

/** A table of the least weight of late jobs after each prefix, by the times of two machines. */
public sealed interface LateJobsBound permits TwoMachineBound, PartMachineBound {
  /** Returns the table that holds for the goal, or null. */
  static @Nullable LateJobsBound of(Pass pass) {
    LateJobsBound flow = TwoMachineBound.of(pass);
    return flow != null ? flow : PartMachineBound.of(pass);
  }

  Scope scope();

  /** Returns the least that the jobs after j can cost from a state. */
  long rest(int j, long[] state, int at);

  /** Like {@link #rest}, if the batch that led to the state went on to take more jobs. */
  long restIfLonger(int j, long[] state, int at);
}
