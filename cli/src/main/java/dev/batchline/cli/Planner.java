package dev.batchline.cli;

import dev.batchline.InputException;
import dev.batchline.Limit;
import dev.batchline.ObjectiveException;
import dev.batchline.Objectives;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Tradeoff;
import dev.batchline.cli.console.ProgressLine;
import dev.batchline.cli.console.StopSignal;
import dev.batchline.io.failure.Exit;
import dev.batchline.io.input.BatchColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Command;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.Settings;
import dev.batchline.io.output.Report;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Reordering;
import dev.batchline.spi.Criterion;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the commands that plan make of one file of orders. */
final class Planner {
  /**
   * A report with its exit code.
   *
   * @param outOfMemory whether a solve ended for lack of memory
   */
  record Outcome(Report report, int code, boolean outOfMemory) {}

  private static final int ORDERS_NAMED = 8;
  private static final String DEFAULT_AGAINST = "batch-count";

  private final Arguments args;
  private final Objectives all;
  private final StopSignal stop;
  private final List<Criterion> chosen = new ArrayList<>();

  /** The objective of --then, or in a trade-off that of --against. */
  private final @Nullable Criterion then;

  private final int @Nullable [] batches;

  /** Refuses what is wrong whatever the file. */
  Planner(Arguments args, Objectives all, StopSignal stop) {
    this.args = args;
    this.all = all;
    this.stop = stop;
    String names = args.text(Flag.OBJECTIVE);
    if (args.command() != Command.COMPARE) {
      chosen.add(all.parse(Objects.requireNonNullElse(names, Settings.DEFAULT_OBJECTIVE)));
    } else if (names != null) {
      for (String name : names.split(",", -1)) {
        Criterion objective = all.parse(name.strip());
        if (chosen.stream().noneMatch(other -> other.name().equals(objective.name()))) {
          chosen.add(objective);
        }
      }
    }
    String second =
        args.command() == Command.TRADEOFF
            ? Objects.requireNonNullElse(args.text(Flag.AGAINST), DEFAULT_AGAINST)
            : args.text(Flag.THEN);
    then = second == null || args.command() == Command.EVALUATE ? null : all.parse(second);
    if (args.command() == Command.TRADEOFF
        && then != null
        && then.name().equals(chosen.get(0).name())) {
      throw new InputException(
          "--objective and --against are both " + then.name() + "; name two different objectives.");
    }
    if (args.command().takes(Flag.ORDER) && !args.has(Flag.ORDER)) {
      throw new InputException("Name the order with --order; try: " + args.command().example);
    } else if (args.command() == Command.PROMISE && !args.has(Flag.PREVIOUS)) {
      throw new InputException(
          "A promise keeps to the plan that stands; name that with --previous PLAN.");
    }
    batches = args.counts(Flag.BATCHES);
    Settings.solver(args).build();
  }

  /** Returns the objectives that the user named, or none if all that apply are wanted. */
  List<Criterion> objectives() {
    List<Criterion> named = new ArrayList<>(chosen);
    if (then != null) {
      named.add(then);
    }
    return named;
  }

  /** Returns the objectives to solve for, one after the other. */
  private List<Criterion> goals(Problem problem) {
    if (args.command() != Command.COMPARE) {
      return List.of(all.parse(Settings.objective(args, problem)));
    } else if (!chosen.isEmpty()) {
      return chosen;
    }
    List<Criterion> applying = new ArrayList<>();
    for (Criterion objective : all.criteria()) {
      if (Objectives.applies(objective, problem)) {
        applying.add(objective);
      }
    }
    if (applying.isEmpty()) {
      throw new InputException("No objective applies to these orders; see 'batchline objectives'.");
    }
    return applying;
  }

  /** Plans for the {@code index}th file of the command line. */
  Outcome plan(OrderFile file, int index, ProgressLine progress, List<String> warnings) {
    try {
      Solver.Builder solver = Settings.solver(args);
      progress.follow(solver, index, 0, 1);
      return switch (args.command()) {
        case TRADEOFF -> tradeoff(file, solver.build());
        case EXPLAIN -> explain(file, solver.build(), warnings);
        case PROMISE -> promise(file, solver.build());
        default -> solveEach(file, index, progress, warnings);
      };
    } catch (InputException e) {
      // Only the solver knows which changes can occur, and only the options know the table's file.
      String message = String.valueOf(e.getMessage());
      throw message.startsWith("The changeovers lack")
          ? new InputException(
              Flag.CHANGEOVERS + " " + args.text(Flag.CHANGEOVERS) + ": " + message)
          : e;
    }
  }

