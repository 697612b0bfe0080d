package dev.batchline.search.line;

import dev.batchline.Limit;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.LowerBound;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.model.Instance;
import dev.batchline.model.JobSort;
import dev.batchline.model.Plan;
import dev.batchline.search.anneal.Incumbent;
import dev.batchline.search.anneal.RoundLengths;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.anneal.SearchOptions;
import dev.batchline.search.anneal.SearchThreads;
import dev.batchline.search.line.plan.Candidate;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.plan.Slots;
import dev.batchline.search.line.timing.Evaluator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * Searches groups of machines that share no job one by one, and side by side.
 *
 * <p>With fixed ready times such groups do not affect each other. A sum is then least when each
 * group's part is, and among those plans so is a second objective; one maximum is the largest of
 * the groups' least. So each group has its own search, bound and proof. The time goes to the groups
 * that have lately gained most for their moves or, under a maximum, to those that set it.
 */
final class SeparateMachines {
  private static final double PREPARE_SHARE = 0.4;
  private static final double PROOF_SHARE = 0.7;

  /** The rest is for cutting the last orders exactly. */
  private static final double ANNEAL_SHARE = 0.93;

  /**
   * What a group is expected to gain of the gap to its bound, so that none is given up for good.
   */
  private static final double HOPE = 0.002;

  private static final class Group {
    final int[] jobs;
    final PlanSearch search;
    double lastGain = Double.MAX_VALUE;
    double moves = 1;

    Group(int[] jobs, PlanSearch search) {
      this.jobs = jobs;
      this.search = search;
    }

    double value() {
      return search.best().isFeasible() ? (double) search.best().value() : Double.MAX_VALUE;
    }

    double promise() {
      Candidate best = search.best();
      double gap =
          best.isFeasible() ? (double) best.value() - (double) search.bound() : Float.MAX_VALUE;
      return (lastGain + HOPE * (gap + 1)) / moves;
    }
  }

  private final SearchSpace space;
  private final Goal goal;
  private final SearchOptions options;
  private final SearchClock clock;
  private final List<Group> groups = new ArrayList<>();

  SeparateMachines(
      SearchSpace space, List<int[]> jobsOfGroups, SearchOptions options, SearchClock clock) {
    this.space = space;
    this.options = options;
    this.clock = clock;
    goal = space.goal;
    int threads = Math.max(1, options.threads() / jobsOfGroups.size());
    for (int[] jobs : jobsOfGroups) {
      Goal own = goalOf(jobs);
      SearchClock ownClock = clock.part(clock.isTimed, false, 0);
      ownClock.allowUntil(clock.after(0.1 * jobs.length / space.jobs));
      SearchOptions ownOptions =
          new SearchOptions(
              own.keptFirst(), options.seed() + jobs[0], options.iterations(), threads);
      groups.add(
          new Group(
              jobs, new PlanSearch(new Evaluator(new SearchSpace(own)), ownOptions, ownClock)));
    }
    groups.sort(Comparator.comparingInt(group -> group.jobs.length));
  }

  /** Returns the jobs of each group; none where searching them apart is not sound. */
  static List<int[]> groups(SearchSpace space) {
    Goal goal = space.goal;
    // Under a first maximum, a group below it may trade its own for the second objective.
    if (space.sequences == 1
        || !SearchSpace.SCOPE.covers(goal)
        || goal.has(Feature.MAXIMUM_TERMS)
        || (goal.has(Feature.MAXIMUM) && goal.second() != null)) {
      return List.of();
    }
    int[] leader = JobSort.given(space.instance.shop.batchMachines().size());
    Instance instance = space.instance;
    for (int[] list :
        IntStream.range(0, space.jobs).mapToObj(instance::machinesOf).distinct().toList()) {
      Arrays.stream(list).forEach(machine -> leader[root(leader, machine)] = root(leader, list[0]));
    }
    return instance.groups(job -> root(leader, instance.machinesOf(job)[0]));
  }

  private static int root(int[] leader, int machine) {
    while (leader[machine] != machine) {
      leader[machine] = leader[leader[machine]];
      machine = leader[machine];
    }
    return machine;
  }

  private Goal goalOf(int[] jobs) {
    Goal selected = goal.select(space.reduced.select(jobs), jobs);
    int kept = (int) Arrays.stream(jobs).filter(job -> job < space.kept).count();
    return new Goal(selected.instance(), selected.first(), selected.second(), false, kept);
  }

  Resequencer.Resequenced solve() {
    long end = clock.after(ANNEAL_SHARE);
    try {
      each(
          groups,
          clock.after(PREPARE_SHARE),
          group -> {
            group.search.solveGivenOrder();
            group.search.prepare(true);
          });
      long proofsEnd = clock.after(PROOF_SHARE);
      List<Group> small =
          open().stream().filter(group -> group.search.exhaustive.isWorthTrying()).toList();
      SearchThreads.map(
          small,
          options.threads(),
          clock,
          group -> {
            group.search.clock.allowUntil(proofsEnd);
            group.search.anneal(1);
            group.search.prove(1);
            return group;
          });
      anneal(end);
      each(open(), clock.limit(), group -> group.search.finish());
    } catch (Budget.Spent | OutOfMemoryError e) {
      clock.budget.reach(Limit.MEMORY);
    }
    return found();
  }

