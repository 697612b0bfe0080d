package dev.batchline.io.input;

import static dev.batchline.io.input.table.Table.quote;

import dev.batchline.Freeze;
import dev.batchline.Freeze.FrozenBatch;
import dev.batchline.Line;
import dev.batchline.PlannedStep;
import dev.batchline.Problem;
import dev.batchline.Step;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.columns.StepTable;
import dev.batchline.io.input.file.TableReader;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.TableSource;
import dev.batchline.io.input.shop.MachineNames;
import dev.batchline.io.input.table.HeaderSearch;
import dev.batchline.io.input.table.OrderHeaderSearch;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes today's orders carry on from the work that is running, and from the previous plan. */
final class NextDay {
  /** The previous plan's steps, or none. */
  final List<PlannedStep> previous;

  private final Problem problem;
  private final Layout layout;
  private final @Nullable BigDecimal freeze;
  private final Map<String, Integer> jobs = new HashMap<>();

  NextDay(Problem problem, Layout layout, Values values) {
    this.problem = problem;
    this.layout = layout;
    TableSource source = layout.shop.previous().plan();
    String typed = layout.shop.previous().freeze();
    freeze = typed == null || source == null ? null : values.option("--freeze", typed, Role.WAIT);
    if (typed != null && source == null) {
      layout.warn("--freeze has no effect without --previous.");
    }
    previous = source == null ? List.of() : read(source, values);
  }

  private List<PlannedStep> read(TableSource source, Values values) {
    IntStream.range(0, problem.jobCount()).forEach(job -> jobs.put(problem.job(job).name(), job));
    List<String> machines =
        problem.batchMachines().isEmpty() ? problem.machines() : problem.batchMachines();
    int place = problem.line() == Line.ASSEMBLY ? machines.size() - 1 : 0;
    String only = problem.batchMachines().size() > 1 ? "" : machines.get(place);
    MachineNames spellings = new MachineNames(machines);
    HeaderSearch search = new OrderHeaderSearch(Line.ASSEMBLY, layout.options.columns().headers());
    SavedSteps plan =
        new SavedSteps(
            TableReader.read(source, null, search, new ArrayList<>()),
            only,
            name -> spellings.find(name).orElse(name));
    List<PlannedStep> steps =
        source.titled(() -> plan.timed(plan.names(jobs.keySet(), layout.get("job")), values));
    if (steps.stream().noneMatch(step -> jobs.containsKey(step.job()))) {
      layout.warn(
          "%s has none of these orders, so nothing is carried on; check that it is the right plan.",
          source.title());
    }
    boolean ofLine = !StepTable.isSavedPlan(plan.table());
    return ofLine && problem.line() == Line.JOB_SHOP
        ? steps.stream().flatMap(this::onEachMachine).toList()
        : steps;
  }

  /** A line's plan has one row for an order, whose turn holds on every machine that it visits. */
  private Stream<PlannedStep> onEachMachine(PlannedStep row) {
    Integer job = jobs.get(row.job());
    List<Step> route = job == null ? List.of() : problem.order(job).steps();
    if (route.isEmpty() || (route.size() == 1 && !row.machine().isEmpty())) {
      return Stream.of(row);
    }
    List<PlannedStep> steps = new ArrayList<>();
    for (Step step : route) {
      List<String> able = step.alternatives().stream().map(Step.Alternative::machine).toList();
      String machine = able.size() == 1 ? able.get(0) : row.machine();
      // Of a step with a choice that the line did not have, the plan says nothing.
      if (able.contains(machine) && problem.batchMachines().contains(machine)) {
        steps.add(
            new PlannedStep(
                row.job(), step.name(), step.lot(), machine, row.batch(), row.start(), row.end()));
      }
    }
    return steps.stream();
  }

  Problem inJobShop() {
    return previous.isEmpty() ? problem : carriedOn(problem);
  }

  private Problem carriedOn(Problem shop) {
    return shop.toBuilder().previous(previous).freezeUntil(freeze).build();
  }

  /**
   * Returns a line's problem, which becomes a job shop if its work may move, as a note then says.
   */
  Problem onLine(List<FrozenBatch> running, boolean machineChoice, List<String> notes) {
    List<FrozenBatch> fixed = new ArrayList<>(running);
    // Only a job shop's search puts a price on moving work.
    boolean moves = !previous.isEmpty() && (layout.options.goal().resequences() || machineChoice);
    if (moves && problem.machines().size() > 1) {
      OpenQuestion question =
          new OpenQuestion(
              "A line of several stages cannot carry on from --previous while it chooses the order or the machines.");
      question.jobShop("plan it as a job shop, whose orders visit the columns from left to right");
      throw layout.options.goal().promises()
          ? question
          : question.choice("plan it afresh", "--previous", "");
    } else if (moves) {
      notes.add(
          "Planned as a job shop, to carry on from the previous plan; a machine may take its orders in any sequence");
    } else if (freeze != null) {
      fixed.addAll(frozen(running, freeze));
    }
    Problem line =
        fixed.isEmpty()
            ? problem
            : problem.toBuilder().freeze(new Freeze(BigDecimal.ZERO, fixed, List.of())).build();
    return moves ? carriedOn(line.asJobShop()) : line;
  }

  /**
   * Returns the batches that begin before a time, less the orders that have gone, are running or
   * have lost their machine.
   */
  private List<FrozenBatch> frozen(List<FrozenBatch> running, BigDecimal until) {
    Set<String> taken = new HashSet<>();
    running.forEach(batch -> taken.addAll(batch.orders()));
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
        layout.warn(
            "%s is not frozen, as it no longer runs on %s.",
            quote(step.job()), quote(step.machine()));
      }
    }
    return batches.values().stream().map(this::batch).toList();
  }

  private FrozenBatch batch(List<PlannedStep> members) {
    return new FrozenBatch(
        members.stream().map(PlannedStep::job).toList(),
        Optional.of(members.get(0).machine()).filter(problem.batchMachines()::contains),
        members.get(0).start().max(BigDecimal.ZERO),
        false);
  }
}
