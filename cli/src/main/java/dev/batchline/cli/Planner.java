package dev.batchline.cli;

import dev.batchline.InputException;
import dev.batchline.Limit;
import dev.batchline.ObjectiveException;
import dev.batchline.Objectives;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.Tradeoff;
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
import dev.batchline.io.output.ComparisonReport;
import dev.batchline.io.output.ExplanationReport;
import dev.batchline.io.output.PlanReport;
import dev.batchline.io.output.Report;
import dev.batchline.io.output.TradeoffReport;
import dev.batchline.io.output.answer.Aim;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Reordering;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.text.Curve;
import dev.batchline.spi.Criterion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the commands that plan make of a file of orders. For any thread. */
final class Planner {
  /**
   * A report with its exit code.
   *
   * @param outOfMemory whether a solve ended for lack of memory
   */
  record Planned(Report report, int code, boolean outOfMemory) {
    Planned(Report report, Status status, Optional<Limit> limit) {
      this(report, Exit.of(status), limit.orElse(null) == Limit.MEMORY);
    }
  }

  /** Makes the solver for one of the {@code solves} that a file takes. */
  interface Solvers {
    Solver make(int solve, int solves);
  }

  private static final int ORDERS_NAMED = 8;
  private static final String DEFAULT_AGAINST = "batch-count";

  private final Arguments args;
  private final Command command;
  private final Objectives all;
  private final StopSignal stop;

  /** The objectives that the user named, or none if all that apply are wanted. */
  private final Map<String, Criterion> chosen = new LinkedHashMap<>();

  /** The objective of --then, or in a trade-off that of --against. */
  private final @Nullable Criterion second;

  private final int @Nullable [] batches;

  /** Refuses what is wrong whatever the file. */
  Planner(Arguments args, Objectives all, StopSignal stop) {
    this.args = args;
    this.all = all;
    this.stop = stop;
    command = args.command();
    List<String> names =
        command == Command.COMPARE
            ? args.all(Flag.OBJECTIVE).stream()
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .map(String::strip)
                .toList()
            : List.of(args.text(Flag.OBJECTIVE, Settings.DEFAULT_OBJECTIVE));
    Lists.map(names, all::parse).forEach(goal -> chosen.putIfAbsent(goal.name(), goal));
    String other =
        command == Command.TRADEOFF
            ? args.text(Flag.AGAINST, DEFAULT_AGAINST)
            : args.text(Flag.THEN);
    second = other == null || command == Command.EVALUATE ? null : all.parse(other);
    if (command == Command.TRADEOFF && second != null && chosen.containsKey(second.name())) {
      throw new InputException(
          "--objective and --against are both %s; name two different objectives."
              .formatted(second.name()));
    } else if (command.takes(Flag.ORDER) && !args.has(Flag.ORDER)) {
      throw new InputException("Name the order with --order; try: " + command.example);
    } else if (command == Command.PROMISE && !args.has(Flag.PREVIOUS)) {
      throw new InputException(
          "A promise keeps to the plan that stands; name that with --previous PLAN.");
    }
    batches = args.counts(Flag.BATCHES);
    Settings.solver(args).build();
  }

  /** Returns the objectives whose columns must be read. */
  List<Criterion> objectives() {
    return Stream.concat(chosen.values().stream(), Stream.ofNullable(second)).toList();
  }

  Planned plan(OrderFile file, Solvers solvers, List<String> warnings) {
    try {
      return switch (command) {
        case COMPARE -> compare(file, solvers, warnings);
        case TRADEOFF -> tradeoff(file, solvers.make(0, 1));
        case EXPLAIN -> explain(file, solvers.make(0, 1), warnings);
        case PROMISE -> promise(file, solvers.make(0, 1));
        default -> solveOrEvaluate(file, solvers.make(0, 1), warnings);
      };
    } catch (InputException e) {
      // Only the solver knows which changes can occur, and only the options know the table's file.
      String table = Flag.CHANGEOVERS + " " + args.text(Flag.CHANGEOVERS);
      String message = String.valueOf(e.getMessage());
      throw message.startsWith("The changeovers lack")
          ? new InputException(table + ": " + message)
          : e;
    }
  }

