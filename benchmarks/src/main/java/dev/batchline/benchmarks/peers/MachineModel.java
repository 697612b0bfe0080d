package dev.batchline.benchmarks.peers;

import static dev.batchline.benchmarks.peers.StartedModel.whole;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.batchline.Batching;
import dev.batchline.Machine;
import dev.batchline.PlannedStep;
import dev.batchline.Problem;
import dev.batchline.Step;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One machine of a {@link JobShopModel}. A batch is named by its <em>leader</em>, the first of its
 * steps in the list, so that no two solutions differ only in how batches are numbered. Each step
 * has a Boolean for each earlier one of its family that it may join, and shares that one's times.
 * The leaders' intervals do not overlap. Where the order matters for setups, a circuit runs through
 * them.
 */
final class MachineModel {
  /** A step, whose machine is set up {@code from} one time and works from {@code begin} on. */
  record StepVariables(
      Step step,
      String family,
      long size,
      IntVar from,
      IntVar begin,
      IntVar end,
      PlannedStep planned) {}

  /** A step on this machine. */
  record Assignment(StepVariables task, long time, long setup, BoolVar chosen) {}

  /** A batch that a step may lead. */
  private record Run(StepVariables leader, BoolVar exists, LinearExpr setup, boolean isPlanned) {}

  private final CpModel model;
  private final Machine machine;
  private final Batching batching;
  private final Map<List<String>, Long> changeovers = new HashMap<>();
  private final List<Assignment> choices = new ArrayList<>();

  MachineModel(CpModel model, Problem problem, Machine machine) {
    this.model = model;
    this.machine = machine;
    batching = machine.batching().orElseThrow();
    problem.changeovers().stream()
        .filter(change -> scopes().anyMatch(change.machine().orElse("")::equals))
        .forEach(
            change ->
                changeovers.put(
                    List.of(change.machine().orElse(""), change.from(), change.to()),
                    whole(change.time())));
  }

  /** Returns whose changeovers hold here, in turn. The last are those of all machines. */
  private Stream<String> scopes() {
    return Stream.of(name(), machine.group().orElse(""), "");
  }

  String name() {
    return machine.name();
  }

  /** Returns the way in which this machine does a step, if it can. */
  Step.@Nullable Alternative alternativeOf(Step step) {
    return Stream.concat(Stream.of(name()), machine.group().stream())
        .flatMap(name -> step.alternatives().stream().filter(way -> way.machine().equals(name)))
        .findFirst()
        .orElse(null);
  }

  long setupOf(Step.Alternative way) {
    return whole(Objects.requireNonNullElse(way.setup(), machine.setup().orElse(BigDecimal.ZERO)));
  }

  /** Returns the Boolean that puts a step on this machine. */
  BoolVar offer(StepVariables task, Step.Alternative way) {
    BoolVar chosen = newHinted(isPlannedHere(task));
    choices.add(new Assignment(task, whole(way.time()), setupOf(way), chosen));
    return chosen;
  }

  private boolean isPlannedHere(StepVariables task) {
    return task.planned.machine().equals(name());
  }

  private BoolVar newHinted(boolean hint) {
    BoolVar variable = model.newBoolVar("");
    model.addHint(variable, hint);
    return variable;
  }

  List<Assignment> chosenIn(CpSolver solution) {
    return choices.stream().filter(choice -> solution.booleanValue(choice.chosen)).toList();
  }

  /** Is called once all steps have been offered. */
  void addRuns(long horizon) {
    boolean ordered =
        batching == Batching.CAMPAIGN || changeovers.values().stream().anyMatch(time -> time > 0);
    List<Run> runs = new ArrayList<>();
    List<IntervalVar> intervals = new ArrayList<>();
    Map<Integer, Assignment> plannedLeaders = new HashMap<>();
    choices.stream()
        .filter(choice -> isPlannedHere(choice.task))
        .forEach(choice -> plannedLeaders.putIfAbsent(choice.task.planned.batch(), choice));
    batches(plannedLeaders)
        .forEach(
            (leader, members) -> {
              StepVariables task = leader.task;
              BoolVar exists = Objects.requireNonNull(members.get(leader));
              machine
                  .capacity()
                  .ifPresent(
                      most ->
                          model.addLessOrEqual(
                              sum(members, member -> member.task.size), whole(most)));
              machine
                  .maxBatchSize()
                  .ifPresent(most -> model.addLessOrEqual(sum(members, member -> 1), most));
              LinearExpr work =
                  batching == Batching.SERIAL
                      ? sum(members, Assignment::time)
                      : longest(members, Assignment::time);
              LinearExpr setup = longest(members, Assignment::setup);
              model
                  .addEquality(task.end, LinearExpr.newBuilder().add(task.begin).add(work))
                  .onlyEnforceIf(exists);
              if (!ordered) {
                model
                    .addEquality(task.begin, LinearExpr.newBuilder().add(task.from).add(setup))
                    .onlyEnforceIf(exists);
              }
              intervals.add(
                  !ordered && work.numElements() + setup.numElements() == 0
                      ? model.newOptionalFixedSizeIntervalVar(
                          task.from, work.getOffset() + setup.getOffset(), exists, "")
                      : model.newOptionalIntervalVar(
                          task.from,
                          model.newIntVar(leader.time, horizon, ""),
                          task.end,
                          exists,
                          ""));
              runs.add(new Run(task, exists, setup, plannedLeaders.containsValue(leader)));
            });
    model.addNoOverlap(intervals);
    if (ordered && !runs.isEmpty()) {
      addCircuit(runs);
    }
  }

