package dev.batchline.transform;

import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Splits a shop of several batch machines, once each job has its machine and place, into shops of
 * one. The component machines follow the one order whatever the assignment, so they become
 * releases, and nothing else ties the batch machines together.
 */
public final class MachineSplit {
  /** One machine with its jobs, in their order and by their indexes in the whole shop. */
  public static final class Part {
    public final int machine;
    public final int[] jobs;
    public final Instance instance;

    private Part(int machine, int[] jobs, Instance instance) {
      this.machine = machine;
      this.jobs = jobs;
      this.instance = instance;
    }
  }

  private MachineSplit() {}

  /** Splits the given order of a shop in which each job has just one machine. */
  public static List<Part> assigned(Instance instance) {
    int[] machineOf = new int[instance.jobs];
    Arrays.setAll(machineOf, job -> instance.machinesOf(job)[0]);
    return of(instance, IntStream.range(0, instance.jobs).toArray(), machineOf);
  }

  /** Returns the machines that have jobs. */
  public static List<Part> of(Instance instance, int[] order, int[] machineOf) {
    Instance released = ReadyTimes.asReleases(instance, place -> order[place]);
    int[] counts = new int[instance.shop.batchMachines().size()];
    for (int machine : machineOf) {
      counts[machine]++;
    }
    int[][] jobs = new int[counts.length][];
    Arrays.setAll(jobs, machine -> new int[counts[machine]]);
    for (int place = order.length - 1; place >= 0; place--) {
      int machine = machineOf[order[place]];
      jobs[machine][--counts[machine]] = order[place];
    }
    List<Part> parts = new ArrayList<>();
    for (int machine = 0; machine < jobs.length; machine++) {
      if (jobs[machine].length > 0) {
        parts.add(
            new Part(machine, jobs[machine], released.onMachine(machine).select(jobs[machine])));
      }
    }
    return parts;
  }

  /** Joins a plan for each part into one for the whole shop; a null order is the given one. */
  public static Plan join(int @Nullable [] order, List<Part> parts, List<Plan> plans) {
    int jobs = parts.stream().mapToInt(part -> part.jobs.length).sum();
    int[] machineOf = new int[jobs];
    int[] batchOf = new int[jobs];
    for (int index = 0; index < parts.size(); index++) {
      Part part = parts.get(index);
      int[] ends = plans.get(index).ends;
      for (int batch = 0, position = 0; position < part.jobs.length; position++) {
        batch += position == ends[batch] ? 1 : 0;
        machineOf[part.jobs[position]] = part.machine;
        batchOf[part.jobs[position]] = batch;
      }
    }
    return Plan.onMachines(order, machineOf, batchOf);
  }
}
