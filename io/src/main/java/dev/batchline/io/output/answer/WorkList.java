package dev.batchline.io.output.answer;

import dev.batchline.Batch;
import dev.batchline.io.input.table.IntList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The batches of one of several batch machines, in their order, with its downtime between them. On
 * any other line there is one list, which all batch machines follow.
 */
public final class WorkList {
  private static final int MOST_STOPS_IN_A_ROW = 3;

  /** The machine's name; empty for the one list of a line. */
  public final String machine;

  private final Answer answer;
  private final int[] batches;
  private @Nullable List<Stop> stops;

  private WorkList(Answer answer, String machine, int[] batches) {
    this.answer = answer;
    this.machine = machine;
    this.batches = batches;
  }

  static List<WorkList> of(Answer answer) {
    List<String> names = answer.file.problem().batchMachines();
    List<Batch> batches = answer.batches();
    IntList[] own = new IntList[Math.max(1, names.size())];
    for (int machine = 0; machine < own.length; machine++) {
      own[machine] = new IntList();
    }
    for (int batch = 0; batch < batches.size(); batch++) {
      own[names.isEmpty() ? 0 : batches.get(batch).machine().orElseThrow()].add(batch);
    }
    List<WorkList> lists = new ArrayList<>();
    for (int machine = 0; machine < own.length; machine++) {
      lists.add(
          new WorkList(answer, names.isEmpty() ? "" : names.get(machine), own[machine].toArray()));
    }
    return lists;
  }

  public int size() {
    return batches.length;
  }

  /** Returns the index in the plan of the batch at this place. */
  public int batch(int place) {
    return batches[place];
  }

  /**
   * Returns the downtime that begins between the start of the batch before this place and that of
   * the batch at it. The place may be {@link #size}, for what follows the start of the last.
   */
  public List<Stop> stopsBefore(int place) {
    if (stops().isEmpty()) {
      return List.of();
    }
    List<Stop> between =
        stops()
            .subList(
                place == 0 ? 0 : begunBy(place - 1),
                place == size() ? stops().size() : begunBy(place));
    if (between.size() <= MOST_STOPS_IN_A_ROW) {
      return between;
    }
    Stop all = between.get(0);
    for (Stop stop : between) {
      all = all.through(stop, between.size());
    }
    return List.of(all);
  }

  /** Counts the stops that have begun when the batch at this place starts. */
  private int begunBy(int place) {
    BigDecimal start = answer.batches().get(batches[place]).start();
    int low = 0;
    int high = stops().size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (stops().get(middle).from().compareTo(start) <= 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private List<Stop> stops() {
    if (stops == null) {
      stops = machine.isEmpty() ? stopsOfTheLine() : Stop.of(answer.file, machine, answer.finish());
    }
    return stops;
  }

  private List<Stop> stopsOfTheLine() {
    if (answer.file.downtime().isEmpty()) {
      return List.of();
    }
    PhysicalMachines machines = new PhysicalMachines(answer.file.problem());
    List<String> names = machines.names();
    List<Stop> all = new ArrayList<>();
    for (int index = 0; index < names.size(); index++) {
      if (machines.isBatchMachine(index)) {
        all.addAll(Stop.of(answer.file, names.get(index), answer.finish()));
      }
    }
    all.sort(Comparator.comparing(Stop::from));
    return all;
  }
}
