package dev.batchline.search;

import dev.batchline.Line;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Tries the dispatch rules that suit the data, the most promising first, on all threads. */
final class Starts {
  private static final double[] WARNINGS = {8, 1, 64, 512};
  private static final double[] PACES = {1, 1.1, 1.3};

  private final Floor floor;
  private final Instance instance;
  private final List<Supplier<int[]>> rules = new ArrayList<>();

  /** A job's time, mostly on the busiest machines. */
  private final double[] length;

  private Starts(Floor floor) {
    this.floor = floor;
    instance = floor.instance;
    length = lengths(16);
  }

  /**
   * Returns the best plan that the rules give by {@code until}, or {@code given} if it is better.
   */
  static Candidate best(
      List<Worker> workers, Candidate given, Bounds bounds, Clock clock, long until) {
    Judge leader = workers.get(0).judge;
    Starts starts = new Starts(leader.floor);
    starts.list(new Dispatcher(leader.floor, leader.costs.source, bounds.value(), clock, until));
    if (leader.then != null) {
      starts.listByCost(
          new Dispatcher(leader.floor, leader.then.source, bounds.thenValue(), clock, until));
    }
    int size = Math.min(workers.size(), starts.rules.size());
    Candidate best = given;
    for (Candidate result :
        Crew.run(
            size,
            clock,
            member -> starts.share(member, size, workers.get(member).judge, given, clock, until))) {
      best = best.orBetter(result);
    }
    return best;
  }

  private Candidate share(
      int member, int members, Judge judge, Candidate given, Clock clock, long until) {
    Cutter cutter = new Cutter(judge, clock);
    Candidate best = given;
    for (int rule = member; rule < rules.size() && !clock.isPast(until); rule += members) {
      int[] order = Ranking.given(floor.jobs);
      System.arraycopy(rules.get(rule).get(), 0, order, floor.kept, floor.jobs - floor.kept);
      best = best.orBetter(cutter.best(order, floor.kept, until));
      clock.found(best);
    }
    return best;
  }

  private void list(Dispatcher dispatcher) {
    long[] deadline = instance.times.deadline().values;
    if (instance.hasDeadlines()) {
      // A rule that expects too fast a line serves a late release too late.
      double[] slow = instance.times.release().max == 0 ? length : paced(PACES[PACES.length - 1]);
      rules.add(() -> dispatcher.byKey(slow, job -> (double) deadline[job]));
    }
    listByCost(dispatcher);
    rules.add(() -> dispatcher.byKey(length, job -> job));
    rules.add(() -> dispatcher.byKey(length, this::johnson));
    if (instance.shop.parallel() || !instance.times.setup().isConstant()) {
      // Like jobs together: a batch lasts as long as its longest.
      rules.add(() -> dispatcher.byKey(length, this::sharedTime));
    }
    if (instance.shop.capacity() != Column.ABSENT) {
      long[] size = instance.traits.size().values;
      rules.add(() -> dispatcher.alternating(job -> (double) size[job]));
    }
  }

  private void listByCost(Dispatcher dispatcher) {
    boolean dated = dispatcher.hasDueDates();
    rules.add(() -> dispatcher.byRatio(length));
    if (dated) {
      rules.add(() -> dispatcher.byDueDate(length));
    }
    for (double warning : WARNINGS) {
      for (double pace : PACES) {
        double margin = warning * floor.step;
        if (dated) {
          rules.add(() -> dispatcher.byUrgency(paced(pace), margin));
          rules.add(() -> dispatcher.givingUp(paced(pace), margin - floor.step));
        }
        if (instance.hasDeadlines()) {
          rules.add(() -> dispatcher.backwards(paced(pace), margin));
        }
      }
    }
    rules.add(() -> dispatcher.byRatio(lengths(1)));
    rules.add(() -> dispatcher.byRatio(longestTimes()));
  }

  /** Returns a mean of each job's times, in which a machine counts by this power of its load. */
  private double[] lengths(int power) {
    List<Column> machines = instance.times.machines();
    double busiest =
        machines.stream().mapToDouble(machine -> (double) machine.total).max().orElse(0);
    double[] lengths = new double[floor.jobs];
    double total = 0;
    for (Column machine : machines) {
      double share = StrictMath.pow((double) machine.total / Math.max(1, busiest), power);
      total += share * (double) machine.total;
      for (int job = 0; job < floor.jobs; job++) {
        lengths[job] += share * (double) machine.values[job];
      }
    }
    double scale = total == 0 ? 0 : busiest / total;
    // Setups and ovens are shared by a batch, whose size is not known yet.
    double sharers = floor.singles ? 1 : Math.min(instance.shop.maxBatchSize(), 8);
    long[] setup = instance.times.setup().values;
    Arrays.setAll(lengths, job -> lengths[job] * scale + (double) setup[job] / sharers);
    return lengths;
  }

  private double[] paced(double pace) {
    return Arrays.stream(length).map(each -> each * pace).toArray();
  }

  private double[] longestTimes() {
    double[] longest = new double[floor.jobs];
    for (long[] time : instance.time) {
      Arrays.setAll(longest, job -> Math.max(longest[job], (double) time[job]));
    }
    return longest;
  }

  /** Johnson's rule, on the mean times of the earlier and the later machines. */
  private double johnson(int job) {
    int machines = instance.time.length;
    int split =
        switch (instance.shop.line()) {
          case ASSEMBLY, FABRICATION -> machines - 1;
          case DISASSEMBLY -> 1;
          case FLOW -> machines / 2;
        };
    double early = 0;
    double late = 0;
    for (int machine = 0; machine < machines; machine++) {
      early += machine < split ? (double) instance.time[machine][job] : 0;
      late += machine < split ? 0 : (double) instance.time[machine][job];
    }
    early /= instance.shop.line() == Line.FABRICATION ? 1 : Math.max(1, split);
    late /= machines - split;
    return early < late ? -1 / (early + 1) : 1 / (late + 1);
  }

  private double sharedTime(int job) {
    int machine = instance.shop.line() == Line.ASSEMBLY ? instance.time.length - 1 : 0;
    long oven = instance.shop.parallel() ? instance.time[machine][job] : 0;
    return (double) (instance.times.setup().values[job] + oven);
  }
}