  private Aim aim(OrderFile file, List<Criterion> scoredBy, @Nullable Criterion then) {
    Criterion goal = all.parse(Settings.objective(args, file.problem()));
    return new Aim(scoredBy, goal, then, Settings.reordering(args));
  }

  private Result solve(OrderFile file, Aim aim, Solver solver) {
    return stop.during(() -> aim.solve(solver, file.problem()));
  }

  private Planned solveOrEvaluate(OrderFile file, Solver solver, List<String> warnings) {
    Aim aim = aim(file, all.criteria(), second);
    Schedule given = command == Command.EVALUATE ? given(file, warnings) : null;
    Result result = solve(file, aim, solver);
    Answer answer =
        given == null
            ? Answer.solved(file, aim, result)
            : Answer.evaluated(file, aim, given, result);
    return new Planned(new PlanReport(answer), answer.status, result.limit());
  }

  private Planned compare(OrderFile file, Solvers solvers, List<String> warnings) {
    List<Criterion> wanted =
        chosen.isEmpty()
            ? all.criteria().stream()
                .filter(one -> Objectives.applies(one, file.problem()))
                .toList()
            : List.copyOf(chosen.values());
    if (wanted.isEmpty()) {
      throw new InputException("No objective applies to these orders; see 'batchline objectives'.");
    }
    List<Criterion> goals = new ArrayList<>();
    List<Result> results = new ArrayList<>();
    for (int at = 0; at < wanted.size(); at++) {
      Aim aim = new Aim(wanted, wanted.get(at), second, Reordering.NONE);
      try {
        results.add(solve(file, aim, solvers.make(at, wanted.size())));
        goals.add(aim.objective());
      } catch (ObjectiveException e) {
        if (goals.isEmpty() && at == wanted.size() - 1) {
          throw e;
        }
        warnings.add(aim.objective().name() + " is left out of the comparison. " + e.getMessage());
      }
    }
    // The lowest code is that of a plan, if any objective has one.
    int code = Collections.min(Lists.map(results, result -> Exit.of(result.status())));
    Report report = new ComparisonReport(file, goals, results, Settings.reordering(args));
    return new Planned(report, code, false);
  }

  private Planned tradeoff(OrderFile file, Solver solver) {
    Criterion against = Objects.requireNonNull(second);
    Aim aim = aim(file, all.criteria(), null);
    Tradeoff found = stop.during(() -> solver.tradeoff(file.problem(), aim.objective(), against));
    Report report = new TradeoffReport(new Curve(file, aim, against, found));
    return new Planned(report, found.status(), found.limit());
  }

  private Planned explain(OrderFile file, Solver solver, List<String> warnings) {
    int job = order(file.problem());
    Aim aim = aim(file, List.of(), second);
    Answer answer =
        file.column(Role.BATCH).isPresent() && file.column(Role.RESULT).isPresent()
            ? Answer.evaluated(file, aim, given(file, warnings), null)
            : Answer.solved(file, aim, solve(file, aim, solver));
    Report report =
        answer.schedule == null ? new PlanReport(answer) : new ExplanationReport(answer, job);
    return new Planned(report, Exit.of(answer.status), false);
  }

  private Planned promise(OrderFile file, Solver solver) {
    Problem problem = file.problem();
    int job = order(problem);
    Result result = stop.during(() -> solver.promise(problem, problem.job(job).name()));
    Report report = new PlanReport(Answer.promised(file, all.criteria(), job, result));
    return new Planned(report, result.status(), result.limit());
  }

  /** Returns the job that --order names, which may differ in case if only one does. */
  private int order(Problem problem) {
    String name = args.text(Flag.ORDER, "").strip();
    List<String> names = Lists.lazily(problem.jobCount(), job -> problem.job(job).name());
    List<String> alike = names.stream().filter(name::equalsIgnoreCase).toList();
    if (alike.size() != 1 && !alike.contains(name)) {
      throw new InputException(
          "--order %s is not among the orders that are planned; name one of %s."
              .formatted(Table.quote(name), Table.list(names, ORDERS_NAMED)));
    }
    return names.indexOf(alike.size() == 1 ? alike.get(0) : name);
  }

  private Schedule given(OrderFile file, List<String> warnings) {
    return batches != null
        ? Schedule.of(file.problem(), batches)
        : BatchColumn.schedule(file, args.isOn(Flag.RESEQUENCE), warnings);
  }
}
