package dev.batchline;

import dev.batchline.dp.state.Pruning;
import dev.batchline.model.Decimals;
import dev.batchline.search.anneal.SearchOptions;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.Objective;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best batching. A solver is immutable, keeps nothing between solves, and may be shared
 * by any number of threads.
 *
 * <p>Reaching a limit is a normal result. When the time limit passes, the solve is cancelled, the
 * calling thread is interrupted or the heap would fill, {@code solve} returns the best schedule so
 * far with a true bound. Otherwise the same input gives the same schedule.
 */
public final class Solver {
  private static final Duration DEFAULT_SEARCH_TIME = Duration.ofSeconds(10);
  private static final Duration DEFAULT_PROMISE_TIME = Duration.ofMillis(1500);
  private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);
  private static final int MAX_THREADS = 1024;

  final Algorithm algorithm;
  final boolean resequence;
  final long steps;
  final Pruning pruning;
  final SearchOptions search;
  final @Nullable Consumer<? super Progress> listener;
  final Cancellation cancellation;
  final @Nullable BigDecimal movePrice;

  private final @Nullable Duration timeLimit;

  private Solver(Builder builder) {
    algorithm = builder.algorithm;
    listener = builder.listener;
    cancellation = builder.cancellation;
    movePrice = builder.movePrice;
    steps = builder.steps;
    pruning = builder.pruning;
    resequence = builder.resequence;
    timeLimit = builder.timeLimit;
    search =
        new SearchOptions(builder.keepFirst, builder.seed, builder.iterations, builder.threads);
  }

  /** Takes how long the solve runs if neither its time nor its iterations are limited. */
  long nanos(Duration byDefault) {
    Duration limit = timeLimit;
    if (limit == null) {
      limit = search.iterations() == Long.MAX_VALUE ? byDefault : FOREVER;
    }
    return limit.compareTo(FOREVER) > 0 ? Long.MAX_VALUE : limit.toNanos();
  }

  /**
   * Returns a solver that keeps the given order and, unless jobs have a choice of machine, runs
   * until it has a proof.
   */
  public static Solver create() {
    return builder().build();
  }

  /** Starts a solver with other settings. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Minimises an objective of jobs or of batches, or a sum of them.
   *
   * @throws InputException if the objective does not apply, its values overflow, or the chosen
   *     algorithm cannot take the problem
   * @throws ObjectiveException if the objective throws or visibly breaks its contract
   */
  public Result solve(Problem problem, Criterion criterion) {
    return run(problem, criterion, null, false).get(0);
  }

  /** Lets the cost of a job be written in place, as {@code (job, completion) -> ...}. */
  public Result solve(Problem problem, Objective objective) {
    return solve(problem, (Criterion) objective);
  }

  /**
   * Minimises {@code then} among the optima of {@code criterion}, and throws as {@link
   * #solve(Problem, Criterion)} does.
   */
  public Result solve(Problem problem, Criterion criterion, Criterion then) {
    return run(problem, criterion, Objects.requireNonNull(then, "then"), false).get(0);
  }

  /**
   * Finds one plan for each pair of values that no plan betters in both criteria, and throws as
   * {@link #solve(Problem, Criterion)} does.
   */
  public Tradeoff tradeoff(Problem problem, Criterion criterion, Criterion against) {
    List<Result> results =
        run(problem, criterion, Objects.requireNonNull(against, "against"), true);
    Result first = results.get(0);
    return new Tradeoff(first, first.schedule().isPresent() ? List.copyOf(results) : List.of());
  }

  /**
   * Finds the earliest completion for one order of a job shop with a previous plan that makes no
   * other order late, or later if it is late already. That completion is the result's value.
   * Without a limit on time or iterations, it takes 1.5 seconds.
   *
   * @throws InputException if there is no such order, or no previous plan
   */
  public Result promise(Problem problem, String order) {
    Criterion completion = JobShopSolve.completionOf(order);
    return JobShopSolve.promise(
        new Solve.Request(this, problem, completion, null, false, DEFAULT_PROMISE_TIME), order);
  }

  /**
   * Returns the result of each plan, the best in the first criterion last; or one without a plan.
   */
  private List<Result> run(
      Problem problem, Criterion first, @Nullable Criterion second, boolean tradeoff) {
    boolean searches = resequence || problem.jobShop != null || problem.instance.hasMachineChoice();
    Duration time = searches ? DEFAULT_SEARCH_TIME : FOREVER;
    Solve.Request request = new Solve.Request(this, problem, first, second, tradeoff, time);
    return problem.jobShop == null
        ? new LineSolve(request, problem).run()
        : JobShopSolve.run(request, problem.jobShop);
  }

  /** Collects a solver's settings. Its methods throw {@link InputException} for a bad value. */
  public static final class Builder {
    private Algorithm algorithm = Algorithm.AUTO;
    private @Nullable Duration timeLimit;
    private @Nullable Consumer<? super Progress> listener;
    private Cancellation cancellation = new Cancellation();
    private @Nullable BigDecimal movePrice;
    private boolean resequence;
    private int keepFirst;
    private long seed = 1;
    private long iterations = Long.MAX_VALUE;
    private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

    // For tests and benchmarks: a limit that counts steps, if 0 or more, and the rules to use.
    long steps = -1;
    Pruning pruning = Pruning.ALL;

    private Builder() {}

    /** Chooses the exact method; the default is {@link Algorithm#AUTO}. */
    public Builder algorithm(Algorithm algorithm) {
      this.algorithm = Objects.requireNonNull(algorithm, "algorithm");
      return this;
    }

    /**
     * Limits the time of each solve. By default there is no limit, except that a search over orders
     * or machines without {@link #iterations} takes 10 seconds.
     */
    public Builder timeLimit(Duration limit) {
      if (limit.isNegative()) {
        throw new InputException("The time limit is " + limit + "; give 0 or more.");
      }
      timeLimit = limit;
      return this;
    }

    /** Calls {@code listener} about ten times a second in a long solve, never twice at once. */
    public Builder onProgress(Consumer<? super Progress> listener) {
      this.listener = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /** Has every solve end, with its best schedule so far, once {@code handle} is cancelled. */
    public Builder cancellation(Cancellation handle) {
      cancellation = Objects.requireNonNull(handle, "handle");
      return this;
    }

    /**
     * Sets whether the order of the jobs is searched too. The settings below apply then, and where
     * jobs have a choice of batch machine.
     */
    public Builder resequence(boolean resequence) {
      this.resequence = resequence;
      return this;
    }

    /** Leaves the first {@code jobs} jobs in their places; their batching stays free. */
    public Builder keepFirst(int jobs) {
      keepFirst = (int) atLeast(0, jobs, "number of jobs to keep");
      return this;
    }

    /**
     * Sets what the objective must gain for each step that is moved from a job shop's previous
     * plan. By default the solver chooses a price, unless the objective has a term for moved steps.
     */
    public Builder movePrice(Number price) {
      movePrice = Decimals.nonNegative(price, "price", "a moved step");
      return this;
    }

    /** Seeds the search; the default is 1. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Stops after this many iterations. With the same seed and threads, a search then repeats. */
    public Builder iterations(long iterations) {
      this.iterations = atLeast(0, iterations, "number of iterations");
      return this;
    }

    /** Sets the number of threads, up to 1,024; the default is one for each core. */
    public Builder threads(int threads) {
      if (threads > MAX_THREADS) {
        throw new InputException(
            "The number of threads is " + threads + "; give at most " + MAX_THREADS + ".");
      }
      this.threads = (int) atLeast(1, threads, "number of threads");
      return this;
    }

    private static long atLeast(int least, long value, String what) {
      if (value < least) {
        throw new InputException("The " + what + " is " + value + "; give " + least + " or more.");
      }
      return value;
    }

    /** Returns the solver. */
    public Solver build() {
      if (resequence && algorithm == Algorithm.BLOCKS) {
        throw new InputException(
            "The blocks algorithm batches a fixed order; use auto to resequence.");
      }
      return new Solver(this);
    }
  }
}
