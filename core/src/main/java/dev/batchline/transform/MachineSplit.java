package dev.batchline.transform;

import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits a shop of several batch machines, once each job has its machine and place, into shops of
 * one. The component machines follow the one order whatever the assignment, so they become
 * releases, and nothing else ties the batch machines together.
 */
public final class MachineSplit {
  /** One machine with its jobs, in their order and by their indexes in the whole shop. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Share(int machine, int[] jobs, Instance instance) {}

  private MachineSplit() {}

  /** Returns the machines that have jobs, in a shop in which each job has just one machine. */
  public static List<Share> of(Instance instance) {
    Instance released = ReadyTimes.asReleases(instance, place -> place);

    List<Share> shares = new ArrayList<>();
    for (int[] jobs : instance.groups(job -> instance.machinesOf(job)[0])) {
      int machine = instance.machinesOf(jobs[0])[0];
      shares.add(new Share(machine, jobs, released.onMachine(machine).select(jobs)));
    }
    return shares;
  }

  /** Joins a plan for each share into one for the whole shop. */
  public static Plan join(List<Share> shares, List<Plan> plans) {
    int jobs = shares.stream().mapToInt(share -> share.jobs.length).sum();
    int[] machineOf = new int[jobs];
    int[] batchOf = new int[jobs];
    for (int index = 0; index < shares.size(); index++) {
      Share share = shares.get(index);
      int[] own = plans.get(index).batchOfEach(share.jobs.length);
      for (int place = 0; place < own.length; place++) {
        machineOf[share.jobs[place]] = share.machine;
        batchOf[share.jobs[place]] = own[place];
      }
    }
    return Plan.onMachines(null, machineOf, batchOf);
  }
}
