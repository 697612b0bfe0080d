package dev.batchline.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batchline.DowntimePeriod;
import dev.batchline.Line;
import dev.batchline.Machine;
import dev.batchline.Objectives;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Tradeoff;
import dev.batchline.io.calendar.Clock;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.output.answer.Aim;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Reordering;
import dev.batchline.io.output.format.Cells;
import dev.batchline.io.output.text.Curve;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.Objective;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Order files and reports for the tests of this package. */
public final class Plans {
  public static final Objectives ALL = Objectives.load();
  public static final Objective COMPLETION = ALL.get("total-completion");

  /** Text that some program would act on, were it let through. */
  public static final List<String> AWKWARD_NAMES =
      List.of(
          "=1+1",
          "'=x",
          "<b>x</b>",
          "\033[31mred\033]0;title\007",
          "</script><script>document.title='ran'</script>",
          "a,\"b\"\nc & d",
          "_x0041_",
          "@SUM(A1)",
          "-5",
          "007",
          "Größe 機械 \u009b2J\u202e!");

  private Plans() {}

  /** The paper's six jobs, with setup 1. */
  public static Problem.Builder fireEngines() {
    int[][] rows = {
      {2, 1, 1, 8}, {1, 3, 3, 10}, {4, 2, 2, 14}, {1, 3, 1, 19}, {2, 2, 2, 20}, {5, 3, 3, 22}
    };
    Problem.Builder builder = Problem.builder("body", "chassis", "assembly").setup(1);
    for (int job = 0; job < rows.length; job++) {
      int[] row = rows[job];
      builder.add(Order.of("E" + (job + 1), row[0], row[1], row[2]).withDue(row[3]));
    }
    return builder;
  }

  /** Jobs dealt out in turn to presses, in campaigns of three colours. */
  static Problem.Builder presses(int machines, int jobs) {
    Problem.Builder builder =
        Problem.builder("press")
            .setup(2)
            .changeover("*", "*", 6)
            .batchMachines(
                IntStream.rangeClosed(1, machines)
                    .mapToObj(number -> Machine.named("P" + number))
                    .toList());
    for (int job = 0; job < jobs; job++) {
      builder.add(
          Order.of("J" + (job + 1), 3 + job % 7)
              .withFamily(List.of("white", "<b>red</b>", "black").get(job / machines / 4 % 3))
              .withMachines(List.of("P" + (1 + job % machines))));
    }
    return builder;
  }

  public static Problem.Builder awkwardNames() {
    Problem.Builder builder = Problem.builder("<i>saw</i>", "assembly").setup(1);
    AWKWARD_NAMES.forEach(name -> builder.add(Order.of(name, 2.5, 1).withDue(3)));
    return builder;
  }

  public static Problem.Builder random(Line line, int jobs, long seed) {
    Random random = new Random(seed);
    Problem.Builder builder = Problem.builder(line, List.of("first", "second", "third")).setup(20);
    for (int job = 0; job < jobs; job++) {
      Number[] times = {1 + random.nextInt(90), 1 + random.nextInt(90), 1 + random.nextInt(70)};
      builder.add(Order.of("J" + (job + 1), times).withDue(48 * job + 100 + random.nextInt(600)));
    }
    return builder;
  }

  /** Time since Friday 5 March 2027, 08:00. */
  public static Clock fromFriday(Unit unit) {
    return new Clock(unit, LocalDateTime.of(2027, 3, 5, 8, 0));
  }

  public static OrderFile file(Problem.Builder builder) {
    return file(builder, Clock.PLAIN);
  }

  public static OrderFile file(Problem.Builder builder, Clock clock) {
    Problem problem = builder.build();
    List<OrderColumn> columns = new ArrayList<>();
    columns.add(column("job", Role.JOB, job -> new Cell(Cell.Kind.TEXT, problem.job(job).name())));
    for (String name : problem.machines()) {
      int machine = problem.machines().indexOf(name);
      columns.add(column(name, Role.MACHINE, job -> Cells.number(problem.time(job, machine))));
    }
    if (problem.hasDueDates()) {
      columns.add(
          column(
              "due",
              Role.DUE,
              job -> problem.job(job).due().map(Cells::number).orElse(Cell.EMPTY)));
    }
    if (!problem.job(0).family().isEmpty()) {
      columns.add(
          column(
              "family", Role.FAMILY, job -> new Cell(Cell.Kind.TEXT, problem.job(job).family())));
    }
    return file(problem, columns, clock, List.of(), false);
  }

  /** Returns a table whose rows are the problem's jobs. */
  public static OrderFile file(
      Problem problem,
      List<OrderColumn> columns,
      Clock clock,
      List<DowntimePeriod> downtime,
      boolean machineChoice) {
    return new OrderFile(
        "orders.csv",
        problem,
        columns,
        clock,
        List.of(),
        List.of(),
        job -> new int[] {job},
        downtime,
        machineChoice,
        job -> 0,
        machine -> "",
        List.of(),
        List.of());
  }

  public static OrderColumn column(String header, Role role, IntFunction<Cell> cells) {
    return new OrderColumn(header, role, cells, cells);
  }

  public static Report solved(OrderFile file) {
    Result result = Solver.create().solve(file.problem(), COMPLETION);
    return report(file, null, result);
  }

  static Report report(OrderFile file, Criterion then, Result result) {
    return new PlanReport(
        Answer.solved(file, new Aim(ALL.criteria(), COMPLETION, then, Reordering.NONE), result));
  }

  public static Report report(OrderFile file, Schedule given, Result optimum, Criterion objective) {
    return new PlanReport(
        Answer.evaluated(file, new Aim(ALL.criteria(), objective), given, optimum));
  }

  static Report resequenced(OrderFile file) {
    Result result = Solver.builder().resequence(true).build().solve(file.problem(), COMPLETION);
    return new PlanReport(
        Answer.solved(file, new Aim(ALL.criteria(), COMPLETION, null, Reordering.FREE), result));
  }

  public static Report evaluated(OrderFile file, int... sizes) {
    Result optimum = Solver.create().solve(file.problem(), COMPLETION);
    return report(file, Schedule.of(file.problem(), sizes), optimum, COMPLETION);
  }

  /** Reports batches of one size, which must divide the number of jobs, without solving. */
  static Report inBatchesOf(OrderFile file, int size) {
    int[] sizes = new int[file.problem().jobCount() / size];
    Arrays.fill(sizes, size);
    return report(file, Schedule.of(file.problem(), sizes), null, COMPLETION);
  }

  static Report compared(OrderFile file, String... names) {
    List<Objective> objectives = Arrays.stream(names).map(ALL::get).toList();
    List<Result> results =
        objectives.stream().map(one -> Solver.create().solve(file.problem(), one)).toList();
    return new ComparisonReport(file, objectives, results, Reordering.NONE);
  }

  static Report tradeoff(OrderFile file, String objective, String against) {
    Tradeoff curve =
        Solver.create().tradeoff(file.problem(), ALL.parse(objective), ALL.parse(against));
    return new TradeoffReport(
        new Curve(file, new Aim(ALL.criteria(), ALL.parse(objective)), ALL.parse(against), curve));
  }

  static String print(Report report, Format format) {
    return print(report, format, false);
  }

  static String print(Report report, Format format, boolean terminal) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      report.print(format, out, terminal);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(UTF_8);
  }
}
