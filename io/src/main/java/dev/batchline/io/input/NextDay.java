package dev.batchline.io.input;

import dev.batchline.Freeze;
import dev.batchline.Line;
import dev.batchline.PlannedStep;
import dev.batchline.Problem;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.PreviousOptions;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.settings.TableSource;
import dev.batchline.io.input.shop.MachineNames;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes today's orders carry on from the work that is running, and from the previous plan. */
final class NextDay {
  private final OrderFile file;
  private final Problem problem;
  private final ReadOptions options;
  private final Values values;
  private final @Nullable BigDecimal freeze;
  private final Map<String, Integer> jobs = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  NextDay(OrderFile file, ReadOptions options, Values values) {
    this.file = file;
    this.options = options;
    this.values = values;
    problem = file.problem();
    PreviousOptions previous = options.shop().previous();
    freeze =
        previous.freeze() == null || previous.plan() == null
            ? null
            : values.span("--freeze", previous.freeze());
    if (previous.freeze() != null && previous.plan() == null) {
      warnings.add("--freeze has no effect without --previous.");
    }
  }

  /** Returns the previous plan's steps, or none. Today's orders are named in {@code names}. */
  private List<PlannedStep> previous(@Nullable TextColumn names) {
    TableSource source = options.shop().previous().plan();
    if (source == null) {
      return List.of();
    }
    IntStream.range(0, problem.jobCount()).forEach(job -> jobs.put(problem.job(job).name(), job));
    List<String> machines =
        problem.batchMachines().isEmpty() ? problem.machines() : problem.batchMachines();
    String only =
        problem.batchMachines().size() > 1
            ? ""
            : machines.get(problem.line() == Line.ASSEMBLY ? machines.size() - 1 : 0);
    MachineNames spellings = new MachineNames(machines);
    List<PlannedStep> steps =
        new SavedSteps(source, options)
            .read(values, jobs.keySet(), names, only).stream()
                .map(
                    step ->
                        spellings.indexOf(step.machine()) < 0
                            ? step
                            : new PlannedStep(
                                step.job(),
                                step.step(),
                                step.lot(),
                                machines.get(spellings.indexOf(step.machine())),
                                step.batch(),
                                step.start(),
                                step.end()))
                .toList();
    if (steps.stream().noneMatch(step -> jobs.containsKey(step.job()))) {
      warnings.add(
          source.title()
              + " has none of these orders, so nothing is carried on; check that it is the right plan.");
    }
    return steps;
  }

  OrderFile inJobShop(@Nullable TextColumn names) {
    List<PlannedStep> previous = previous(names);
    return file.carriedOn(
        previous.isEmpty()
            ? problem
            : problem.toBuilder().previous(previous).freezeUntil(freeze).build(),
        previous,
        notes,
        warnings);
  }

  OrderFile onLine(List<Freeze.FrozenBatch> running, @Nullable TextColumn names) {
    List<PlannedStep> previous = previous(names);
    List<Freeze.FrozenBatch> fixed = new ArrayList<>(running);
    // Only a job shop's search puts a price on moving work.
    boolean moves = !previous.isEmpty() && (options.goal().resequences() || file.machineChoice());
    if (moves && problem.machines().size() > 1) {
      throw new OpenQuestion(
              "A line of several stages cannot carry on from --previous while it chooses the order or the machines.")
          .choice(
              "plan it as a job shop, whose orders visit the columns from left to right",
              "--line",
              "job-shop")
          .choice("plan it afresh", "--previous", "");
    } else if (!moves && freeze != null) {
      fixed.addAll(frozen(previous, running, freeze));
    }
    Problem line =
        fixed.isEmpty()
            ? problem
            : problem.toBuilder().freeze(new Freeze(BigDecimal.ZERO, fixed, List.of())).build();
    if (moves) {
      notes.add(
          "Planned as a job shop, to carry on from the previous plan; a machine may take its orders in any sequence");
    }
    return file.carriedOn(
        moves ? line.asJobShop().toBuilder().previous(previous).freezeUntil(freeze).build() : line,
        previous,
        notes,
        warnings);
  }

  /**
   * Returns the batches that begin before a time, less the orders that have gone, are running or
   * have lost their machine.
   */
  private List<Freeze.FrozenBatch> frozen(
      List<PlannedStep> previous, List<Freeze.FrozenBatch> running, BigDecimal until) {
    Set<String> taken =
        running.stream()
            .flatMap(batch -> batch.orders().stream())
            .collect(Collectors.toCollection(HashSet::new));
    Map<Integer, List<PlannedStep>> batches = new TreeMap<>();
    for (PlannedStep step : previous) {
      Integer job = jobs.get(step.job());
      if (job == null || step.start().compareTo(until) >= 0 || !taken.add(step.job())) {
        continue;
      }
      List<String> own = problem.order(job).machines();
      List<String> allowed = own.isEmpty() ? problem.batchMachines() : own;
      if (allowed.isEmpty() || allowed.contains(step.machine())) {
        batches.computeIfAbsent(step.batch(), key -> new ArrayList<>()).add(step);
      } else {
        warnings.add(
            Table.quote(step.job())
                + " is not frozen, as it no longer runs on "
                + Table.quote(step.machine())
                + ".");
      }
    }
    return batches.values().stream()
        .map(
            members ->
                new Freeze.FrozenBatch(
                    members.stream().map(PlannedStep::job).toList(),
                    Optional.of(members.get(0).machine()).filter(problem.batchMachines()::contains),
                    members.get(0).start().max(BigDecimal.ZERO),
                    false))
        .toList();
  }
}
