package dev.batchline.replay;

import dev.batchline.model.Downtime;
import dev.batchline.model.Instance;
import dev.batchline.model.MachineSpec;
import dev.batchline.model.Plan;
import dev.batchline.model.Shop;
import dev.batchline.model.Stage;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Runs a plan machine by machine, starting everything as early as it can. It states the physics a
 * second time, plainly, so that it can check the recursions and the search.
 */
public final class Simulator {
  /** What a machine is busy with. */
  public enum Activity {
    CHANGEOVER,
    SETUP,
    BATCH,
    JOB
  }

  /** Is told what happens, in ticks. */
  public interface Observer {
    /** Takes a span in which a machine is busy; {@code job} is -1 unless it works on one job. */
    default void busy(Activity activity, int machine, int batch, int job, long start, long end) {}

    /** Takes what a batch used, summed over the batch machines that it passed. */
    default void charged(int batch, long setupTime, long runTime, long changeoverCost) {}
  }

  private final Instance instance;
  private final Shop shop;
  private final Plan plan;
  private final @Nullable Observer observer;

  /** When each machine of the line is free, and after those each of several batch machines. */
  private final long[] free;

  /** The family that each batch machine is set up for. */
  private final int[] family;

  /** When each job has reached the next machine, and in the end when it is done. */
  private final long[] arrival;

  // The batch in hand, as positions in the plan.
  private int batch;
  private int from;
  private int to;
  private long setup;
  private long changeover;
  private long setupTime;
  private long runTime;

  private Simulator(Instance instance, Plan plan, @Nullable Observer observer) {
    this.instance = instance;
    this.plan = plan;
    this.observer = observer;
    shop = instance.shop;
    free = new long[instance.time.length + shop.batchMachines().size()];
    family = instance.initialFamilies();
    arrival = instance.times.release().values.clone();
  }

  /** Returns the completion time of each job, by its index in the instance. */
  public static long[] run(Instance instance, Plan plan, @Nullable Observer observer) {
    Simulator simulator = new Simulator(instance, plan, observer);
    if (instance.shop.hasSeveralMachines()) {
      int[] batchOf = batchOfEachJob(instance, plan);
      for (int place = 0; place < instance.jobs; place++) {
        simulator.batch = batchOf[plan.jobInOrder(place)];
        simulator.runSideBySide(plan.jobInOrder(place));
      }
    }
    for (int batch = 0; batch < plan.ends.length; batch++) {
      simulator.runThroughLine(batch);
    }
    return simulator.arrival;
  }

  public static int[] batchOfEachJob(Instance instance, Plan plan) {
    int[] batchOf = new int[instance.jobs];
    for (int batch = 0, position = 0; position < instance.jobs; position++) {
      batch += position == plan.ends[batch] ? 1 : 0;
      batchOf[plan.job(position)] = batch;
    }
    return batchOf;
  }

  /** Returns how long a batch machine works on a batch. */
  static long work(Instance instance, Plan plan, int batch, int machine) {
    long work = 0;
    for (int position = plan.first(batch); position < plan.ends[batch]; position++) {
      long time = instance.time[machine][plan.job(position)];
      work = instance.shop.parallel() ? Math.max(work, time) : work + time;
    }
    return work;
  }

  /** Returns the batch machine that runs a batch at one of the line's batch stages. */
  static MachineSpec spec(Shop shop, Plan plan, int batch, int machine) {
    int stage = machine - shop.stages().indexOf(Stage.BATCH);
    return shop.batchMachines().get(plan.machine(batch) + stage);
  }

  private void runThroughLine(int next) {
    batch = next;
    from = to;
    to = plan.ends[next];
    setup = 0;
    setupTime = 0;
    runTime = 0;
    for (int position = from; position < to; position++) {
      setup = Math.max(setup, instance.times.setup().values[plan.job(position)]);
    }
    int before = family[plan.machine(batch)];
    family[plan.machine(batch)] = instance.family(plan.job(to - 1));
    changeover = shop.changeovers().time(before, instance.family(plan.job(from)));
    switch (shop.line()) {
      case ASSEMBLY -> assemble();
      case DISASSEMBLY -> disassemble();
      case FLOW -> flow();
      case FABRICATION -> fabricate();
    }
    if (observer != null) {
      long cost = shop.changeovers().cost(before, instance.family(plan.job(from)));
      observer.charged(batch, setupTime, runTime, cost);
    }
  }

