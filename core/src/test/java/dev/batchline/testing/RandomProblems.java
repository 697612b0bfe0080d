package dev.batchline.testing;

import dev.batchline.Batching;
import dev.batchline.Handover;
import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Seeded problems of every load, rich in zeros and ties. In some, a few weights or times dwarf the
 * rest, which shows up any rounding. The first job has a due date.
 */
public final class RandomProblems {
  public static final List<Line> LINES =
      List.of(Line.ASSEMBLY, Line.DISASSEMBLY, Line.FLOW, Line.FABRICATION);

  /** What a problem may have beyond the paper's model. */
  public enum Feature {
    PARALLEL,
    ANTICIPATORY,
    JOB_SETUPS,
    RELEASES,
    DEADLINES,
    FAMILIES,
    CAPACITY,
    MIN_SIZE,
    MAX_SIZE,
    MAX_TIME,
    CHANGEOVERS,
    JOB_HANDOVER,
    DOWNTIME,
    CUTS,
    /** Several batch machines, of which each job has one. */
    ASSIGNED,
    /** With {@link #ASSIGNED}, some jobs may use more than one. */
    MACHINE_CHOICE;

    /** Returns the features from the first up to this one. */
    public Feature[] andBefore() {
      return EnumSet.range(PARALLEL, this).toArray(new Feature[0]);
    }
  }

  private RandomProblems() {}

  /** Returns a problem of 1 to {@code maxJobs} jobs on any line, with rules on batches. */
  public static Problem any(Random random, int maxJobs) {
    Line line = LINES.get(random.nextInt(4));
    return of(
        random, line, 1 + random.nextInt(maxJobs), some(random, Feature.MAX_TIME.andBefore()));
  }

  /** Like {@link #any}, with every feature that leaves no choice of machine. */
  public static Problem anyShop(Random random, int maxJobs) {
    Line line = random.nextBoolean() ? Line.ASSEMBLY : LINES.get(random.nextInt(4));
    return of(
        random, line, 1 + random.nextInt(maxJobs), some(random, Feature.ASSIGNED.andBefore()));
  }

  /** Returns a random subset, which is as often sparse as dense. */
  public static Set<Feature> some(Random random, Feature... features) {
    Set<Feature> chosen = EnumSet.noneOf(Feature.class);
    double share = random.nextDouble() * 0.7;
    for (Feature feature : features) {
      if (random.nextDouble() < share) {
        chosen.add(feature);
      }
    }
    return chosen;
  }

  /** The same, of the features under which labels are kept by their offsets. */
  public static Set<Feature> someWithOffsets(Random random) {
    return some(
        random,
        Feature.ANTICIPATORY,
        Feature.RELEASES,
        Feature.DEADLINES,
        Feature.FAMILIES,
        Feature.CAPACITY,
        Feature.MAX_SIZE,
        Feature.MAX_TIME,
        Feature.CHANGEOVERS,
        Feature.CUTS);
  }

  /** Leaves out the features that the line does not model. */
  public static Problem of(Random random, Line line, int jobs, Set<Feature> features) {
    return of(random, line, jobs, features, random.nextInt(5) == 0 ? 2 : 0);
  }

  /** The same with times of up to about 10^16, at which some objectives overflow. */
  public static Problem huge(Random random, Line line, int jobs, Set<Feature> features) {
    return of(random, line, jobs, features, -4 - random.nextInt(8));
  }

