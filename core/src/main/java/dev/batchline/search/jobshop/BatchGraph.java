package dev.batchline.search.jobshop;

import dev.batchline.model.Plan;
import dev.batchline.model.jobshop.FixedBatch;
import dev.batchline.model.jobshop.JobShop;
import dev.batchline.shop.jobshop.Load;
import dev.batchline.shop.jobshop.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A plan that can be edited: each machine's batches in order, with their times. Edits form a trial,
 * which is then committed or rolled back. For one thread.
 */
final class BatchGraph {
  final Floor floor;
  final Node[] heads;

  /** Where the steps are that have no batch yet. */
  final Node nowhere;

  // By step: its batch, its option there, and when it has ended and waited.
  final Node[] batchOf;
  final int[] optionOf;
  final long[] done;

  /** The first {@link #touchedCount} are the nodes that the trial has changed. */
  Node[] touched = new Node[64];

  int touchedCount;

  private record Put(int step, int option, Node from) {}

  private final JobShop shop;
  private final List<Node> spare = new ArrayList<>();
  private final List<Put> puts = new ArrayList<>();
  private final List<Node> dropped = new ArrayList<>();
  private final Journal doneJournal;

  BatchGraph(Floor floor) {
    this.floor = floor;
    shop = floor.shop;
    heads = Arrays.stream(floor.clocks).map(clock -> new Node(shop, clock)).toArray(Node[]::new);
    Arrays.stream(heads).forEach(head -> head.isHead = true);
    nowhere = new Node(shop, floor.clocks[0]);
    batchOf = new Node[floor.steps.count];
    optionOf = new int[batchOf.length];
    done = new long[batchOf.length];
    doneJournal = new Journal(done);
  }

  private void clear() {
    for (Node head : heads) {
      for (Node node = head.next; !node.isHead; node = node.next) {
        spare.add(node);
      }
      head.next = head;
      head.previous = head;
    }
    Arrays.fill(batchOf, nowhere);
  }

  /** Leaves just the running and frozen batches. */
  void reset() {
    clear();
    for (FixedBatch fixed : shop.fixed()) {
      Node node = open(heads[fixed.machine()].previous);
      for (int step : fixed.steps()) {
        put(shop.options().on(step, fixed.machine()), node);
      }
      node.fixed = fixed;
      node.time(node.previous, ready(node));
      finish(node);
      commit();
    }
  }

  void load(Timetable timetable) {
    clear();
    for (Load load : timetable.loads) {
      Node node = open(heads[load.clock.machine].previous);
      for (int member = 0; member < load.count; member++) {
        put(load.chosen[member], node);
      }
      node.fixed = load.fixed;
      node.hold = load.hold;
      node.isHindered = load.isHindered;
      node.setup = load.setup;
      node.start = load.start;
      node.begin = load.begin;
      node.end = load.end;
      finish(node);
      commit();
    }
  }

  Plan toPlan() {
    int[] steps = new int[batchOf.length];
    int[] ends = new int[steps.length];
    int[] machines = new int[steps.length];
    int batches = 0;
    int filled = 0;
    for (Node head : heads) {
      for (Node node = head.next; !node.isHead; node = node.next) {
        System.arraycopy(node.steps, 0, steps, filled, node.count);
        filled += node.count;
        machines[batches] = head.clock.machine;
        ends[batches++] = filled;
      }
    }
    return Plan.ofSteps(steps, Arrays.copyOf(ends, batches), Arrays.copyOf(machines, batches));
  }

  long ready(int step) {
    long ready = floor.steps.release[step];
    for (int earlier : floor.before[step]) {
      ready = Math.max(ready, done[earlier]);
    }
    return ready;
  }

  long ready(Load load) {
    long ready = 0;
    for (int member = 0; member < load.count; member++) {
      ready = Math.max(ready, ready(load.steps[member]));
    }
    return ready;
  }

  long completion(int job) {
    long completion = 0;
    for (int step : floor.last[job]) {
      completion = Math.max(completion, done[step]);
    }
    return completion;
  }

  /** Returns a new, empty batch directly behind another. */
  Node open(Node after) {
    Node node = spare.isEmpty() ? new Node(shop, after.clock) : spare.remove(spare.size() - 1);
    node.reset(after.clock);
    node.previous = after;
    node.next = after.next;
    node.link();
    node.start = after.end;
    node.begin = after.end;
    node.end = after.end;
    node.slot = -1;
    node.energy = 0;
    node.flow = 0;
    node.moved = 0;
    node.earliestOld = node.next.earliestOld;
    Arrays.fill(node.tallied, 0);
    node.opened = true;
    reshape(node);
    return node;
  }

  /** Moves a step into a batch on the option's machine, whatever the limits. */
  void put(int option, Node node) {
    int step = floor.options.step[option];
    Node from = batchOf[step];
    puts.add(new Put(step, optionOf[step], from));
    if (from != nowhere) {
      reshape(from);
    }
    reshape(node);
    transfer(step, option, node);
  }

  private void transfer(int step, int option, Node to) {
    if (batchOf[step] != nowhere) {
      batchOf[step].remove(step);
    }
    if (to != nowhere) {
      to.add(option);
    }
    batchOf[step] = to;
    optionOf[step] = option;
  }

  /** Takes a batch that has lost all its steps off its machine. */
  void drop(Node node) {
    node.unlink();
    node.dropped = true;
    dropped.add(node);
  }

  /** Notes that a batch's steps, or the batch before it, have changed. */
  void reshape(Node node) {
    touch(node);
    node.reshaped = true;
  }

  /** Must come before any change to a batch's times. */
  void touch(Node node) {
    if (!node.touched) {
      node.touched = true;
      node.save();
      if (touchedCount == touched.length) {
        touched = Arrays.copyOf(touched, 2 * touchedCount);
      }
      touched[touchedCount++] = node;
    }
  }

  void setDone(int step, long time) {
    doneJournal.set(step, time);
  }

  /** Passes a batch's end on to its steps. */
  void finish(Node node) {
    for (int member = 0; member < node.count; member++) {
      setDone(node.steps[member], node.end + floor.steps.wait[node.steps[member]]);
    }
  }

  void commit() {
    for (int index = 0; index < dropped.size(); index++) {
      spare.add(dropped.get(index));
    }
    doneJournal.commit();
    endTrial();
  }

  void rollBack() {
    for (int index = dropped.size() - 1; index >= 0; index--) {
      dropped.get(index).link();
    }
    for (int index = puts.size() - 1; index >= 0; index--) {
      Put put = puts.get(index);
      transfer(put.step, put.option, put.from);
    }
    for (int index = 0; index < touchedCount; index++) {
      Node node = touched[index];
      node.restore();
      if (node.opened) {
        node.unlink();
        spare.add(node);
      }
    }
    doneJournal.rollBack();
    endTrial();
  }

  private void endTrial() {
    for (int index = 0; index < touchedCount; index++) {
      touched[index].forgetTrial();
    }
    touchedCount = 0;
    puts.clear();
    dropped.clear();
  }
}