  /** Returns for each leader the Boolean of each step that may be in its batch, its own too. */
  private Map<Assignment, Map<Assignment, BoolVar>> batches(
      Map<Integer, Assignment> plannedLeaders) {
    boolean joins =
        (batching == Batching.PARALLEL || batching == Batching.SERIAL)
            && machine.maxBatchSize().orElse(2) > 1;
    Map<Assignment, Map<Assignment, BoolVar>> batches = new LinkedHashMap<>();
    for (Assignment choice : choices) {
      batches.put(choice, new LinkedHashMap<>(joins ? Map.of() : Map.of(choice, choice.chosen)));
      if (!joins) {
        continue;
      }
      StepVariables task = choice.task;
      LinearExprBuilder places = LinearExpr.newBuilder();
      batches.forEach(
          (leader, members) -> {
            if (leader.task.family.equals(task.family)) {
              BoolVar member =
                  newHinted(
                      isPlannedHere(task)
                          && leader.equals(plannedLeaders.get(task.planned.batch())));
              members.put(choice, member);
              places.add(member);
              model.addImplication(member, Objects.requireNonNull(members.get(leader)));
              model.addEquality(task.from, leader.task.from).onlyEnforceIf(member);
              model.addEquality(task.begin, leader.task.begin).onlyEnforceIf(member);
              model.addEquality(task.end, leader.task.end).onlyEnforceIf(member);
            }
          });
      model.addEquality(places, choice.chosen);
    }
    return batches;
  }

  private static LinearExpr sum(
      Map<Assignment, BoolVar> members, ToLongFunction<Assignment> figure) {
    LinearExprBuilder sum = LinearExpr.newBuilder();
    members.forEach((member, isIn) -> sum.addTerm(isIn, figure.applyAsLong(member)));
    return sum.build();
  }

  private LinearExpr longest(Map<Assignment, BoolVar> members, ToLongFunction<Assignment> figure) {
    long[] figures = members.keySet().stream().mapToLong(figure).distinct().sorted().toArray();
    if (figures.length == 1) {
      return LinearExpr.constant(figures[0]);
    }
    IntVar longest = model.newIntVar(0, figures[figures.length - 1], "");
    List<LinearExpr> terms = new ArrayList<>();
    members.forEach((member, isIn) -> terms.add(LinearExpr.term(isIn, figure.applyAsLong(member))));
    model.addMaxEquality(longest, terms);
    return longest.build();
  }

  /** The node after the last run's stands for the start and the end of the plan. */
  private void addCircuit(List<Run> runs) {
    int ends = runs.size();
    int[] next = new int[ends + 1];
    Arrays.setAll(next, node -> node);
    int last = ends;
    for (Run run :
        runs.stream()
            .filter(Run::isPlanned)
            .sorted(Comparator.comparingInt(run -> run.leader.planned.batch()))
            .toList()) {
      next[last] = runs.indexOf(run);
      last = next[last];
    }
    next[last] = ends;
    CircuitConstraint circuit = model.addCircuit();
    for (int from = 0; from <= ends; from++) {
      String before =
          from == ends ? machine.initialFamily().orElse(null) : runs.get(from).leader.family;
      for (int to = 0; to <= ends; to++) {
        if (from == to && from < ends) {
          circuit.addArc(from, to, runs.get(from).exists.not());
          continue;
        }
        BoolVar follows = newHinted(next[from] == to);
        circuit.addArc(from, to, follows);
        if (to < ends) {
          StepVariables task = runs.get(to).leader;
          LinearExprBuilder begin =
              LinearExpr.newBuilder().add(task.from).add(changeover(before, task.family));
          boolean goesOn = batching == Batching.CAMPAIGN && task.family.equals(before);
          model
              .addEquality(task.begin, goesOn ? begin : begin.add(runs.get(to).setup))
              .onlyEnforceIf(follows);
          if (from < ends) {
            model.addGreaterOrEqual(task.from, runs.get(from).leader.end).onlyEnforceIf(follows);
          }
        } else if (from == ends) {
          runs.forEach(run -> model.addImplication(follows, run.exists.not()));
        }
      }
    }
  }

  private long changeover(@Nullable String from, String to) {
    if (from == null) {
      return 0;
    }
    List<List<String>> pairs =
        List.of(List.of(from, to), List.of(from, "*"), List.of("*", to), List.of("*", "*"));
    return scopes()
        .flatMap(
            scope ->
                pairs.stream()
                    .limit(from.equals(to) ? 1 : 4)
                    .map(pair -> List.of(scope, pair.get(0), pair.get(1))))
        .map(changeovers::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(0L);
  }
}
