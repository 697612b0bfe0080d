package dev.batchline.workbench.session;

import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.output.answer.Aim;
import dev.batchline.io.output.answer.Times;
import dev.batchline.workbench.work.Arrangement;
import dev.batchline.workbench.work.KeptBatch;
import dev.batchline.workbench.work.KeptFreeze;
import dev.batchline.workbench.work.StepName;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What differs between the workbench's lines and its job shops. */
public interface Planning {
  static Planning of(OrderFile orders) {
    return orders.problem().line() == Line.JOB_SHOP ? new JobShopPlanning() : new LinePlanning();
  }

  /** Where to move a step: before another, or with none to the end of a machine's work. */
  record Destination(String machine, @Nullable StepName before, boolean joins) {}

  /** What a search came to: a better state, or else why there is none. */
  record Improvement(@Nullable WorkState state, String whyNone) {
    /** Takes the next state if it has a better plan. {@code sought} is "plan" or "sequence". */
    static Improvement of(WorkState state, WorkState next, Result found, String sought) {
      Aim aim = state.reading().aim;
      Schedule shown = state.schedule();
      Schedule other = next.schedule();
      if (other != null && (shown == null || aim.compare(other, shown) < 0)) {
        return new Improvement(next, "");
      }
      String why =
          found
              .obstacle()
              .map(new Times(state.file())::message)
              .map(obstacle -> "No " + sought + " keeps every rule: " + obstacle + ".")
              .orElse(
                  "The search found no " + sought + " that keeps every rule, but one may exist.");
      if (shown != null) {
        BigDecimal value = shown.value(aim.objective());
        why =
            found.bound().filter(bound -> value.compareTo(bound) <= 0).isPresent()
                ? "No other " + sought + " has a better value; that is proved."
                : "The search found no better %s, though one may exist. The plan is unchanged."
                    .formatted(sought);
      }
      return new Improvement(null, why);
    }
  }

  /** Returns the typed orders with the planner's choices and the freeze as rules. */
  OrderFile arrange(OrderFile orders, Arrangement arrangement);

  List<KeptBatch> batches(Schedule schedule);

  /** Returns the steps that the file says are running. */
  Set<StepName> running(Problem problem);

  /** Returns the kept batches as a schedule, unless they no longer fit the orders. */
  @Nullable Schedule kept(WorkState state);

  /** Returns the state with its plan. It searches only if some work has no place yet. */
  WorkState plan(WorkState state, Solving solving);

  /** Searches among the work that is not frozen; {@code gently} charges for each step it moves. */
  Improvement improve(WorkState state, Solving solving, Duration time, boolean gently);

  /** Returns the state with a step moved, or the same state if the step is there already. */
  WorkState move(WorkState state, StepName step, Destination to);

  /** Returns the work that has begun when the batch with the index {@code last} begins. */
  KeptFreeze freeze(Schedule schedule, int last);

  /**
   * Returns the plan in which a new order ends soonest, of those found that make no other late, or
   * later if it is late already.
   *
   * @param before the plan without the order
   * @throws InputException if none is found
   */
  WorkState promise(WorkState state, String order, Schedule before, Solving solving);
}
