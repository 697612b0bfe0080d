package dev.batchline.io.output.text;

import dev.batchline.PlanChange;
import dev.batchline.PlanChange.Kind;
import dev.batchline.PlannedStep;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.PlanSteps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What has changed since the previous plan, in words. */
public final class Replanning {
  private Replanning() {}

  /** Returns a sentence for each kind of change; none if there is no previous plan. */
  static List<String> notes(Answer answer) {
    List<String> notes = new ArrayList<>();
    if (answer.previous().isEmpty()) {
      return notes;
    }
    List<PlanChange> changes = answer.changes();
    long moved = changes.stream().filter(change -> change.kind().isMove()).count();
    String price =
        answer.result == null || answer.origin == Answer.Origin.GIVEN
            ? ""
            : answer
                .result
                .movePrice()
                .filter(least -> least.signum() > 0)
                .map(least -> "; a move had to gain " + Numbers.plain(least) + " for each")
                .orElse("");
    notes.add(
        "Since the previous plan, "
            + (moved == 0 ? "no step" : Words.count(moved, "step"))
            + (moved > 1 ? " have" : " has")
            + " moved"
            + price
            + ".");
    Set<String> before =
        answer.previous().get().stream().map(PlannedStep::job).collect(Collectors.toSet());
    Set<String> now = new HashSet<>();
    for (int job = 0; job < answer.file.problem().jobCount(); job++) {
      now.add(answer.name(job));
    }
    Predicate<PlanChange> stays =
        change -> before.contains(change.job()) && now.contains(change.job());
    name(notes, "New", changes, Kind.NEW, stays.negate());
    name(notes, "Done or gone", changes, Kind.GONE, stays.negate());
    name(notes, "With new steps", changes, Kind.NEW, stays);
    name(notes, "Moved, as the machine can no longer take them", changes, Kind.LOST_MACHINE, stays);
    name(notes, "Frozen, but delayed by a rule", changes, Kind.DELAYED, stays);
    name(notes, "Taken out of the freeze by a rule", changes, Kind.THAWED, stays);
    return notes;
  }

  private static void name(
      List<String> notes,
      String lead,
      List<PlanChange> changes,
      Kind kind,
      Predicate<PlanChange> wanted) {
    List<String> orders =
        changes.stream()
            .filter(change -> change.kind() == kind)
            .filter(wanted)
            .map(PlanChange::job)
            .distinct()
            .toList();
    if (!orders.isEmpty()) {
      notes.add(
          lead + ": " + Words.count(orders.size(), "order") + " " + Summary.listed(orders) + ".");
    }
  }

  /** Lists the first {@code most} steps that have moved or lost their frozen place. */
  public static TextTable table(List<PlanChange> changes, int most) {
    TextTable table = new TextTable().text("Changed").text("Step").text("How");
    List<PlanChange> shown =
        changes.stream()
            .filter(change -> change.kind() != Kind.NEW && change.kind() != Kind.GONE)
            .toList();
    for (PlanChange change : shown.subList(0, Math.min(most, shown.size()))) {
      table.add(change.job(), PlanSteps.name(change.step(), change.lot()), words(change));
    }
    if (shown.size() > most) {
      table.add("...", "", "and " + (shown.size() - most) + " more");
    }
    return table;
  }

  public static String words(PlanChange change) {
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
