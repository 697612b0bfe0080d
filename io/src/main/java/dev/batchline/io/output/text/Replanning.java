package dev.batchline.io.output.text;

import dev.batchline.PlanChange;
import dev.batchline.PlanChange.Kind;
import dev.batchline.PlannedStep;
import dev.batchline.Result;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.PlanSteps;
import dev.batchline.io.output.format.CellTable;
import dev.batchline.io.output.format.Columns;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.format.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What has changed since the previous plan, in words. */
public final class Replanning {
  /** A sentence that names the orders with one kind of change. */
  private record Note(String lead, Kind kind, boolean ofStayingOrders) {}

  private static final List<Note> NOTES =
      List.of(
          new Note("New", Kind.NEW, false),
          new Note("Done or gone", Kind.GONE, false),
          new Note("With new steps", Kind.NEW, true),
          new Note("Moved, as the machine can no longer take them", Kind.LOST_MACHINE, true),
          new Note("Frozen, but delayed by a rule", Kind.DELAYED, true),
          new Note("Taken out of the freeze by a rule", Kind.THAWED, true));

  private Replanning() {}

  /** Returns a sentence for each kind of change; none if there is no previous plan. */
  static List<String> notes(Answer answer) {
    if (answer.previous().isEmpty()) {
      return List.of();
    }
    long moved = answer.changes().stream().filter(change -> change.kind().isMove()).count();
    String steps = moved == 0 ? "no step has" : moved == 1 ? "1 step has" : moved + " steps have";
    String price =
        Optional.ofNullable(answer.origin == Answer.PlanOrigin.GIVEN ? null : answer.result)
            .flatMap(Result::movePrice)
            .filter(least -> least.signum() > 0)
            .map(least -> "; a move had to gain " + Numbers.plain(least) + " for each")
            .orElse("");
    List<String> notes = new ArrayList<>();
    notes.add("Since the previous plan, " + steps + " moved" + price + ".");
    Set<String> staying = new HashSet<>(Lists.map(answer.previous().get(), PlannedStep::job));
    staying.retainAll(new HashSet<>(Lists.lazily(answer.problem.jobCount(), answer::name)));
    for (Note note : NOTES) {
      List<String> orders =
          answer.changes().stream()
              .filter(change -> change.kind() == note.kind)
              .map(PlanChange::job)
              .filter(order -> staying.contains(order) == note.ofStayingOrders)
              .distinct()
              .toList();
      if (!orders.isEmpty()) {
        String count = Words.count(orders.size(), "order");
        notes.add(note.lead + ": " + count + " " + Setting.listed(orders) + ".");
      }
    }
    return notes;
  }

  /** Lists the first {@code most} steps that have moved or lost their frozen place. */
  public static CellTable table(List<PlanChange> changes, int most) {
    Set<Kind> unlisted = Set.of(Kind.NEW, Kind.GONE);
    return new Columns<PlanChange>()
        .text("Changed", PlanChange::job)
        .text("Step", change -> PlanSteps.name(change.step(), change.lot()))
        .text("How", Replanning::words)
        .of(changes.stream().filter(change -> !unlisted.contains(change.kind())).toList(), most, 2);
  }

  private static String words(PlanChange change) {
    return switch (change.kind()) {
      case NEW -> "new, on " + change.to();
      case GONE -> "done or gone";
      case OTHER_MACHINE -> "from " + change.from() + " to " + change.to();
      case LOST_MACHINE -> "to " + change.to() + ", as " + change.from() + " can no longer take it";
      case AHEAD -> "ahead of other work on " + change.to();
      case DELAYED -> "frozen on " + change.to() + ", but delayed by a rule";
      case THAWED -> "taken out of the freeze by a rule";
    };
  }
}
