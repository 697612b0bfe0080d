package dev.batchline;

import dev.batchline.model.Decimals;
import dev.batchline.model.Stage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The work on a line that is no longer planned. Immutable. It names its orders, and so holds for
 * any list that still has them.
 *
 * <p>Every plan begins with the frozen batches, in this order. They keep their members and
 * machines, and their times unless a rule delays them. No other job joins them, and no other work
 * starts before {@code time}.
 *
 * @param parts the work of an assembly line's component machines that keeps its times, ahead of all
 *     other work there. Its orders need not be in frozen batches
 */
public record Freeze(BigDecimal time, List<FrozenBatch> batches, List<FrozenPart> parts) {
  /**
   * A batch that stays as it is.
   *
   * @param machine one of the {@link Problem#batchMachines}, if there are such
   * @param start as {@link Batch#start}
   * @param running whether its work has been under way since {@code start}, which may lie before
   *     time 0. It then needs no parts and no setup, ends when its time is up but not before time
   *     0, and is held to no rule but deadlines
   */
  public record FrozenBatch(
      List<String> orders, Optional<String> machine, BigDecimal start, boolean running) {
    /** Throws {@link InputException} if there are no orders. */
    public FrozenBatch {
      orders = List.copyOf(orders);
      Objects.requireNonNull(machine, "machine");
      start = Decimals.exact(start, "start", "a frozen batch");
      if (orders.isEmpty()) {
        throw new InputException("A frozen batch has no orders; leave it out.");
      }
    }
  }

  /** An order's work on one of the component machines among {@link Problem#machines}. */
  public record FrozenPart(String order, String machine, BigDecimal start) {
    /** Throws {@link InputException} if the start is negative. */
    public FrozenPart {
      Objects.requireNonNull(machine, "machine");
      start = Decimals.nonNegative(start, "start", "a frozen part of " + order);
    }
  }

  /** Throws {@link InputException} if the time is negative. */
  public Freeze {
    time = Decimals.nonNegative(time, "time", "the freeze");
    batches = List.copyOf(batches);
    parts = List.copyOf(parts);
  }

  /** Returns the freeze that only keeps all work from starting before {@code time}. */
  public static Freeze at(Number time) {
    return new Freeze(Decimals.exact(time, "time", "the freeze"), List.of(), List.of());
  }

  /**
   * Freezes the batches of a schedule that start by {@code time}, and the component work that has
   * begun before then or comes ahead of theirs. The schedule's other batches can still run as they
   * do.
   */
  public static Freeze upTo(Schedule schedule, Number time) {
    BigDecimal moment = at(time).time();
    Problem problem = schedule.problem();
    List<FrozenBatch> before = problem.freeze().map(Freeze::batches).orElse(List.of());
    List<Batch> all = schedule.batches();
    List<FrozenBatch> batches = new ArrayList<>();
    boolean[] frozen = new boolean[all.size()];
    for (int index = 0; index < all.size(); index++) {
      Batch batch = all.get(index);
      if (index < before.size() && before.get(index).running()) {
        batches.add(before.get(index));
      } else if (batch.start().compareTo(moment) <= 0) {
        frozen[index] = true;
        List<String> orders = batch.jobs().stream().map(problem.instance::name).toList();
        Optional<String> machine =
            batch.machine().stream().mapToObj(at -> problem.batchMachine(at).name).findAny();
        batches.add(new FrozenBatch(orders, machine, batch.start(), false));
      }
    }
    boolean hasParts = problem.line() == Line.ASSEMBLY;
    return new Freeze(moment, batches, hasParts ? begunParts(schedule, frozen, moment) : List.of());
  }

  private static List<FrozenPart> begunParts(Schedule schedule, boolean[] frozen, BigDecimal time) {
    Problem problem = schedule.problem();
    List<Operation> parts = new ArrayList<>();
    BigDecimal[] until = new BigDecimal[problem.machines().size()];
    Arrays.fill(until, time);
    schedule.forEachOperation(
        work -> {
          if (problem.instance.shop.stages().get(work.machine()) != Stage.BATCH) {
            parts.add(work);
            if (frozen[work.batch()]) {
              until[work.machine()] = until[work.machine()].max(work.end());
            }
          }
        });
    return parts.stream()
        .filter(work -> work.start().compareTo(until[work.machine()]) < 0)
        .map(
            work ->
                new FrozenPart(
                    problem.instance.name(work.job().orElseThrow()),
                    problem.machines().get(work.machine()),
                    work.start()))
        .toList();
  }

  /** Returns this freeze with one more batch; {@code machine} is null unless there are several. */
  public Freeze withBatch(List<String> orders, @Nullable String machine, Number start) {
    return with(orders, machine, start, false);
  }

  /** Like {@link #withBatch}, for a batch that has been running since {@code start}. */
  public Freeze withRunningBatch(List<String> orders, @Nullable String machine, Number start) {
    return with(orders, machine, start, true);
  }

  private Freeze with(
      List<String> orders, @Nullable String machine, Number start, boolean running) {
    BigDecimal from = Decimals.exact(start, "start", "a frozen batch");
    FrozenBatch batch = new FrozenBatch(orders, Optional.ofNullable(machine), from, running);
    return new Freeze(time, Stream.concat(batches.stream(), Stream.of(batch)).toList(), parts);
  }

  /** Returns this freeze with one more piece of component work. */
  public Freeze withPart(String order, String machine, Number start) {
    FrozenPart part =
        new FrozenPart(order, machine, Decimals.exact(start, "start", "a frozen part"));
    return new Freeze(time, batches, Stream.concat(parts.stream(), Stream.of(part)).toList());
  }
}
