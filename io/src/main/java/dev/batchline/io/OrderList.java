package dev.batchline.io;

import dev.batchline.InputException;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.io.calendar.Clock;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.Settings;
import dev.batchline.io.output.AtomicFile;
import dev.batchline.io.output.FileType;
import dev.batchline.io.output.PlanReport;
import dev.batchline.io.output.Report;
import dev.batchline.io.output.answer.Aim;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Reordering;
import dev.batchline.spi.Criterion;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;

/**
 * A file of orders that has been read: its problem, and the reports on a result for it.
 *
 * <pre>{@code
 * OrderList orders = OrderList.reader().option("setup", "15").read(Path.of("orders.xlsx"));
 * orders.save(orders.solve(), Path.of("plan.html"));
 * }</pre>
 */
public final class OrderList {
  private final OrderFile file;
  private final Arguments options;
  private final Aim aim;
  private final List<String> warnings;

  OrderList(OrderFile file, Arguments options, Aim aim, List<String> warnings) {
    this.file = file;
    this.options = options;
    this.aim = aim;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns a reader with no options set. */
  public static OrderListReader reader() {
    return new OrderListReader();
  }

  /** Returns the shop and its orders. */
  public Problem problem() {
    return file.problem();
  }

  /** Returns the objective that the options name, or else the one that the command would take. */
  public Criterion objective() {
    return aim.objective();
  }

  /** Returns what the user should know about how the file was read. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Returns the date of a time in a schedule.
   *
   * @throws IllegalStateException if the option {@code start} was not given
   */
  public LocalDateTime dateOf(BigDecimal time) {
    return calendar().startAt(time);
  }

  /**
   * Returns a date as a time of the problem.
   *
   * @throws IllegalStateException if the option {@code start} was not given
   */
  public BigDecimal timeOf(LocalDateTime date) {
    return calendar().timeOf(date);
  }

  private Clock calendar() {
    if (!file.clock().hasDates()) {
      throw new IllegalStateException("The orders have no dates; give the option start.");
    }
    return file.clock();
  }

  /** Returns a solver with the options that were given, to which more settings can be added. */
  public Solver.Builder solver() {
    return Settings.solver(options);
  }

  /** Solves for the options' objectives. */
  public Result solve() {
    return solve(solver().build());
  }

  /** Solves for the options' objectives, with a solver made from {@link #solver}. */
  public Result solve(Solver solver) {
    return aim.solve(solver, problem());
  }

  /** Returns the summary of a result, as the command prints it. */
  public String summary(Result result) {
    return report(result).text();
  }

  /**
   * Saves a result in the form that the extension names: .html, .svg, .xlsx, .csv or .json. The
   * file is replaced whole or not at all.
   *
   * @throws InputException if it cannot be written, is the order file, or needs a plan that the
   *     result lacks
   */
  public void save(Result result, Path output) {
    Report report = report(result);
    if (AtomicFile.isSame(output, file.name())) {
      throw new InputException(
          output + " is the order file, which is never written over; choose another name.");
    } else if (!report.has(FileType.of(output))) {
      throw new InputException("There is no plan, so " + output + " was not written.");
    }
    report.save(output);
  }

  /**
   * Writes the bytes that {@link #save} would put in a file of this name, and leaves the stream
   * open.
   */
  public void write(Result result, String name, OutputStream out) throws IOException {
    report(result).write(FileType.of(Path.of(name)), out);
  }

  private Report report(Result result) {
    // A report on another solve would call that plan optimal for this objective.
    Schedule plan = result.schedule().orElse(null);
    if (plan != null
        && (!plan.problem().equals(problem())
            || plan.value(objective()).compareTo(result.value().orElseThrow()) != 0)) {
      throw new IllegalArgumentException(
          "The result is for other orders or another objective; take it from solve().");
    }
    Reordering order =
        result.givenOrderValue().isPresent()
            ? new Reordering(true, options.count(Flag.KEEP_FIRST, 0, 0))
            : aim.reordering();
    Criterion then = result.thenValue().isPresent() ? aim.then() : null;
    return new PlanReport(
        Answer.solved(file, new Aim(aim.scoredBy(), objective(), then, order), result));
  }
}
