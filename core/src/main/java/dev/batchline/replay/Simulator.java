package dev.batchline.replay;

import dev.batchline.model.Downtime;
import dev.batchline.model.FrozenWork;
import dev.batchline.model.Instance;
import dev.batchline.model.MachineSpec;
import dev.batchline.model.Plan;
import dev.batchline.model.Shop;
import dev.batchline.model.Stage;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs a plan machine by machine, starting everything as early as it can. It states the physics a
 * second time, plainly, so that it can check the recursions and the search.
 */
public final class Simulator {
  /** What a machine is busy with. */
  public enum BusyWith {
    CHANGEOVER,
    SETUP,
    BATCH,
    JOB
  }

  /** Is told what happens, in ticks. */
  public interface BusyListener {
    /** Takes a span in which a machine is busy; {@code job} is -1 unless it works on one job. */
    void busy(BusyWith activity, int machine, int batch, int job, long start, long end);
  }

  private final Instance instance;
  private final Shop shop;
  private final long[][] time;
  private final long[] setups;
  private final boolean setupsDiffer;
  private final boolean several;
  private final boolean changesOver;
  private final boolean stands;

  /** The first of the dedicated machines, on a line that has one batch machine. */
  private final int firstDedicated;

  /**
   * Whether all components are made before any batch is run. Listeners to one line see each batch
   * whole.
   */
  private final boolean partsFirst;

  private final Plan plan;
  private final @Nullable FrozenWork frozen;
  private final @Nullable BusyListener listener;

  /** Receives what each batch uses, summed over the batch machines that it passes. */
  private final @Nullable Charges charges;

  /** Whether anyone needs to hear of the component machines, which is slower. */
  private final boolean reportsParts;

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
  private long notBefore;
  private boolean running;
  private long setup;
  private long changeover;

  private Simulator(
      Instance instance, Plan plan, @Nullable BusyListener listener, @Nullable Charges charges) {
    this.charges = charges;
    reportsParts = listener != null && charges == null;
    this.instance = instance;
    this.plan = plan;
    this.listener = listener;
    shop = instance.shop;
    frozen = instance.frozen;
    time = instance.time;
    setups = instance.times.setup().values;
    setupsDiffer = !instance.times.setup().isConstant();
    several = shop.hasSeveralMachines();
    changesOver = shop.changeovers().times.max > 0 || shop.changeovers().hasCosts;
    stands = shop.hasDowntime();
    firstDedicated = shop.stages().get(0) == Stage.BATCH ? 1 : 0;
    partsFirst = firstDedicated == 0 && (several || frozen != null || !reportsParts);
    free = new long[instance.time.length + shop.batchMachines().size()];
    family = instance.initialFamilies();
    arrival = instance.times.release().values.clone();
  }

  /** Returns the completion time of each job, by its index in the instance. */
  public static long[] run(Instance instance, Plan plan, @Nullable BusyListener listener) {
    return new Simulator(instance, plan, listener, null).run();
  }

  static void charge(Instance instance, Plan plan, LineBatches batches) {
    new Simulator(instance, plan, batches, batches).run();
  }

  private long[] run() {
    if (partsFirst) {
      makeAllParts();
    }
    for (int next = 0; next < plan.ends.length; next++) {
      runThroughLine(next);
    }
    return arrival;
  }

  /** Returns the batch machine that runs a batch at one of the line's batch stages. */
  static MachineSpec spec(Shop shop, Plan plan, int batch, int machine) {
    boolean inTurn = shop.batchMachines().size() > 1 && !shop.hasSeveralMachines();
    return shop.batchMachines().get(inTurn ? machine : plan.machine(batch));
  }

  private void runThroughLine(int next) {
    batch = next;
    from = to;
    to = plan.ends[next];
    setup = instance.times.setup().min;
    for (int position = from; position < to && setupsDiffer; position++) {
      setup = Math.max(setup, setups[plan.job(position)]);
    }
    if (frozen != null) {
      FrozenWork.Pin pin = batch < frozen.batches.size() ? frozen.batches.get(batch) : null;
      notBefore = pin == null ? frozen.time : pin.start();
      running = pin != null && pin.running();
    }
    if (changesOver) {
      int before = family[plan.machine(batch)];
      family[plan.machine(batch)] = instance.family(plan.job(to - 1));
      changeover = shop.changeovers().time(before, instance.family(plan.job(from)));
      if (charges != null && !running) {
        charges.changeoverCost[batch] =
            shop.changeovers().cost(before, instance.family(plan.job(from)));
      }
    }
    switch (shop.line()) {
      case JOB_SHOP -> throw new IllegalStateException("A job shop is no line");
      case ASSEMBLY -> assemble();
      case DISASSEMBLY -> disassemble();
      case FLOW -> flow();
      case FABRICATION -> fabricate();
    }
  }

