package dev.batchline.replay.obstacle;

import dev.batchline.Violation;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.model.Bisection;
import dev.batchline.model.Breach;
import dev.batchline.model.Changeovers;
import dev.batchline.model.Instance;
import dev.batchline.model.MachineSpec;
import dev.batchline.shop.OpenBatch;
import dev.batchline.shop.line.LineType;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Finds a job that cannot be done before a machine closes for good, deadlines aside. */
final class Closing {
  private Closing() {}

  static @Nullable Breach find(Goal goal, Function<Goal, Outcome> solver) {
    Instance instance = goal.instance().withoutDeadlines();
    MachineSpec first = instance.shop.firstToClose();
    if (first == null) {
      return null;
    }
    // If jobs leave one by one, a job may need no setup of its own.
    LineType line = LineType.of(instance);
    OpenBatch alone =
        new OpenBatch(instance.shop.jobHandover() ? instance.withoutSetups() : instance);
    for (int job = 0; job < instance.jobs; job++) {
      if (!fitsAlone(job, alone, line)) {
        MachineSpec own =
            instance.shop.hasSeveralMachines()
                ? instance.shop.batchMachines().get(instance.machinesOf(job)[0])
                : first;
        return breach(
            instance, job, instance.name(job) + " fits between no two periods of downtime", own);
      }
    }
    if (!Obstacles.stillImpossible(goal, instance, solver)) {
      return null;
    }
    if (goal.needsSearch()
        || goal.has(Feature.MIN_BATCH_SIZE)
        || goal.has(Feature.FORBIDDEN_CUTS)) {
      String reason = "No plan fits all the jobs between the periods of downtime";
      return breach(instance, instance.jobs - 1, reason, first);
    }
    LongPredicate tooMany =
        count -> Obstacles.stillImpossible(goal, instance.firstJobs((int) count), solver);
    int job = (int) Bisection.first(0, instance.jobs, tooMany) - 1;
    String reason = " fits between no two periods of downtime after the jobs before it";
    return breach(instance, job, instance.name(job) + reason, first);
  }

  private static boolean fitsAlone(int job, OpenBatch alone, LineType line) {
    for (int machine : alone.instance.machinesOf(job)) {
      alone.clear(machine, Changeovers.NO_FAMILY);
      alone.add(job);
      if (line.advance(alone, new long[line.width], 0, new long[1]) == 0) {
        return true;
      }
    }
    return false;
  }

  private static Breach breach(Instance instance, int job, String reason, MachineSpec machine) {
    if (instance.endsTheBreaks(machine.downtime().closesAt)) {
      String inHours = reason.replaceFirst("between .*", "in no stretch of the working hours");
      return Breach.of(Violation.Rule.HOURS, job, inHours);
    }
    BigDecimal closes = instance.toTime(instance.endMoment(machine.downtime().closesAt));
    String opening = reason + "; " + machine.name() + " closes for good at ";
    return new Breach(Violation.Rule.DOWNTIME, job, opening, closes, null, closes);
  }
}