  private void assemble() {
    for (int position = from; position < to && !shop.hasSeveralMachines(); position++) {
      runSideBySide(plan.job(position));
    }
    runBatch(instance.time.length - 1);
  }

  private void disassemble() {
    runBatch(0);
    for (int position = from; position < to; position++) {
      runSideBySide(plan.job(position));
    }
  }

  private void flow() {
    for (int machine = 0; machine < instance.time.length; machine++) {
      runBatch(machine);
    }
  }

  private void fabricate() {
    runBatch(0);
    for (int position = from; position < to; position++) {
      int job = plan.job(position);
      arrival[job] = runJob(2, job, runJob(1, job, arrival[job]));
    }
    // One machine makes both the common and the unique parts.
    free[0] = free[1];
  }

  /** Runs a job's parts on the dedicated machines, which are all but the one batch machine. */
  private void runSideBySide(int job) {
    int first = shop.stages().get(0) == Stage.BATCH ? 1 : 0;
    long ready = arrival[job];
    for (int machine = first; machine < first + instance.time.length - 1; machine++) {
      if (instance.time[machine][job] > 0) {
        arrival[job] = Math.max(arrival[job], runJob(machine, job, ready));
      }
    }
  }

  private long runJob(int machine, int job, long ready) {
    long start = Math.max(free[machine], ready);
    free[machine] = start + instance.time[machine][job];
    report(Activity.JOB, machine, job, start, free[machine]);
    return free[machine];
  }

  private void runBatch(int machine) {
    long work = work(instance, plan, batch, machine);
    setupTime += changeover + setup;
    runTime += work;
    if (shop.jobHandover()) {
      for (int position = from; position < to; position++) {
        int job = plan.job(position);
        arrival[job] =
            runOnce(machine, job, position == from, arrival[job], instance.time[machine][job]);
      }
      return;
    }
    long ready = 0;
    for (int position = from; position < to; position++) {
      ready = Math.max(ready, arrival[plan.job(position)]);
    }
    long end = runOnce(machine, -1, true, ready, work);
    for (int position = from; position < to; position++) {
      arrival[plan.job(position)] = end;
    }
  }

  /** Places one run, of a job or of the whole batch, and returns its end. */
  private long runOnce(int machine, int job, boolean setsUp, long ready, long work) {
    int own = shop.hasSeveralMachines() ? instance.time.length + plan.machine(batch) : machine;
    Downtime downtime = spec(shop, plan, batch, machine).downtime();
    long preparation = setsUp ? changeover + setup : 0;
    long start = Math.max(free[own], shop.anticipatory() ? ready - preparation : ready);
    int period = Arrays.binarySearch(downtime.to, start);
    for (period = period < 0 ? ~period : period;
        period < downtime.to.length && start + preparation + work > downtime.from[period];
        period++) {
      start = Math.max(start, downtime.to[period]);
    }
    // A machine that never stands is set up as soon as it may be; otherwise a run is in one piece.
    long setupStart = shop.anticipatory() && downtime.isEmpty() ? free[own] : start;
    if (setsUp && changeover > 0) {
      report(Activity.CHANGEOVER, machine, -1, setupStart, setupStart + changeover);
    }
    if (setsUp) {
      report(Activity.SETUP, machine, -1, setupStart + changeover, setupStart + preparation);
    }
    free[own] = start + preparation + work;
    report(job < 0 ? Activity.BATCH : Activity.JOB, machine, job, start + preparation, free[own]);
    return free[own];
  }

  private void report(Activity activity, int machine, int job, long start, long end) {
    if (observer != null) {
      observer.busy(activity, machine, batch, job, start, end);
    }
  }
}