  /** Takes the decimal places of the times. */
  private static Problem of(Random random, Line line, int jobs, Set<Feature> features, int scale) {
    int machines =
        switch (line) {
          case JOB_SHOP -> throw new IllegalArgumentException("no line");
          case ASSEMBLY -> 1 + random.nextInt(4);
          case DISASSEMBLY, FLOW -> 2 + random.nextInt(3);
          case FABRICATION -> 3;
        };

    int unit = pick(random, 1, 1, 3, 30, 1000);
    int common = unit * pick(random, 1, 2, 4);
    int[] longest = new int[machines];
    for (int machine = 0; machine < machines; machine++) {
      longest[machine] = random.nextBoolean() ? common : unit * pick(random, 1, 2, 3, 4);
    }
    int setup = random.nextInt(unit * pick(random, 1, 2, 3, 10) + 1);
    int pace = IntStream.of(longest).max().orElseThrow();
    int slack = 1 + (pace + setup) * pick(random, 1, 3, 6, 1 + jobs / 4);
    int zeros = pick(random, 0, 0, 1, 4);
    // A squared tardiness must still fit in 64 bits.
    int longestOutlier = random.nextInt(6) == 0 ? 500_000 / jobs : 0;
    int heaviestOutlier = random.nextInt(4) == 0 ? 10_000_000 : 0;
    int heaviest = heaviestOutlier > 0 ? pick(random, 5, 100, 100_000) : 5;

    List<String> names = IntStream.range(0, machines).mapToObj(machine -> "m" + machine).toList();
    Problem.Builder problem = rules(random, Problem.builder(line, names), features);
    problem.setup(BigDecimal.valueOf(setup, scale));
    boolean several = features.contains(Feature.ASSIGNED) && line == Line.ASSEMBLY;
    List<String> batchMachines =
        several
            ? ShopFeatures.machines(random, problem, features.contains(Feature.MIN_SIZE) ? 3 : 1)
            : line == Line.FLOW
                ? names
                : List.of(names.get(line == Line.ASSEMBLY ? machines - 1 : 0));
    if (features.contains(Feature.CHANGEOVERS)) {
      ShopFeatures.changeovers(random, problem, pace + setup, scale);
    }
    if (features.contains(Feature.DOWNTIME) && line != Line.FABRICATION) {
      ShopFeatures.downtime(random, problem, batchMachines, pace + setup, jobs, scale);
    }
    if (features.contains(Feature.JOB_HANDOVER)
        && !features.contains(Feature.PARALLEL)
        && line != Line.FABRICATION) {
      problem.handover(Handover.JOB);
    }
    long clock = 0;
    int family = 0;
    for (int job = 0; job < jobs; job++) {
      Number[] times = new Number[machines];
      for (int machine = 0; machine < machines; machine++) {
        int time = random.nextInt(10) < zeros ? 0 : random.nextInt(longest[machine] + 1);
        times[machine] = BigDecimal.valueOf(time + outlier(random, longestOutlier), scale);
      }
      clock += random.nextInt(pace + 1) + (line == Line.FABRICATION ? unit : 0);
      int weight = random.nextInt(heaviest + 1) + outlier(random, heaviestOutlier);
      Order order =
          Order.of("J" + (job + 1), times)
              .withWeight(BigDecimal.valueOf(weight, Math.max(0, scale / 2)))
              .withSize(random.nextInt(5));
      if (job == 0 || random.nextInt(8) > 0) {
        order = order.withDue(BigDecimal.valueOf(clock - unit + random.nextInt(slack), scale));
      }
      if (features.contains(Feature.DEADLINES) && random.nextInt(3) == 0) {
        long room = (pace + setup) * (1L + machines) + job * (long) setup / 3;
        order = order.withDeadline(BigDecimal.valueOf(clock + room + random.nextInt(slack), scale));
      }
      if (features.contains(Feature.RELEASES) && random.nextBoolean()) {
        long release = Math.max(0, clock + pace - random.nextInt(slack));
        order = order.withRelease(BigDecimal.valueOf(release, scale));
      }
      if (features.contains(Feature.JOB_SETUPS) && random.nextBoolean()) {
        order = order.withSetup(BigDecimal.valueOf(random.nextInt(2 * setup + 2), scale));
      }
      if (features.contains(Feature.MAX_TIME) && random.nextInt(3) == 0) {
        order =
            order.withMaxTime(
                BigDecimal.valueOf(
                    pace / 2 + random.nextInt(3 * pace + 1) + (jobs > 10 ? pace / 2 + 1 : 0),
                    scale));
      }
      if (features.contains(Feature.FAMILIES) || features.contains(Feature.CHANGEOVERS)) {
        family = random.nextInt(5) == 0 && job % 3 == 0 ? random.nextInt(3) : family;
        order = order.withFamily("F" + family);
      }
      if (features.contains(Feature.CHANGEOVERS) && jobs <= 10 && random.nextInt(3) == 0) {
        family = random.nextInt(3);
        order = order.withFamily("F" + family);
      }
      if (features.contains(Feature.CUTS) && random.nextInt(jobs <= 10 ? 4 : 12) == 0) {
        order =
            order.withCutBefore(
                job == 0 || random.nextBoolean() ? Order.Cut.FORCED : Order.Cut.FORBIDDEN);
      }
      if (several) {
        String machine = batchMachines.get(random.nextInt(batchMachines.size()));
        boolean choice = features.contains(Feature.MACHINE_CHOICE) && random.nextInt(4) > 0;
        order =
            order.withMachines(
                choice
                    ? batchMachines.subList(batchMachines.indexOf(machine), batchMachines.size())
                    : List.of(machine));
      }
      problem.add(order);
    }
    return problem.build();
  }

  private static Problem.Builder rules(
      Random random, Problem.Builder problem, Set<Feature> features) {
    problem.batching(features.contains(Feature.PARALLEL) ? Batching.PARALLEL : Batching.SERIAL);
    problem.anticipatorySetup(features.contains(Feature.ANTICIPATORY));
    int least = features.contains(Feature.MIN_SIZE) ? pick(random, 2, 2, 3) : 1;
    problem.minBatchSize(least);
    if (features.contains(Feature.MAX_SIZE)) {
      problem.maxBatchSize(least + pick(random, 0, 1, 2, 3, 8));
    }
    if (features.contains(Feature.CAPACITY)) {
      problem.capacity(least * pick(random, 3, 4, 5, 8, 20));
    }
    return problem;
  }

  /** Returns 0 or, now and then, a number of any order of magnitude up to {@code most}. */
  private static int outlier(Random random, int most) {
    return most > 0 && random.nextInt(4) == 0
        ? random.nextInt(1 + (most >> random.nextInt(12)))
        : 0;
  }

  private static int pick(Random random, int... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
