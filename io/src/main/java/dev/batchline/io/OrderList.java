package dev.batchline.io;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Solver;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.Settings;
import dev.batchline.io.output.AtomicFile;
import dev.batchline.io.output.FileType;
import dev.batchline.io.output.Format;
import dev.batchline.io.output.Report;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Reordering;
import dev.batchline.spi.Criterion;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
  private final Objectives all;
  private final Criterion objective;
  private final List<String> warnings;
  private final @Nullable Criterion then;

  OrderList(
      OrderFile file,
      Arguments options,
      Objectives all,
      Criterion objective,
      @Nullable Criterion then,
      List<String> warnings) {
    this.warnings = List.copyOf(warnings);
    this.file = file;
    this.options = options;
    this.all = all;
    this.objective = objective;
    this.then = then;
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
    return objective;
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
    checkDates();
    return file.clock().endAt(time);
  }

  /**
   * Returns a date as a time of the problem.
   *
   * @throws IllegalStateException if the option {@code start} was not given
   */
  public BigDecimal timeOf(LocalDateTime date) {
    checkDates();
    return file.clock().timeOf(date);
  }

  private void checkDates() {
    if (!file.clock().hasDates()) {
      throw new IllegalStateException("The orders have no dates; give the option start.");
    }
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
    return then == null
        ? solver.solve(problem(), objective)
        : solver.solve(problem(), objective, then);
  }

  /** Returns the summary of a result, as the command prints it. */
  public String summary(Result result) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      report(result).print(Format.TABLE, text, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString(StandardCharsets.UTF_8);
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
    if (result.schedule().isPresent()
        && (!result.schedule().get().problem().equals(problem())
            || result.schedule().get().value(objective).compareTo(result.value().orElseThrow())
                != 0)) {
      throw new IllegalArgumentException(
          "The result is for other orders or another objective; take it from solve().");
    }
    boolean reordered = options.isOn(Flag.RESEQUENCE) || result.givenOrderValue().isPresent();
    Reordering reordering =
        new Reordering(reordered, reordered ? options.count(Flag.KEEP_FIRST, 0, 0) : 0);
    return Report.of(
        Answer.solved(
            file,
            all.criteria(),
            objective,
            result.thenValue().isPresent() ? then : null,
            result,
            reordering));
  }
}
