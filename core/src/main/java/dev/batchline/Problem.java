package dev.batchline;

import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.model.Stage;
import dev.batchline.shop.line.LineType;
import dev.batchline.spi.Job;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A line, its rules, and jobs in processing order. Immutable. Jobs and machines count from 0. */
public final class Problem {
  /** The most jobs that a problem may have. */
  public static final int MAX_JOBS = 2_000_000;

  /** The most machines that a problem may have. */
  public static final int MAX_MACHINES = 1_000;

  final Instance instance;

  private Problem(Instance instance) {
    this.instance = instance;
  }

  /** Starts a problem on an assembly line, whose last machine is the batch machine. */
  public static Builder builder(String... machines) {
    return builder(Line.ASSEMBLY, List.of(machines));
  }

  /**
   * Starts a problem on {@code line}, with machines in the order that the line describes.
   *
   * @throws InputException if the line cannot have that many machines
   */
  public static Builder builder(Line line, List<String> machines) {
    return new Builder(line, List.copyOf(machines));
  }

  /** Returns how jobs move through the shop. */
  public Line line() {
    return instance.shop.line();
  }

  /** Returns how long a batch machine works on a batch. */
  public Batching batching() {
    return instance.shop.batching();
  }

  /** Returns the machines' names. */
  public List<String> machines() {
    return instance.shop.machines();
  }

  /** Returns the number of jobs, which is at least 1. */
  public int jobCount() {
    return instance.jobs;
  }

  /** Returns a job's name, dates and weight. */
  public Job job(int job) {
    return instance.job(Objects.checkIndex(job, instance.jobs));
  }

  /** Returns the time that a job takes on a machine. */
  public BigDecimal time(int job, int machine) {
    return instance.times.machines().get(machine).get(job);
  }

  /** Returns whether any job has a due date. */
  public boolean hasDueDates() {
    return instance.times.due().present > 0;
  }

  @Override
  public String toString() {
    return jobCount() + " jobs on the " + line() + " line " + machines();
  }

  /** Collects a problem. Its methods throw {@link InputException} for what cannot be solved. */
  public static final class Builder {
    final Line line;
    final List<String> machines;
    final List<Stage> stages = new ArrayList<>();
    Batching batching = Batching.SERIAL;
    boolean anticipatory;
    @Nullable BigDecimal setup;
    @Nullable BigDecimal capacity;
    int minBatchSize = 1;
    int maxBatchSize = Integer.MAX_VALUE;
    private final OrderBook orders;

    private Builder(Line line, List<String> machines) {
      int count = machines.size();
      if (count > MAX_MACHINES) {
        throw new InputException(
            "There are " + count + " machines; the limit is " + MAX_MACHINES + ".");
      }
      LineType type = LineType.of(line, machines);
      for (int machine = 0; machine < count; machine++) {
        stages.add(type.stage(machine));
      }
      this.line = line;
      this.machines = machines;
      orders = new OrderBook(machines);
    }

    /** Sets the setup of jobs that have none of their own. Required if there are such jobs. */
    public Builder setup(Number setup) {
      this.setup = Decimals.nonNegative(setup, "setup", "a batch");
      return this;
    }

    /** Sets how long a batch machine works on a batch; the default is serial. */
    public Builder batching(Batching batching) {
      this.batching = Objects.requireNonNull(batching, "batching");
      return this;
    }

    /** Sets whether a setup may run before its batch has arrived; by default it may not. */
    public Builder anticipatorySetup(boolean anticipatory) {
      this.anticipatory = anticipatory;
      return this;
    }

    /** Limits the sum of the sizes in a batch. */
    public Builder capacity(Number capacity) {
      this.capacity = Decimals.nonNegative(capacity, "capacity", "a batch");
      return this;
    }

    /** Sets the fewest jobs that a batch may hold. */
    public Builder minBatchSize(int jobs) {
      minBatchSize = atLeastOne(jobs, "minimum");
      return this;
    }

    /** Sets the most jobs that a batch may hold. */
    public Builder maxBatchSize(int jobs) {
      maxBatchSize = atLeastOne(jobs, "maximum");
      return this;
    }

    private static int atLeastOne(int jobs, String which) {
      if (jobs < 1) {
        throw new InputException("The " + which + " batch size is " + jobs + "; give 1 or more.");
      }
      return jobs;
    }

    /** Appends a job. Names are for people only, and need not differ. */
    public Builder add(Order order) {
      orders.add(order);
      return this;
    }

    /** Returns the problem as it stands. The builder can go on being used. */
    public Problem build() {
      if (minBatchSize > maxBatchSize) {
        throw new InputException(
            "The minimum batch size, "
                + minBatchSize
                + ", is above the maximum, "
                + maxBatchSize
                + "; change one of them.");
      }
      return new Problem(orders.toInstance(this));
    }
  }
}
