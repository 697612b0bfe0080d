package dev.batchline.io.output.text;

import dev.batchline.Batch;
import dev.batchline.Phase;
import dev.batchline.Problem;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.format.CellTable;
import dev.batchline.io.output.format.Columns;
import dev.batchline.io.output.format.Words;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Why an order ends when it does, in a planner's words. */
public final class Explanation {
  private static final long MOST_OPERATIONS = 300_000;
  private static final long MOST_PAIRS = 30_000_000;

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
    Problem problem = answer.problem;
    long operations =
        (long) problem.stepCount() * (answer.steps.routed ? 1 : problem.machines().size());
    if (operations > MOST_OPERATIONS || !answer.violations.isEmpty()) {
      return false;
    }
    long pairs = operations * answer.file.downtime().size();
    for (Batch batch : answer.batches) {
      pairs += (long) batch.jobs().size() * batch.jobs().size();
    }
    return pairs <= MOST_PAIRS;
  }

  /** Returns "A is done at 50, 10 hours late", or the like. */
  public String headline() {
    String when = answer.times.at(answer.plan().completion(job));
    String done =
        answer.name(job) + (answer.times.clock.hasDates() ? " is done on " : " is done at ") + when;
    BigDecimal by = answer.lateness(job);
    if (by == null || by.signum() == 0) {
      return by == null ? done : done + ", just in time";
    }
    return done + ", " + length(by.abs()) + (by.signum() > 0 ? " late" : " early");
  }

  /** Returns the kind of waiting that costs the order most, with its total on the worst machine. */
  public String mainCause() {
    Phase main = Phase.mainCause(phases).orElse(null);
    if (main == null) {
      return "its own work, with no waiting";
    }

    BigDecimal total =
        phases.stream()
            .filter(phase -> phase.kind() == main.kind() && phase.machine().equals(main.machine()))
            .map(Phase::length)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    String machine = Words.name(main.machine());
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
    String machine = Words.name(phase.machine());
    String length = length(phase.length());
    String waited = "waited " + length + " for ";
    String batch = "batch " + (phase.batch() + 1);
    return switch (phase.kind()) {
      case RELEASE -> waited + "the release";
      case MACHINE_BUSY ->
          waited
              + machine
              + (phase.batch() < 0 ? "" : ", which last ran " + batch + contents(phase));
      case BATCH_MATE -> waited + Words.name(phase.other()) + ", which shares " + batch;
      case CLOSED -> waited + shift(phase.to()) + " on " + machine;
      case DOWNTIME -> waited + "the end of downtime on " + machine;
      case HELD -> "was held back " + length + " for a max-wait or a frozen time";
      case SETUP -> "setup on " + machine + " took " + length;
      case WORK -> "work on " + machine + " took " + length;
      case WAIT -> "the step's own wait took " + length;
    };
  }

  /** Lists the phases, each with its step if there are steps. */
  public CellTable table() {
    return new Columns<Phase>()
        .cell("From", phase -> answer.times.cell(phase.from()))
        .cell("To", phase -> answer.times.cell(phase.to()))
        .text(
            "Step",
            phase ->
                (ofOther(phase).isEmpty() ? "" : Words.name(phase.job()) + "/")
                    + Words.name(phase.step()))
        .onlyIf(answer.steps.rowPerStep)
        .text("What happened", this::words)
        .of(phases);
  }

  private String ofOther(Phase phase) {
    return phase.job().equals(answer.name(job)) ? "" : " of " + Words.name(phase.job());
  }

  private String contents(Phase phase) {
    List<Integer> jobs = answer.batches.get(phase.batch()).jobs();
    String first = Words.name(answer.name(jobs.get(0)));
    return " (" + (jobs.size() == 1 ? first : jobs.size() + " orders") + ")";
  }

  private String shift(BigDecimal time) {
    Optional<DayOfWeek> day = answer.times.date(time).map(LocalDateTime::getDayOfWeek);
    return day.map(one -> one.getDisplayName(TextStyle.FULL, Locale.ENGLISH) + "'s shift")
        .orElse("the next shift");
  }

  /** Hundreds of minutes are easier to grasp as hours. */
  private String length(BigDecimal length) {
    BigDecimal[] hours = length.divideAndRemainder(BigDecimal.valueOf(60));
    if (answer.times.clock.unit().orElse(null) != Unit.MINUTES
        || hours[0].compareTo(BigDecimal.ONE) <= 0) {
      return answer.times.duration(length);
    }
    String minutes = hours[1].signum() == 0 ? "" : " " + Numbers.plain(hours[1]) + " min";
    return Numbers.plain(hours[0]) + " h" + minutes;
  }
}