  /** Gives each group a share of the time until {@code end} by its number of jobs. */
  private void each(List<Group> some, long end, Consumer<Group> step) {
    double all = some.stream().mapToInt(group -> group.jobs.length).sum();
    double span = (double) (end - clock.now());
    SearchThreads.map(
        some,
        options.threads(),
        clock,
        group -> {
          double share = Math.min(1, options.threads() * (double) group.jobs.length / all);
          group.search.clock.allowUntil(
              end == SearchClock.NEVER ? end : Math.min(end, clock.now() + (long) (share * span)));
          step.accept(group);
          return group;
        });
    if (groups.stream().allMatch(group -> group.search.best().isFeasible())) {
      List<Candidate> parts = bestParts();
      long thenValue =
          parts.stream()
              .mapToLong(Candidate::thenValue)
              .reduce(
                  0, goal.second() == null || goal.second().jobs().isSum ? Long::sum : Math::max);
      clock.found(
          new Incumbent(
              combined(group -> group.search.best().value()), thenValue, () -> joined(parts)));
    }
  }

  private void anneal(long end) {
    double all =
        (double) options.iterations() * RoundLengths.MOVES_AN_ITERATION * options.threads();
    for (double left = all; left >= 1 && !clock.isPast(end); ) {
      List<Group> open = open();
      Comparator<Group> byPromise = Comparator.comparingDouble(group -> -group.promise());
      Comparator<Group> byValue = Comparator.comparingDouble(group -> -group.value());
      open.sort(goal.has(Feature.MAXIMUM) ? byValue.thenComparing(byPromise) : byPromise);
      int count = Math.max(options.threads(), goal.has(Feature.MAXIMUM) ? 0 : open.size() / 4);
      List<Group> chosen = open.subList(0, Math.min(open.size(), count));
      // Where other groups wait, they get their turn before the end.
      double share = chosen.size() < open.size() ? 0.25 : 1;
      long most = (long) Math.ceil(share * left / Math.max(1, chosen.size()));
      long until =
          end == SearchClock.NEVER
              ? end
              : clock.now() + (long) (share * (double) (end - clock.now()));
      AtomicLong spent = new AtomicLong();
      each(chosen, until, group -> spent.addAndGet(playRound(group, most)));
      if (spent.get() == 0) {
        return;
      }
      left -= (double) spent.get();
      clock.count((double) spent.get() / all);
    }
  }

  private static long playRound(Group group, long mostMoves) {
    double before = (double) group.search.best().value();
    long moves = group.search.playRound(mostMoves);
    group.lastGain = Math.max(0, before - (double) group.search.best().value());
    group.moves += (double) moves;
    return moves;
  }

  /** Returns the groups in which a better plan would be a better plan of the whole. */
  private List<Group> open() {
    long bound =
        goal.has(Feature.MAXIMUM) ? combined(group -> group.search.bound()) : Long.MIN_VALUE;
    List<Group> open = new ArrayList<>();
    for (Group group : groups) {
      Candidate best = group.search.best();
      if (group.search.isProved() && !best.isFeasible()) {
        return new ArrayList<>();
      }
      if (!group.search.isProved() && !(best.isFeasible() && best.value() <= bound)) {
        open.add(group);
      }
    }
    return open;
  }

  private long combined(ToLongFunction<Group> value) {
    return groups.stream().mapToLong(value).reduce(goal.costs().empty(), goal.costs()::combine);
  }

  private Resequencer.Resequenced found() {
    boolean hasGivenValue =
        groups.stream().allMatch(group -> group.search.givenOrderValue() != null);
    Long given =
        hasGivenValue
            ? combined(group -> Objects.requireNonNull(group.search.givenOrderValue()))
            : null;
    ValuedPlan plan =
        groups.stream().allMatch(group -> group.search.best().isFeasible())
            ? Objects.requireNonNull(PlanTimes.valued(goal, joined(bestParts())))
            : null;
    Outcome outcome =
        open().isEmpty()
            ? Outcome.proved(goal, plan, Resequencer.NAME)
            : Outcome.unproved(goal, plan, Resequencer.NAME)
                .atLeast(new LowerBound(goal, combined(group -> group.search.bound())));
    return new Resequencer.Resequenced(outcome, given);
  }

  private List<Candidate> bestParts() {
    return groups.stream().map(group -> group.search.best()).toList();
  }

  private Plan joined(List<Candidate> parts) {
    long[] slots = new long[space.jobs];
    int position = 0;
    for (int index = 0; index < parts.size(); index++) {
      int[] jobs = groups.get(index).jobs;
      for (long slot : parts.get(index).slots()) {
        slots[position++] =
            Slots.of(jobs[Slots.job(slot)], Slots.machine(slot), Slots.isLast(slot));
      }
    }
    return Slots.toPlan(new Evaluator(space).byEnd(slots), space.instance, space.kept);
  }
}
