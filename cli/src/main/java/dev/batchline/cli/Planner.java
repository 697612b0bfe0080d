package dev.batchline.cli;

import dev.batchline.InputException;
import dev.batchline.Limit;
import dev.batchline.Objectives;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.cli.console.Exit;
import dev.batchline.cli.console.ProgressLine;
import dev.batchline.cli.console.StopSignal;
import dev.batchline.cli.input.BatchColumn;
import dev.batchline.cli.input.OrderFile;
import dev.batchline.cli.options.Arguments;
import dev.batchline.cli.options.Command;
import dev.batchline.cli.options.Flag;
import dev.batchline.cli.options.Settings;
import dev.batchline.cli.output.Report;
import dev.batchline.spi.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What {@code solve}, {@code evaluate} and {@code compare} make of one file of orders. */
final class Planner {
  /**
   * A report with its exit code.
   *
   * @param outOfMemory whether a solve ended for lack of memory
   */
  record Outcome(Report report, int code, boolean outOfMemory) {}

  private static final String DEFAULT_OBJECTIVE = "total-completion";

  private final Arguments args;
  private final Objectives all;
  private final StopSignal stop;
  private final List<Objective> chosen = new ArrayList<>();
  private final @Nullable Objective then;
  private final int @Nullable [] batches;

  /** Refuses what is wrong whatever the file. */
  Planner(Arguments args, Objectives all, StopSignal stop) {
    this.args = args;
    this.all = all;
    this.stop = stop;
    String names = args.text(Flag.OBJECTIVE);
    if (args.command() != Command.COMPARE) {
      chosen.add(all.get(Objects.requireNonNullElse(names, DEFAULT_OBJECTIVE)));
    } else if (names != null) {
      for (String name : names.split(",", -1)) {
        Objective objective = all.get(name.strip());
        if (!chosen.contains(objective)) {
          chosen.add(objective);
        }
      }
    }
    String second = args.text(Flag.THEN);
    then = second == null || args.command() == Command.EVALUATE ? null : all.get(second);
    batches = args.counts(Flag.BATCHES);
    Settings.solver(args).build();
  }

  /** Returns the objectives that the user named, or none if all that apply are wanted. */
  List<Objective> objectives() {
    List<Objective> named = new ArrayList<>(chosen);
    if (then != null) {
      named.add(then);
    }
    return named;
  }

  /** Returns the objectives to solve for, one after the other. */
  private List<Objective> goals(Problem problem) {
    if (!chosen.isEmpty()) {
      return chosen;
    }
    List<Objective> applying = new ArrayList<>();
    for (Objective objective : all.all()) {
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
    Problem problem = file.problem();
    List<Objective> goals = goals(problem);
    Schedule given = args.command() == Command.EVALUATE ? given(file, warnings) : null;
    List<Result> results = new ArrayList<>();
    int code = Exit.OK;
    boolean outOfMemory = false;
    for (Objective goal : goals) {
      Solver.Builder solver = Settings.solver(args);
      progress.follow(solver, index, results.size(), goals.size());
      Result result = solve(solver.build(), problem, goal, then);
      results.add(result);
      code = Exit.worse(code, Exit.of(result.status()));
      outOfMemory |= result.limit().orElse(null) == Limit.MEMORY;
    }
    Report report;
    if (given != null) {
      report = Report.evaluated(file, all, goals.get(0), given, results.get(0));
      code = given.violations().isEmpty() ? Exit.OK : Exit.INFEASIBLE;
    } else if (args.command() == Command.COMPARE) {
      report = Report.compared(file, goals, results);
      for (Result result : results) {
        code = result.schedule().isPresent() ? Exit.OK : code;
      }
    } else {
      report =
          Report.solved(file, all, goals.get(0), then, results.get(0), args.isOn(Flag.RESEQUENCE));
    }
    return new Outcome(report, code, outOfMemory);
  }

  private Schedule given(OrderFile file, List<String> warnings) {
    return batches != null
        ? Schedule.of(file.problem(), batches)
        : BatchColumn.schedule(file, args.isOn(Flag.RESEQUENCE), warnings);
  }

  private Result solve(Solver solver, Problem problem, Objective goal, @Nullable Objective second) {
    stop.enter();
    try {
      return second == null ? solver.solve(problem, goal) : solver.solve(problem, goal, second);
    } finally {
      stop.leave();
    }
  }
}