  private Outcome tradeoff(OrderFile file, Solver solver) {
    Criterion against = Objects.requireNonNull(then);
    Criterion goal = goals(file.problem()).get(0);
    Tradeoff curve = stop.during(() -> solver.tradeoff(file.problem(), goal, against));
    return new Outcome(
        Report.tradeoff(file, all, goal, against, curve, reordering()),
        Exit.of(curve.status()),
        curve.limit().orElse(null) == Limit.MEMORY);
  }

  private Outcome explain(OrderFile file, Solver solver, List<String> warnings) {
    int job = order(file);
    Criterion goal = goals(file.problem()).get(0);
    boolean saved = file.column(Role.BATCH).isPresent() && file.column(Role.RESULT).isPresent();
    Answer answer =
        saved
            ? Answer.evaluated(file, List.of(), goal, given(file, warnings), null, reordering())
            : Answer.solved(
                file,
                List.of(),
                goal,
                then,
                solve(solver, file.problem(), goal, then),
                reordering());
    return new Outcome(Report.explained(answer, job), Exit.of(answer.status), false);
  }

  private Outcome promise(OrderFile file, Solver solver) {
    int job = order(file);
    Result result =
        stop.during(() -> solver.promise(file.problem(), file.problem().job(job).name()));
    return new Outcome(
        Report.of(Answer.promised(file, all.criteria(), job, result)),
        Exit.of(result.status()),
        false);
  }

  /** Returns the job that --order names, which may differ in case if only one does. */
  private int order(OrderFile file) {
    String name = Objects.requireNonNull(args.text(Flag.ORDER)).strip();
    List<String> names =
        IntStream.range(0, file.problem().jobCount())
            .mapToObj(job -> file.problem().job(job).name())
            .toList();
    List<String> alike =
        names.contains(name)
            ? List.of(name)
            : names.stream().filter(name::equalsIgnoreCase).toList();
    if (alike.size() != 1) {
      throw new InputException(
          "--order "
              + Table.quote(name)
              + " is not among the orders that are planned; name one of "
              + Table.list(names, ORDERS_NAMED)
              + ".");
    }
    return names.indexOf(alike.get(0));
  }

  private Outcome solveEach(
      OrderFile file, int index, ProgressLine progress, List<String> warnings) {
    Problem problem = file.problem();
    List<Criterion> wanted = goals(problem);
    List<Criterion> goals = new ArrayList<>();
    Schedule given = args.command() == Command.EVALUATE ? given(file, warnings) : null;
    List<Result> results = new ArrayList<>();
    int code = Exit.OK;
    boolean outOfMemory = false;
    for (int at = 0; at < wanted.size(); at++) {
      Criterion goal = wanted.get(at);
      Solver.Builder solver = Settings.solver(args);
      progress.follow(solver, index, at, wanted.size());
      Result result;
      try {
        result = solve(solver.build(), problem, goal, then);
      } catch (ObjectiveException e) {
        if (goals.isEmpty() && at == wanted.size() - 1) {
          throw e;
        }
        warnings.add(goal.name() + " is left out of the comparison. " + e.getMessage());
        continue;
      }
      goals.add(goal);
      results.add(result);
      code = Exit.worse(code, Exit.of(result.status()));
      outOfMemory |= result.limit().orElse(null) == Limit.MEMORY;
    }
    Report report;
    if (given != null) {
      report =
          Report.of(
              Answer.evaluated(
                  file, all.criteria(), goals.get(0), given, results.get(0), reordering()));
      code = given.violations().isEmpty() ? Exit.OK : Exit.INFEASIBLE;
    } else if (args.command() == Command.COMPARE) {
      report = Report.compared(file, goals, results, reordering());
      for (Result result : results) {
        code = result.schedule().isPresent() ? Exit.OK : code;
      }
    } else {
      report =
          Report.of(
              Answer.solved(
                  file, all.criteria(), goals.get(0), then, results.get(0), reordering()));
    }
    return new Outcome(report, code, outOfMemory);
  }

  private Reordering reordering() {
    return args.isOn(Flag.RESEQUENCE)
        ? new Reordering(true, args.count(Flag.KEEP_FIRST, 0, 0))
        : Reordering.NONE;
  }

  private Schedule given(OrderFile file, List<String> warnings) {
    return batches != null
        ? Schedule.of(file.problem(), batches)
        : BatchColumn.schedule(file, args.isOn(Flag.RESEQUENCE), warnings);
  }

  private Result solve(Solver solver, Problem problem, Criterion goal, @Nullable Criterion second) {
    return stop.during(
        () -> second == null ? solver.solve(problem, goal) : solver.solve(problem, goal, second));
  }
}
