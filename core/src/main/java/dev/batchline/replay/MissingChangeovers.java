package dev.batchline.replay;

import dev.batchline.InputException;
import dev.batchline.model.Changeovers;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import dev.batchline.model.jobshop.JobShop;
import dev.batchline.model.jobshop.Options;
import dev.batchline.model.jobshop.Workstation;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

  /** In a job shop, any family that a machine can do may follow any other. */
  public static void refuseIn(JobShop shop) {
    MissingChangeovers check = new MissingChangeovers(shop.orders());
    List<BitSet> families = Stream.generate(BitSet::new).limit(shop.stations().size()).toList();
    Options options = shop.options();
    for (int option = 0; option < options.first[shop.steps().count]; option++) {
      families.get(options.machine[option]).set(shop.steps().family[options.step[option]]);
    }
    for (Workstation station : shop.stations()) {
      BitSet own = families.get(station.index());
      if (station.changeovers().hasMissingPairs()) {
        IntStream.concat(IntStream.of(station.spec().initialFamily()), own.stream())
            .takeWhile(from -> check.missing.size() <= MOST_LISTED)
            .forEach(
                from ->
                    own.stream()
                        .forEach(
                            to -> check.change(station.changeovers(), shop.families(), from, to)));
      }
    }
    check.refuse();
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
    change(instance.shop.changeovers(), instance.traits.familyNames(), from, to);
  }

  private void change(Changeovers table, List<String> names, int from, int to) {
    if (table.isMissing(from, to)) {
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
