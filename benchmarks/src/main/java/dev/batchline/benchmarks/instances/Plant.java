package dev.batchline.benchmarks.instances;

import dev.batchline.Machine;
import dev.batchline.Problem;
import java.util.List;
import java.util.stream.IntStream;

/** Shops with changeovers, downtime or several batch machines. */
public enum Plant implements Workload {
  /** The busy load, in campaigns of 1 to 40 jobs. */
  CAMPAIGNS,
  /** The busy load, with a stop of 20 to 100 somewhere in the time of every 20 jobs. */
  DOWNTIME,
  /** Each job has one of 50 machines, and arrives so that work fills 80% of their time. */
  ASSIGNED,
  /** Jobs of any family, in order of their due dates, may use any of 20 machines. */
  MACHINE_CHOICE;

  private static final int FAMILIES = 20;

  @Override
  public Problem problem(int jobs, long seed) {
    // The load draws from the seed itself.
    Dice random = new Dice(~seed);
    return switch (this) {
      case CAMPAIGNS -> campaigns(AssemblyLoad.BUSY.rows(jobs, seed), random);
      case DOWNTIME -> downtime(AssemblyLoad.BUSY.rows(jobs, seed), random);
      case ASSIGNED -> assigned(jobs, random);
      case MACHINE_CHOICE -> machineChoice(jobs, random);
    };
  }

  /** Returns the time of a change of family, from 10 to 100, which is the same for every seed. */
  public static int changeover(String from, String to) {
    long pair = (long) Integer.parseInt(from) * FAMILIES + Integer.parseInt(to);
    return from.equals(to) ? 0 : new Dice(pair).between(10, 100);
  }

  private static Problem campaigns(List<AssemblyLoad.Row> rows, Dice random) {
    Problem.Builder problem = withChangeovers(AssemblyLoad.BUSY.line());
    int family = 0;
    for (int job = 0, end = 0; job < rows.size(); job++) {
      if (job == end) {
        end += random.between(1, 40);
        family = (family + random.between(1, FAMILIES - 1)) % FAMILIES;
      }
      problem.add(rows.get(job).toOrder(job).withFamily(Integer.toString(family)));
    }
    return problem.build();
  }

  private static Problem downtime(List<AssemblyLoad.Row> rows, Dice random) {
    Problem.Builder problem = AssemblyLoad.BUSY.line();
    for (int job = 0; job < rows.size(); job++) {
      problem.add(rows.get(job).toOrder(job));
      if (job % 20 == 0) {
        long from = job * 101L / 2 + random.below(900);
        problem.downtime(from, from + random.between(20, 100));
      }
    }
    return problem.build();
  }

  private static Problem assigned(int jobs, Dice random) {
    List<String> names = ShopCase.names(50);
    Problem.Builder problem = sideBySide(names).setup(ShopCase.SETUP);
    for (int job = 0; job < jobs; job++) {
      long release = job * 63L / names.size();
      problem.add(
          ShopCase.order(job, 1, random)
              .withMachines(List.of(names.get(random.between(0, names.size() - 1))))
              .withRelease(release)
              .withDue(release + random.between(100, 1000))
              .withWeight(random.between(1, 10)));
    }
    return problem.build();
  }

  /** The due dates leave time for about one changeover in every four jobs. */
  private static Problem machineChoice(int jobs, Dice random) {
    List<String> names = ShopCase.names(20);
    Problem.Builder problem = withChangeovers(sideBySide(names).setup(0));
    for (int job = 0; job < jobs; job++) {
      problem.add(
          ShopCase.order(job, 1, random)
              .withFamily(Long.toString(random.below(FAMILIES)))
              .withDue(100 + job * 65L / names.size()));
    }
    return problem.build();
  }

  private static Problem.Builder sideBySide(List<String> names) {
    return Problem.builder("assembly").batchMachines(names.stream().map(Machine::named).toList());
  }

  private static Problem.Builder withChangeovers(Problem.Builder problem) {
    List<String> families = IntStream.range(0, FAMILIES).mapToObj(Integer::toString).toList();
    for (String from : families) {
      families.forEach(to -> problem.changeover(from, to, changeover(from, to)));
    }
    return problem;
  }
}
