package dev.batchline.replay;

import dev.batchline.Operation.Kind;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import org.jspecify.annotations.Nullable;

/** Runs a plan machine by machine, starting everything as early as it can. */
public final class Simulator {
  /** Is told of every span in which a machine is busy. */
  public interface Observer {
    /** Takes one span, in ticks; {@code job} is -1 for a setup or a whole batch. */
    void busy(Kind kind, int machine, int batch, int job, long start, long end);
  }

  private final long[][] times;
  private final long[] setups;
  private final long[] releases;
  private final Instance instance;
  private final boolean anticipatory;
  private final Plan plan;
  private final @Nullable Observer observer;
  private final long[] free;
  private final long[] completion;

  // The batch in hand, as positions in the plan.
  private int batch;
  private int from;
  private int to;
  private long setup;
  private long released;

  private Simulator(Instance instance, Plan plan, @Nullable Observer observer) {
    times = instance.time;
    setups = instance.times.setup().values;
    releases = instance.times.release().values;
    this.instance = instance;
    anticipatory = instance.shop.anticipatory();
    this.plan = plan;
    this.observer = observer;
    free = new long[instance.time.length];
    completion = new long[instance.jobs];
  }

  /** Returns the completion time of each job, by its index in the instance. */
  public static long[] run(Instance instance, Plan plan, @Nullable Observer observer) {
    Simulator simulator = new Simulator(instance, plan, observer);
    for (int batch = 0; batch < plan.ends.length; batch++) {
      simulator.take(batch);
      switch (instance.shop.line()) {
        case ASSEMBLY -> simulator.assemble();
        case DISASSEMBLY -> simulator.disassemble();
        case FLOW -> simulator.flow();
        case FABRICATION -> simulator.fabricate();
      }
    }
    return simulator.completion;
  }

  private void take(int next) {
    batch = next;
    from = to;
    to = plan.ends[next];
    setup = 0;
    released = 0;
    for (int position = from; position < to; position++) {
      setup = Math.max(setup, setups[plan.job(position)]);
      released = Math.max(released, releases[plan.job(position)]);
    }
  }

  private void assemble() {
    int assembly = free.length - 1;
    long ready = released;
    for (int position = from; position < to; position++) {
      int job = plan.job(position);
      for (int machine = 0; machine < assembly; machine++) {
        if (times[machine][job] > 0) {
          ready = Math.max(ready, runJob(machine, job, releases[job]));
        }
      }
    }
    completeAll(runBatch(assembly, ready));
  }

  private void disassemble() {
    long apart = runBatch(0, released);
    for (int position = from; position < to; position++) {
      int job = plan.job(position);
      completion[job] = apart;
      for (int machine = 1; machine < free.length; machine++) {
        if (times[machine][job] > 0) {
          completion[job] = Math.max(completion[job], runJob(machine, job, apart));
        }
      }
    }
  }

  private void flow() {
    long ready = released;
    for (int machine = 0; machine < free.length; machine++) {
      ready = runBatch(machine, ready);
    }
    completeAll(ready);
  }

  private void fabricate() {
    long commonDone = runBatch(0, released);
    for (int position = from; position < to; position++) {
      int job = plan.job(position);
      completion[job] = runJob(2, job, runJob(1, job, commonDone));
    }
    // One machine makes both the common and the unique parts.
    free[0] = free[1];
  }

  private long runJob(int machine, int job, long ready) {
    long start = Math.max(free[machine], ready);
    free[machine] = start + times[machine][job];
    if (observer != null) {
      observer.busy(Kind.JOB, machine, batch, job, start, free[machine]);
    }
    return free[machine];
  }

  private long runBatch(int machine, long ready) {
    long work = work(instance, plan, batch, machine);
    long setupStart = anticipatory ? free[machine] : Math.max(free[machine], ready);
    long workStart = Math.max(setupStart + setup, ready);
    free[machine] = workStart + work;
    if (observer != null) {
      observer.busy(Kind.SETUP, machine, batch, -1, setupStart, setupStart + setup);
      observer.busy(Kind.BATCH, machine, batch, -1, workStart, free[machine]);
    }
    return free[machine];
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

  private void completeAll(long time) {
    for (int position = from; position < to; position++) {
      completion[plan.job(position)] = time;
    }
  }
}
