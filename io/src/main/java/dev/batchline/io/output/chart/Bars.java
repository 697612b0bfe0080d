package dev.batchline.io.output.chart;

import dev.batchline.Batch;
import dev.batchline.Operation;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Changeover;
import dev.batchline.io.output.answer.Stop;
import dev.batchline.io.output.chart.Mark.MarkKind;
import dev.batchline.io.output.drawing.SceneShape.Subject;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.format.Terminal;
import dev.batchline.io.output.format.Words;
import java.util.ArrayList;
import java.util.Collections;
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

  static MarkKind kindOf(Operation operation) {
    return switch (operation.kind()) {
      case SETUP -> operation.isChangeover() ? MarkKind.CHANGEOVER : MarkKind.SETUP;
      case BATCH -> MarkKind.BATCH;
      case JOB -> MarkKind.JOB;
    };
  }

  Mark downtime(Stop stop, double start, double end) {
    Subject subject =
        new Subject(-1, -1, "Downtime on " + machine + "\n" + stop.span(answer.times));
    return new Mark(MarkKind.DOWNTIME, start, end, subject, "Downtime", "Down", List.of());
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
    Mark bar = unlabelled(MarkKind.JOB, first, last, -1, jobs + " of batch " + number, "");
    return bar.labelled("batch " + number, number, List.of(jobs));
  }

  Mark bar(Operation work) {
    String number = Integer.toString(work.batch() + 1);
    MarkKind kind = kindOf(work);
    int job = work.job().orElse(-1);
    if (kind == MarkKind.SETUP) {
      return unlabelled(kind, work, work, job, "Setup for batch " + number, "");
    } else if (kind == MarkKind.CHANGEOVER) {
      Changeover change = Objects.requireNonNull(answer.changeover(work.batch()));
      String families = change.families(Gantt.NAME_LENGTH);
      return unlabelled(kind, work, work, -1, "Changeover from " + families, "")
          .labelled(families, "to " + Words.family(change.to(), Gantt.NAME_LENGTH), List.of());
    } else if (kind == MarkKind.JOB) {
      return unlabelled(kind, work, work, job, gantt.name(job), "")
          .labelled(gantt.name(job), "", List.of("batch " + number));
    }
    Batch batch = answer.batches.get(work.batch());
    List<Integer> jobs = batch.jobs();
    if (answer.steps.rowPerStep && Collections.frequency(jobs, jobs.get(0)) == jobs.size()) {
      // Most of a job shop's batches are one step, which goes by its order's name.
      String steps = String.join(", ", Lists.map(batch.steps(), answer.steps::name));
      String step = "step " + Terminal.shorten(Terminal.safe(steps), Gantt.NAME_LENGTH);
      String name = gantt.name(jobs.get(0));
      return unlabelled(MarkKind.JOB, work, work, jobs.get(0), name + ", " + step, "")
          .labelled(name, "", List.of(step));
    }
    String members = jobs.size() <= MOST_IN_TIP ? "\n" + gantt.names(jobs) : "";
    return unlabelled(kind, work, work, job, "Batch " + number, members)
        .labelled("Batch " + number, number, contents(batch));
  }

  /** Returns a bar whose tip says what it is, where and when, and then more. */
  private Mark unlabelled(
      MarkKind kind, Operation first, Operation last, int job, String what, String more) {
    String when = answer.times.at(first.start()) + " to " + answer.times.at(last.end());
    Subject subject = new Subject(first.batch(), job, what + " on " + machine + "\n" + when + more);
    double start = first.start().doubleValue();
    return new Mark(kind, start, last.end().doubleValue(), subject, "", "", List.of());
  }

  private List<String> contents(Batch batch) {
    String count = Words.count(batch.jobs().size(), "job");
    List<String> notes =
        batch.jobs().size() <= MOST_NAMED
            ? List.of(gantt.names(batch.jobs()), count)
            : List.of(count);
    String family = answer.steps.family(batch.steps().get(0));
    if (family.isEmpty() || !(answer.steps.routed || answer.hasChangeovers())) {
      return notes;
    }
    String shown = Words.family(family, Gantt.NAME_LENGTH);
    return List.of(shown + ": " + notes.get(0), shown, count);
  }
}
