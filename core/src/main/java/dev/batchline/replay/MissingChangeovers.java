package dev.batchline.replay;

import dev.batchline.InputException;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Refuses a problem or a plan in which a change can occur that the changeover table lacks. */
public final class MissingChangeovers {
  private static final int MOST_LISTED = 20;

  private final Instance instance;
  private final Set<String> missing = new LinkedHashSet<>();

  private MissingChangeovers(Instance instance) {
    this.instance = instance;
  }

  /** Checks every plan that leaves the first {@code kept} jobs in their places. */
  public static void refuseInAnyPlan(Instance instance, int kept) {
    if (instance.shop.changeovers().hasMissingPairs()) {
      MissingChangeovers check = new MissingChangeovers(instance);
      int machines = instance.shop.hasSeveralMachines() ? instance.shop.batchMachines().size() : 1;
      for (int machine = 0; machine < machines; machine++) {
        check.follow(machine, kept);
      }
      check.refuse();
    }
  }

  public static void refuseIn(Instance instance, Plan plan) {
    if (instance.shop.changeovers().hasMissingPairs()) {
      MissingChangeovers check = new MissingChangeovers(instance);
      int[] family = instance.initialFamilies();
      for (int batch = 0; batch < plan.ends.length; batch++) {
        int first = plan.job(plan.first(batch));
        if (instance.frozen == null || !instance.frozen.isRunning(first)) {
          check.change(family[plan.machine(batch)], instance.family(first));
        }
        family[plan.machine(batch)] = instance.family(plan.job(plan.ends[batch] - 1));
      }
      check.refuse();
    }
  }

  /** Follows the families that a machine may be set up for, job by job. */
  private void follow(int machine, int kept) {
    Set<Integer> last = new LinkedHashSet<>(List.of(instance.initialFamilies()[machine]));
    // The families whose changes from all of those have been checked.
    Set<Integer> checked = new HashSet<>();
    Set<Integer> free = new LinkedHashSet<>();
    for (int job = 0; job < instance.jobs && missing.size() <= MOST_LISTED; job++) {
      int family = instance.family(job);
      if (!instance.mayUse(job, machine)) {
        continue;
      }
      if (job >= kept) {
        free.add(family);
        continue;
      }
      if (checked.add(family)) {
        last.forEach(from -> change(from, family));
      }
      boolean certain = instance.machinesOf(job).length == 1;
      if (certain ? last.size() > 1 || !last.contains(family) : !last.contains(family)) {
        last = certain ? new LinkedHashSet<>() : last;
        last.add(family);
        checked = new HashSet<>();
      }
    }
    last.addAll(free);
    for (int from : last) {
      if (missing.size() <= MOST_LISTED) {
        free.forEach(to -> change(from, to));
      }
    }
  }

  private void change(int from, int to) {
    if (instance.shop.changeovers().isMissing(from, to)) {
      List<String> names = instance.traits.familyNames();
      missing.add("'" + names.get(from) + "' to '" + names.get(to) + "'");
    }
  }

  private void refuse() {
    if (!missing.isEmpty()) {
      throw new InputException(
          "The changeovers lack "
              + (missing.size() == 1 ? "a change that can occur: " : "changes that can occur: ")
              + String.join(", ", missing.stream().limit(MOST_LISTED).toList())
              + (missing.size() > MOST_LISTED ? " and more" : "")
              + ". Add each, or a change from * to * for all the others.");
    }
  }
}
