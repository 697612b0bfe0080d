package dev.batchline;

import dev.batchline.model.Changeovers;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.model.jobshop.JobShop;
import dev.batchline.spi.Job;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A line or a job shop, with its rules and its jobs. Immutable. Jobs and machines count from 0.
 *
 * <p>A <em>machine</em> is something that works on jobs. A line has one at each of its
 * <em>stages</em>, and a job has a time for each stage. Only an assembly line's last stage may have
 * several, its {@link #batchMachines}. A job shop has no stages: all its machines are batch
 * machines, and each order has {@link Step}s on some of them.
 */
public final class Problem {
  /** The most jobs that a problem may have. */
  public static final int MAX_JOBS = 2_000_000;

  /** The most machines that a problem may have. */
  public static final int MAX_MACHINES = 1_000;

  /** The most families that changeovers may name. */
  public static final int MAX_CHANGEOVER_FAMILIES = Changeovers.MAX_FAMILIES;

  /** The most periods of downtime that a problem may have. */
  public static final int MAX_DOWNTIME_PERIODS = 100_000;

  /** The most steps that a job shop may have. */
  public static final int MAX_STEPS = 1_000_000;

  /** The most pairs of a step and a machine that can do it. */
  public static final int MAX_ALTERNATIVES = 10_000_000;

  final Instance instance;
  final @Nullable JobShop jobShop;
  private final ShopRules rules;
  private final List<FamilyChange> changeovers;
  private final List<DowntimePeriod> downtime;
  private final List<Order> orders;
  private final List<Machine> batchMachines;

  Problem(
      ShopRules given,
      List<Order> orders,
      Instance instance,
      @Nullable JobShop jobShop,
      List<Machine> batchMachines) {
    rules = given.withoutTables();
    changeovers = given.allChangeovers();
    downtime = List.copyOf(given.downtime);
    this.orders = orders;
    this.instance = instance;
    this.jobShop = jobShop;
    this.batchMachines = batchMachines;
  }

  JobShop jobShopAt(int scale) {
    return new JobShopCompiler(copyOfRules(), orders).compile(scale);
  }

  private ShopRules copyOfRules() {
    ShopRules copy = rules.withoutTables();
    changeovers.forEach(copy::add);
    copy.downtime.addAll(downtime);
    return copy;
  }

  /** Starts a job shop. A machine that only its steps name is one that does not batch. */
  public static Builder jobShop() {
    return builder(Line.JOB_SHOP, List.of());
  }

  /**
   * Returns this problem as a job shop. That has every plan of the line and more, since any machine
   * may then take the jobs in any order. The line's {@link #freeze} is left behind.
   *
   * @throws InputException naming a rule of the line that job shops lack
   */
  public Problem asJobShop() {
    return jobShop == null ? Restatement.asJobShop(this, rules.withoutTables()) : this;
  }

  /** Starts a problem on an assembly line, whose last machine is the batch machine. */
  public static Builder builder(String... machines) {
    return builder(Line.ASSEMBLY, List.of(machines));
  }

  /**
   * Starts a problem on {@code line}, with its stages in the order that the line describes.
   *
   * @throws InputException if the line cannot have that many machines
   */
  public static Builder builder(Line line, List<String> machines) {
    Builder.requireFew(machines.size());
    return new Builder(new ShopRules(line, List.copyOf(machines)));
  }

  /** Returns a builder that holds this problem's rules and orders. */
  public Builder toBuilder() {
    return toBuilder(orders);
  }

  private Builder toBuilder(List<Order> others) {
    Builder builder = new Builder(copyOfRules()).expectJobs(others.size());
    others.forEach(builder::add);
    return builder;
  }

  /**
   * Returns the same shop with other orders.
   *
   * @throws InputException as a builder would
   */
  public Problem withOrders(List<Order> others) {
    return toBuilder(others).build();
  }

  /** Returns how jobs move through the shop. */
  public Line line() {
    return rules.line;
  }

  /** Returns how long a batch machine works on a batch. */
  public Batching batching() {
    return rules.batching;
  }

  /**
   * Returns the name of each stage, which is that of its machine unless it has several; in a job
   * shop, of each machine.
   */
  public List<String> machines() {
    return jobShop == null ? rules.machines : batchMachines();
  }

  /** Returns when jobs leave a batch machine. */
  public Handover handover() {
    return instance.shop.jobHandover() ? Handover.JOB : Handover.BATCH;
  }

  /**
   * Returns the names of the {@link Builder#batchMachines}; on a line, empty unless they were
   * given.
   */
  public List<String> batchMachines() {
    return batchMachines.stream().map(Machine::name).toList();
  }

  /**
   * Returns one of the {@link #batchMachines}, with what it has of its own; in a job shop, with the
   * defaults filled in.
   */
  public Machine batchMachine(int machine) {
    return batchMachines.get(machine);
  }

  /** Returns the one of the {@link #batchMachines} that has this name, if any does. */
  public Optional<Machine> batchMachine(String name) {
    return batchMachines.stream().filter(machine -> machine.name.equals(name)).findAny();
  }

  /** Returns the working hours of machines that have none of their own. */
  public WorkingHours hours() {
    return rules.hours;
  }

  /** Returns the breaks of machines that have none of their own, if they were given. */
  public Optional<Breaks> breaks() {
    return Optional.ofNullable(rules.breaks);
  }

  /** Returns the plan that a job shop carries on from, if any. */
  public Optional<List<PlannedStep>> previous() {
    return Optional.ofNullable(rules.previous);
  }

  /** Returns until when the previous plan is frozen, if it is. */
  public Optional<BigDecimal> freezeUntil() {
    return Optional.ofNullable(rules.freezeUntil);
  }

  /** Returns the number of {@link Schedule#steps}; on a line, that of the jobs. */
  public int stepCount() {
    return instance.mostBatches;
  }

  /** Returns the setup of jobs that have none of their own, if it was given. */
  public Optional<BigDecimal> setup() {
    return Optional.ofNullable(rules.setup);
  }

  /** Returns whether a setup may run before its batch has arrived. */
  public boolean anticipatorySetup() {
    return rules.anticipatory;
  }

  /** Returns the capacity of batch machines that have none of their own, if any. */
  public Optional<BigDecimal> capacity() {
    return Optional.ofNullable(rules.capacity);
  }

  /** Returns the fewest jobs that a batch may hold. */
  public int minBatchSize() {
    return rules.minBatchSize;
  }

  /** Returns the most jobs in a batch, on batch machines that have no limit of their own. */
  public OptionalInt maxBatchSize() {
    return rules.maxBatchSize == Integer.MAX_VALUE
        ? OptionalInt.empty()
        : OptionalInt.of(rules.maxBatchSize);
  }

  /** Returns the family at time 0 of batch machines that have none of their own, if any. */
  public Optional<String> initialFamily() {
    return Optional.ofNullable(rules.initialFamily);
  }

  /** Returns the changeovers, in the order in which they were given. */
  public List<FamilyChange> changeovers() {
    return changeovers;
  }

  /** Returns the periods of downtime, in the order in which they were given. */
  public List<DowntimePeriod> downtime() {
    return downtime;
  }

  /** Returns the work that is no longer planned, if any. */
  public Optional<Freeze> freeze() {
    return Optional.ofNullable(rules.freeze);
  }

  /** Returns the orders as they were added. Each is made when it is asked for. */
  public List<Order> orders() {
    return orders;
  }

  /** Returns one of the {@link #orders}. */
  public Order order(int job) {
    return orders.get(job);
  }

  /** Returns the number of jobs, which is at least 1. */
  public int jobCount() {
    return instance.jobs;
  }

  /** Returns a job's name, dates and weight. */
  public Job job(int job) {
    return instance.job(Objects.checkIndex(job, instance.jobs));
  }

  /** Returns the time that a job takes at a stage. */
  public BigDecimal time(int job, int stage) {
    return instance.times.machines().get(stage).get(job);
  }

  /** Returns whether any job has a due date. */
  public boolean hasDueDates() {
    return instance.times.due().present > 0;
  }

  /** Problems are equal if their rules and their orders are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Problem that
            && rules.equals(that.rules)
            && changeovers.equals(that.changeovers)
            && downtime.equals(that.downtime)
            && orders.equals(that.orders));
  }

  @Override
  public int hashCode() {
    // Hashing every order of a long list would make a problem a slow key.
    return Objects.hash(machines(), setup(), jobCount(), order(0), order(jobCount() - 1));
  }

  @Override
  public String toString() {
    return jobCount() + " jobs on the " + line() + " line " + machines();
  }

  /** Collects a problem. Its methods throw {@link InputException} for what cannot be solved. */
  public static final class Builder {
    private final ShopRules rules;
    private final OrderBook orders;

    /** A job shop's orders are kept as they are. */
    private final List<Order> routed = new ArrayList<>();

    private int steps;

    Builder(ShopRules rules) {
      this.rules = rules;
      orders = new OrderBook(rules.machines);
    }

    static void requireFew(int machines) {
      if (machines > MAX_MACHINES) {
        throw new InputException(
            "There are " + machines + " machines; the limit is " + MAX_MACHINES + ".");
      }
    }

    /**
     * Sets the setup of jobs that have none of their own. Required if there are such jobs, unless
     * there are changeovers.
     */
    public Builder setup(Number setup) {
      rules.setup = Decimals.nonNegative(setup, "setup", "a batch");
      return this;
    }

    /**
     * Sets how long a batch machine works on a batch; the default is serial, and in a job shop
     * none.
     */
    public Builder batching(Batching batching) {
      rules.batching = Objects.requireNonNull(batching, "batching");
      return this;
    }

    /** Sets whether a setup may run before its batch has arrived; by default it may not. */
    public Builder anticipatorySetup(boolean anticipatory) {
      rules.anticipatory = anticipatory;
      return this;
    }

    /** Limits the sum of the sizes in a batch. Some job must then have a size. */
    public Builder capacity(Number capacity) {
      rules.capacity = Decimals.nonNegative(capacity, "capacity", "a batch");
      return this;
    }

    /** Sets the fewest jobs that a batch may hold. */
    public Builder minBatchSize(int jobs) {
      rules.minBatchSize = atLeastOne(jobs, "minimum");
      return this;
    }

    /** Sets the most jobs that a batch may hold. */
    public Builder maxBatchSize(int jobs) {
      rules.maxBatchSize = atLeastOne(jobs, "maximum");
      return this;
    }

    private static int atLeastOne(int jobs, String which) {
      if (jobs < 1) {
        throw new InputException("The " + which + " batch size is " + jobs + "; give 1 or more.");
      }
      return jobs;
    }

    /** Sets when jobs leave a batch machine; by default, with their batch. */
    public Builder handover(Handover handover) {
      rules.handover = Objects.requireNonNull(handover, "handover");
      return this;
    }

    /**
     * Adds the time of a change of family to the setup of the batch after it. The name {@code *}
     * stands for any other family; of the pairs from-to, from-*, *-to and *-*, the first that is
     * listed applies. Within one family a change is free, unless that very pair is listed. Once any
     * pair is listed, a solve refuses a problem in which an unlisted change can occur.
     */
    public Builder changeover(String from, String to, Number time) {
      rules.changeovers.add(from, to, time, null);
      return this;
    }

    /** Like {@link #changeover(String, String, Number)}, with a cost that objectives can charge. */
    public Builder changeover(String from, String to, Number time, Number cost) {
      rules.changeovers.add(from, to, time, Objects.requireNonNull(cost, "cost"));
      return this;
    }

    /**
     * Like {@link #changeover(String, String, Number, Number)}, for one machine or group of a job
     * shop. A machine's own rows are tried first, then its group's, then those for all machines.
     */
    public Builder changeoverOn(
        String machine, String from, String to, Number time, @Nullable Number cost) {
      rules.changeoversOf(Objects.requireNonNull(machine, "machine")).add(from, to, time, cost);
      return this;
    }

    /** Sets the working hours of machines that have none of their own; by default, always. */
    public Builder hours(WorkingHours hours) {
      rules.hours = Objects.requireNonNull(hours, "hours");
      return this;
    }

    /**
     * Sets the breaks of machines that have none of their own. By default a job shop's parallel
     * batches run unattended, and all other work pauses.
     */
    public Builder breaks(Breaks breaks) {
      rules.breaks = Objects.requireNonNull(breaks, "breaks");
      return this;
    }

    /**
     * Sets the plan that a job shop carries on from, with its times counted from today's start;
     * null is none. A solve then moves work only where that gains enough.
     */
    public Builder previous(@Nullable List<PlannedStep> plan) {
      rules.previous = plan == null ? null : List.copyOf(plan);
      return this;
    }

    /**
     * Freezes the previous plan's batches whose work begins before a time; null freezes none. They
     * keep their machine, members and order, ahead of all other work there, and their times unless
     * a rule delays them.
     */
    public Builder freezeUntil(@Nullable Number time) {
      rules.freezeUntil = time == null ? null : Decimals.nonNegative(time, "end", "the freeze");
      return this;
    }

    /**
     * Sets the family that the machines are set up for at time 0; without it, that change is free.
     */
    public Builder initialFamily(String family) {
      rules.initialFamily = Objects.requireNonNull(family, "family");
      return this;
    }

    /**
     * Adds a period in which every batch machine stands. A batch with its setup is never split, and
     * so spans no period, even one of no length. Periods may overlap.
     *
     * @param to null closes the machines for good
     */
    public Builder downtime(Number from, @Nullable Number to) {
      return downtime(Optional.empty(), from, to);
    }

    /**
     * Like {@link #downtime(Number, Number)}, for the batch machine, or the group of a job shop,
     * that has this name.
     */
    public Builder downtime(String machine, Number from, @Nullable Number to) {
      return downtime(Optional.of(machine), from, to);
    }

    private Builder downtime(Optional<String> machine, Number from, @Nullable Number to) {
      BigDecimal start = Decimals.exact(from, "start", "a period of downtime");
      BigDecimal end = to == null ? null : Decimals.exact(to, "end", "a period of downtime");
      if (end != null && end.compareTo(start) < 0) {
        throw new InputException(
            "The downtime from " + from + " to " + to + " ends before it starts; swap the two.");
      }
      if (rules.downtime.size() == MAX_DOWNTIME_PERIODS) {
        throw new InputException(
            "The downtime from %s passes the limit of %s periods."
                .formatted(from, MAX_DOWNTIME_PERIODS));
      }
      rules.downtime.add(new DowntimePeriod(machine, start, Optional.ofNullable(end)));
      return this;
    }

    /**
     * Describes a job shop's machines, or puts several batch machines in the place of an assembly
     * line's one. There, each job goes to one of them, and each takes its jobs in the problem's
     * order. Where a job has a choice, a solve searches.
     */
    public Builder batchMachines(List<Machine> machines) {
      requireFew(machines.size());
      Set<String> names = new HashSet<>();
      for (Machine machine : machines) {
        if (!names.add(machine.name)) {
          throw new InputException(
              "Two batch machines are named '" + machine.name + "'; rename one.");
        }
      }
      rules.batchMachines = List.copyOf(machines);
      return this;
    }

    /**
     * Sets the work that is no longer planned; null is none. A job shop takes just the freeze's
     * time, before which only running and {@link #freezeUntil frozen} batches start.
     */
    public Builder freeze(@Nullable Freeze freeze) {
      rules.freeze = freeze;
      return this;
    }

    /**
     * Makes room for this many jobs in all, which spares a long list time and memory. The problem
     * may still have any number.
     */
    public Builder expectJobs(int jobs) {
      orders.expect(Math.min(jobs, MAX_JOBS));
      return this;
    }

    /** Appends a job. Its name must differ from the others'. */
    public Builder add(Order order) {
      if (rules.line != Line.JOB_SHOP) {
        orders.add(order);
      } else if (order.steps.isEmpty() || order.times.length > 0) {
        throw new InputException(
            "Order " + order.name + " must have steps, and no other times; give it its route.");
      } else if (order.steps.size() > MAX_STEPS - steps) {
        throw new InputException(
            "Order " + order.name + " passes the limit of " + MAX_STEPS + " steps.");
      } else {
        steps += order.steps.size();
        routed.add(order);
      }
      return this;
    }

    /** Returns the problem as it stands. The builder can go on being used. */
    public Problem build() {
      return rules.line == Line.JOB_SHOP
          ? new JobShopCompiler(rules, List.copyOf(routed)).toProblem()
          : orders.toProblem(rules);
    }
  }
}
