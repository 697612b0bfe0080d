package dev.batchline.io.output.chart;

import dev.batchline.Batch;
import dev.batchline.Operation;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Changeover;
import dev.batchline.io.output.answer.Stop;
import dev.batchline.io.output.text.Terminal;
import dev.batchline.io.output.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Turns a machine's operations into labelled bars. */
final class Bars {
  private static final int MOST_NAMED = 4;
  private static final int MOST_IN_TIP = 12;

  private final Gantt gantt;
  private final Answer answer;
  private final String machine;

  Bars(Gantt gantt, Lane lane) {
    machine = Terminal.shorten(lane.name, Gantt.NAME_LENGTH);
    this.gantt = gantt;
    answer = gantt.answer;
  }

  static Mark.Kind kindOf(Operation operation) {
    return switch (operation.kind()) {
      case SETUP -> operation.isChangeover() ? Mark.Kind.CHANGEOVER : Mark.Kind.SETUP;
      case BATCH -> Mark.Kind.BATCH;
      case JOB -> Mark.Kind.JOB;
    };
  }

  Mark downtime(Stop stop, double start, double end) {
    String span =
        stop.start(answer.times)
            + (stop.to() == null ? " onwards" : " to " + stop.end(answer.times));
    return new Mark(
        Mark.Kind.DOWNTIME,
        start,
        end,
        -1,
        -1,
        "Downtime",
        "Down",
        List.of(),
        "Downtime on " + machine + "\n" + span);
  }

  /** Returns a bar for each operation. */
  List<Mark> each(List<Operation> operations) {
    return operations.stream().map(this::bar).toList();
  }

  /** Returns bars in which the jobs of a batch that follow each other without a gap are one. */
  List<Mark> joined(List<Operation> operations) {
    List<Mark> bars = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= operations.size(); to++) {
      Operation last = operations.get(to - 1);
      if (to == operations.size() || !continues(last, operations.get(to))) {
        bars.add(to - from == 1 ? bar(last) : joinedBar(operations.get(from), last, to - from));
        from = to;
      }
    }
    return bars;
  }

  private static boolean continues(Operation one, Operation next) {
    return one.kind() == Operation.Kind.JOB
        && next.kind() == Operation.Kind.JOB
        && one.batch() == next.batch()
        && one.end().compareTo(next.start()) == 0;
  }

  private Mark joinedBar(Operation first, Operation last, int count) {
    String number = Integer.toString(first.batch() + 1);
    String jobs = Words.count(count, "job");
    return new Mark(
        Mark.Kind.JOB,
        first.start().doubleValue(),
        last.end().doubleValue(),
        first.batch(),
        -1,
        "batch " + number,
        number,
        List.of(jobs),
        jobs + " of batch " + number + where(first, last));
  }

  private Mark bar(Operation operation) {
    String number = Integer.toString(operation.batch() + 1);
    return switch (operation.kind()) {
      case SETUP ->
          operation.isChangeover()
              ? changeover(operation)
              : bar(operation, "Setup for batch " + number, "", List.of());
      case BATCH -> {
        Batch batch = answer.batches().get(operation.batch());
        yield answer.steps.rowPerStep && batch.jobs().stream().distinct().count() == 1
            ? ofOneOrder(operation, batch)
            : bar(operation, "Batch " + number, number, contents(operation.batch()));
      }
      case JOB -> {
        String name = gantt.name(operation.job().orElseThrow());
        yield bar(operation, name, "", List.of("batch " + number));
      }
    };
  }

  /** Most of a job shop's batches are one step, which goes by its order's name. */
  private Mark ofOneOrder(Operation operation, Batch batch) {
    int job = batch.jobs().get(0);
    String steps = String.join(", ", batch.steps().stream().map(answer.steps::name).toList());
    String step = "step " + Terminal.shorten(Terminal.safe(steps), Gantt.NAME_LENGTH);
    return new Mark(
        Mark.Kind.JOB,
        operation.start().doubleValue(),
        operation.end().doubleValue(),
        operation.batch(),
        job,
        gantt.name(job),
        "",
        List.of(step),
        gantt.name(job) + ", " + step + where(operation, operation));
  }

  private Mark changeover(Operation operation) {
    Changeover change = Objects.requireNonNull(answer.changeover(operation.batch()));
    String families = Words.families(change, Gantt.NAME_LENGTH);
    return new Mark(
        Mark.Kind.CHANGEOVER,
        operation.start().doubleValue(),
        operation.end().doubleValue(),
        operation.batch(),
        -1,
        families,
        "to " + Words.family(change.to(), Gantt.NAME_LENGTH),
        List.of(),
        "Changeover from " + families + where(operation, operation));
  }

  private Mark bar(Operation operation, String name, String shortName, List<String> notes) {
    Mark.Kind kind = kindOf(operation);
    return new Mark(
        kind,
        operation.start().doubleValue(),
        operation.end().doubleValue(),
        operation.batch(),
        operation.job().orElse(-1),
        kind.isInterruption() ? "" : name,
        shortName,
        notes,
        name
            + where(operation, operation)
            + (kind == Mark.Kind.BATCH ? members(operation.batch()) : ""));
  }

  private String members(int batch) {
    List<Integer> jobs = answer.batches().get(batch).jobs();
    return jobs.size() <= MOST_IN_TIP ? "\n" + gantt.names(jobs) : "";
  }

  private String where(Operation first, Operation last) {
    return " on "
        + machine
        + "\n"
        + answer.times.start(first.start(), last.end())
        + " to "
        + answer.times.end(last.end());
  }

  private List<String> contents(int batch) {
    List<Integer> jobs = answer.batches().get(batch).jobs();
    String count = Words.count(jobs.size(), "job");
    List<String> notes =
        jobs.size() <= MOST_NAMED ? List.of(gantt.names(jobs), count) : List.of(count);
    String family = answer.steps.family(answer.batches().get(batch).steps().get(0));
    if (family.isEmpty() || !(answer.steps.routed || answer.hasChangeovers())) {
      return notes;
    }
    String shown = Words.family(family, Gantt.NAME_LENGTH);
    return List.of(shown + ": " + notes.get(0), shown, count);
  }
}
