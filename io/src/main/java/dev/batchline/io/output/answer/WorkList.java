package dev.batchline.io.output.answer;

import dev.batchline.Batch;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.output.format.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The batches of one of several batch machines, in their order, with its downtime between them. On
 * any other line there is one list, which all batch machines follow.
 */
public final class WorkList {
  private static final int MOST_STOPS_IN_A_ROW = 3;

  /** The machine's name; empty for the one list of a line. */
  public final String machine;

  /** Where one of several batch machines is among the {@link PhysicalMachines}. */
  public final int lane;

  private final Answer answer;
  private final IntList batches = new IntList();
  private @Nullable List<Stop> stops;

  private WorkList(Answer answer, String machine, int lane) {
    this.answer = answer;
    this.machine = machine;
    this.lane = lane;
  }

  static List<WorkList> of(Answer answer) {
    List<String> names = answer.hasSeveralMachines() ? answer.problem.batchMachines() : List.of("");
    // Machines that work side by side come last.
    int first = answer.machines.names().size() - names.size();
    List<WorkList> lists = new ArrayList<>();
    names.forEach(name -> lists.add(new WorkList(answer, name, first + lists.size())));
    for (int batch = 0; batch < answer.batches.size(); batch++) {
      int machine = lists.size() == 1 ? 0 : answer.batches.get(batch).machine().orElseThrow();
      lists.get(machine).batches.add(batch);
    }
    return lists;
  }

  public int size() {
    return batches.size();
  }

  /** Returns the index in the plan of the batch at this place. */
  public int batch(int place) {
    return batches.get(place);
  }

  public List<Batch> batches() {
    return Lists.lazily(size(), place -> answer.batches.get(batch(place)));
  }

  public int stepCount() {
    return batches().stream().mapToInt(batch -> batch.jobs().size()).sum();
  }

  /** Returns when the last batch ends; 0 without any. */
  public BigDecimal end() {
    return size() == 0 ? BigDecimal.ZERO : batches().get(size() - 1).end();
  }

  public MachineUse use() {
    return answer.use().machines.get(lane);
  }

  /** Goes through the batches from one place to before another, with the downtime among them. */
  public void forEach(int from, int to, IntConsumer batch, Consumer<Stop> stop) {
    for (int place = from; place < to; place++) {
      stopsBefore(place).forEach(stop);
      batch.accept(batch(place));
    }
    if (to == size()) {
      stopsBefore(to).forEach(stop);
    }
  }

  /**
   * Returns the downtime that begins between the start of the batch before this place and that of
   * the batch at it. The place may be {@link #size}, for what follows the start of the last.
   */
  List<Stop> stopsBefore(int place) {
    if (stops().isEmpty()) {
      return List.of();
    }
    int end = place == size() ? stops().size() : begunBy(place);
    List<Stop> between = stops().subList(place == 0 ? 0 : begunBy(place - 1), end);
    return between.size() <= MOST_STOPS_IN_A_ROW
        ? between
        : between.stream().reduce((all, next) -> all.through(next, between.size())).stream()
            .toList();
  }

  /** Counts the stops that have begun when the batch at this place starts. */
  private int begunBy(int place) {
    // No stop equals the key, so the search ends between those that have begun and the others.
    return ~Collections.binarySearch(
        Lists.map(stops(), Stop::from),
        batches().get(place).start(),
        (from, start) -> from.compareTo(start) <= 0 ? -1 : 1);
  }

  private List<Stop> stops() {
    if (stops == null) {
      stops =
          IntStream.range(machine.isEmpty() ? 0 : lane, lane + 1)
              .filter(at -> !answer.file.downtime().isEmpty())
              .boxed()
              .flatMap(at -> Stop.of(answer, at, answer.finish()).stream())
              .sorted(Comparator.comparing(Stop::from))
              .toList();
    }
    return stops;
  }
}
