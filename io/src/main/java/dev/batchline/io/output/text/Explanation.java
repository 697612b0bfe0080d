package dev.batchline.io.output.text;

import dev.batchline.Batch;
import dev.batchline.Phase;
import dev.batchline.Problem;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Times;
import java.math.BigDecimal;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Why an order ends when it does, in a planner's words. */
public final class Explanation {
  private static final long MOST_OPERATIONS = 300_000;
  private static final long MOST_PAIRS = 30_000_000;
  private static final int NAME_LENGTH = 40;

  /** From time 0 to the order's completion, with no gaps. */
  public final List<Phase> phases;

  private final Answer answer;
  private final int job;

  public Explanation(Answer answer, int job) {
    this.answer = answer;
    this.job = job;
    phases = answer.plan().explain(job);
  }

  /**
   * Returns whether a report can afford a cause for every late order. Each takes a look at the
   * order's batch mates and at the downtime.
   */
  public static boolean suitsEveryOrder(Answer answer) {
    Problem problem = answer.file.problem();
    long operations =
        (long) problem.stepCount() * (answer.steps.routed ? 1 : problem.machines().size());
    if (operations > MOST_OPERATIONS || !answer.violations.isEmpty()) {
      return false;
    }
    long pairs = operations * answer.file.downtime().size();
    for (Batch batch : answer.batches()) {
      pairs += (long) batch.jobs().size() * batch.jobs().size();
    }
    return pairs <= MOST_PAIRS;
  }

  /** Returns "A is done at 50, 10 hours late", or the like. */
  public String headline() {
    BigDecimal by = answer.lateness(job);
    String done =
        answer.name(job)
            + " is done "
            + (answer.times.clock.hasDates() ? "on " : "at ")
            + answer.times.end(answer.plan().completion(job));
    return by == null
        ? done
        : done
            + ", "
            + (by.signum() == 0
                ? "just in time"
                : length(by.abs()) + (by.signum() > 0 ? " late" : " early"));
  }

  /** Returns the kind of waiting that costs the order most, with its total on the worst machine. */
  public String mainCause() {
    Optional<Phase> longest = Phase.mainCause(phases);
    if (longest.isEmpty()) {
      return "its own work, with no waiting";
    }
    Phase main = longest.get();
    BigDecimal total =
        phases.stream()
            .filter(phase -> phase.kind() == main.kind() && phase.machine().equals(main.machine()))
            .map(Phase::length)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    String machine = brief(main.machine());
    return "waited "
        + length(total)
        + switch (main.kind()) {
          case RELEASE -> " for the release" + ofOther(main);
          case BATCH_MATE -> " for the rest of its batch on " + machine;
          case CLOSED -> " outside the hours of " + machine;
          case DOWNTIME -> " for downtime on " + machine;
          case HELD -> " for a max-wait or a frozen time on " + machine;
          default -> " for " + machine;
        };
  }

  /** Returns "waited 6 hours for Furnace 2, which ran batch 14", or the like. */
  public String words(Phase phase) {
    String machine = brief(phase.machine());
    String length = length(phase.length());
    return switch (phase.kind()) {
      case RELEASE -> "waited " + length + " for the release";
      case MACHINE_BUSY ->
          "waited "
              + length
              + " for "
              + machine
              + (phase.batch() < 0
                  ? ""
                  : ", which last ran batch " + (phase.batch() + 1) + contents(phase.batch()));
      case BATCH_MATE ->
          "waited "
              + length
              + " for "
              + brief(phase.other())
              + ", which shares batch "
              + (phase.batch() + 1);
      case CLOSED -> "waited " + length + " for " + shift(phase.to()) + " on " + machine;
      case DOWNTIME -> "waited " + length + " for the end of downtime on " + machine;
      case HELD -> "was held back " + length + " for a max-wait or a frozen time";
      case SETUP -> "setup on " + machine + " took " + length;
      case WORK -> "work on " + machine + " took " + length;
      case WAIT -> "the step's own wait took " + length;
    };
  }

  /** Lists the phases, each with its step if there are steps. */
  public TextTable table() {
    boolean numbers = !answer.times.clock.hasDates();
    TextTable table = new TextTable().column("From", numbers).column("To", numbers);
    (answer.steps.rowPerStep ? table.text("Step") : table).text("What happened");
    for (Phase phase : phases) {
      String from = answer.times.start(phase.from(), phase.to());
      String to = answer.times.end(phase.to());
      String step =
          (ofOther(phase).isEmpty() ? "" : brief(phase.job()) + "/") + brief(phase.step());
      table.add(
          answer.steps.rowPerStep
              ? List.of(from, to, step, words(phase))
              : List.of(from, to, words(phase)));
    }
    return table;
  }

  private String ofOther(Phase phase) {
    return phase.job().equals(answer.name(job)) ? "" : " of " + brief(phase.job());
  }

  private String contents(int batch) {
    List<Integer> jobs = answer.batches().get(batch).jobs();
    return " ("
        + (jobs.size() == 1 ? brief(answer.name(jobs.get(0))) : jobs.size() + " orders")
        + ")";
  }

  private String shift(BigDecimal time) {
    Times times = answer.times;
    return times.clock.hasDates()
        ? times.clock.startAt(time).getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH)
            + "'s shift"
        : "the next shift";
  }

  /** Hundreds of minutes are easier to grasp as hours. */
  private String length(BigDecimal length) {
    BigDecimal[] hours = length.divideAndRemainder(BigDecimal.valueOf(60));
    if (answer.times.clock.unit().orElse(null) != Unit.MINUTES
        || hours[0].compareTo(BigDecimal.ONE) <= 0) {
      return answer.times.duration(length);
    }
    return Numbers.plain(hours[0])
        + " h"
        + (hours[1].signum() == 0 ? "" : " " + Numbers.plain(hours[1]) + " min");
  }

  private static String brief(String name) {
    return Terminal.shorten(name, NAME_LENGTH);
  }
}