  private void makeAllParts() {
    int[] batchOf = reportsParts ? plan.batchOfEach(instance.jobs) : null;
    for (int machine = 0; machine < time.length - 1; machine++) {
      Map<Integer, Long> pinned = frozen == null ? Map.of() : frozen.parts.get(machine);
      for (Map.Entry<Integer, Long> part : pinned.entrySet()) {
        makePart(machine, part.getKey(), part.getValue(), batchOf);
      }
      for (int place = 0; place < instance.jobs; place++) {
        int job = plan.jobInOrder(place);
        if (frozen == null || !pinned.containsKey(job)) {
          makePart(machine, job, frozen == null || frozen.holds(job) ? 0 : frozen.time, batchOf);
        }
      }
    }
  }

  private void makePart(int machine, int job, long earliest, int @Nullable [] batchOf) {
    if (time[machine][job] > 0 && (frozen == null || !frozen.isRunning(job))) {
      long start =
          Math.max(free[machine], Math.max(earliest, instance.times.release().values[job]));
      free[machine] = start + time[machine][job];
      arrival[job] = Math.max(arrival[job], free[machine]);
      if (batchOf != null) {
        batch = batchOf[job];
        report(BusyWith.JOB, machine, job, start, free[machine]);
      }
    }
  }

  private void assemble() {
    for (int position = from; position < to && !partsFirst; position++) {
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
    long ready = arrival[job];
    long done = ready;
    for (int machine = firstDedicated; machine < firstDedicated + time.length - 1; machine++) {
      if (time[machine][job] > 0) {
        done = Math.max(done, runJob(machine, job, ready));
      }
    }
    arrival[job] = done;
  }

  private long runJob(int machine, int job, long ready) {
    long start = Math.max(free[machine], ready);
    free[machine] = start + time[machine][job];
    report(BusyWith.JOB, machine, job, start, free[machine]);
    return free[machine];
  }

  private void runBatch(int machine) {
    long[] own = time[machine];
    boolean parallel = shop.parallel();
    long work = 0;
    long ready = 0;
    for (int position = from; position < to; position++) {
      int job = plan.job(position);
      work = parallel ? Math.max(work, own[job]) : work + own[job];
      ready = Math.max(ready, arrival[job]);
    }
    if (charges != null) {
      charges.setup[batch] += running ? 0 : changeover + setup;
      charges.work[batch] += work;
    }
    if (shop.jobHandover()) {
      for (int position = from; position < to; position++) {
        int job = plan.job(position);
        arrival[job] = runOnce(machine, job, position == from, arrival[job], own[job]);
      }
    } else {
      long end = runOnce(machine, -1, true, ready, work);
      for (int position = from; position < to; position++) {
        arrival[plan.job(position)] = end;
      }
    }
    // On a flow line, a running batch is like any other from the second machine on.
    if (running) {
      running = false;
      notBefore = 0;
    }
  }

  /** Places one run, of a job or of the whole batch, and returns its end. */
  private long runOnce(int machine, int job, boolean setsUp, long ready, long work) {
    int own = several ? time.length + plan.machine(batch) : machine;
    BusyWith activity = job < 0 ? BusyWith.BATCH : BusyWith.JOB;
    free[own] = Math.max(free[own], notBefore);
    if (running) {
      long begun = free[own];
      notBefore += work;
      free[own] = Math.max(begun, notBefore);
      report(activity, machine, job, begun, free[own]);
      return free[own];
    }
    long preparation = setsUp ? changeover + setup : 0;
    long start = Math.max(free[own], shop.anticipatory() ? ready - preparation : ready);
    if (stands) {
      start = afterDowntime(spec(shop, plan, batch, machine).downtime(), start, preparation + work);
    }
    if (listener != null && setsUp) {
      // A machine that never stands is set up as soon as it may be; otherwise a run is one piece.
      boolean early = shop.anticipatory() && spec(shop, plan, batch, machine).downtime().isEmpty();
      reportSetup(machine, early ? free[own] : start);
    }
    free[own] = start + preparation + work;
    report(activity, machine, job, start + preparation, free[own]);
    return free[own];
  }

  private static long afterDowntime(Downtime downtime, long earliest, long length) {
    long start = earliest;
    int found = Arrays.binarySearch(downtime.to, start);
    for (int period = found < 0 ? ~found : found;
        period < downtime.to.length && start + length > downtime.from[period];
        period++) {
      start = Math.max(start, downtime.to[period]);
    }
    return start;
  }

  private void reportSetup(int machine, long start) {
    if (changeover > 0) {
      report(BusyWith.CHANGEOVER, machine, -1, start, start + changeover);
    }
    report(BusyWith.SETUP, machine, -1, start + changeover, start + changeover + setup);
  }

  private void report(BusyWith activity, int machine, int job, long start, long end) {
    if (listener != null) {
      listener.busy(activity, machine, batch, job, start, end);
    }
  }
}
