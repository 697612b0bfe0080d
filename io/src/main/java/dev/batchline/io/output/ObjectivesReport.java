package dev.batchline.io.output;

import dev.batchline.ObjectiveException;
import dev.batchline.Objectives;
import dev.batchline.io.output.format.CellTable;
import dev.batchline.io.output.format.Columns;
import dev.batchline.io.output.format.Json;
import dev.batchline.io.output.format.TextTable;
import dev.batchline.spi.BatchObjective;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.Objective;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** The report of {@code objectives}. */
public final class ObjectivesReport extends Report {
  /** What an objective says of itself, asked once since a plug-in may throw. */
  private record ObjectiveTraits(
      String name,
      String formula,
      String source,
      boolean ofBatches,
      boolean needsDueDates,
      boolean needsChangeoverCosts,
      SortedSet<String> columns,
      SortedSet<String> parameters) {
    String needs() {
      List<String> needs = new ArrayList<>(columns);
      if (needsDueDates || needsChangeoverCosts) {
        needs.add(0, needsDueDates ? "due" : "changeover costs");
      }
      return String.join(", ", needs);
    }

    String usage() {
      return formula
          + (parameters.isEmpty() ? "" : " (--param " + String.join(", ", parameters) + ")");
    }
  }

  private final List<ObjectiveTraits> all;

  public ObjectivesReport(Objectives objectives) {
    super("");
    all = objectives.criteria().stream().map(ObjectivesReport::describe).toList();
  }

  private static ObjectiveTraits describe(Criterion objective) {
    String source = Objectives.source(objective);
    try {
      BatchObjective ofBatches = objective instanceof BatchObjective batches ? batches : null;
      return new ObjectiveTraits(
          objective.name(),
          objective.formula().strip(),
          source,
          ofBatches != null,
          objective instanceof Objective ofJobs && ofJobs.needsDueDates(),
          ofBatches != null && ofBatches.needsChangeoverCosts(),
          new TreeSet<>(objective.columns()),
          new TreeSet<>(
              ofBatches != null ? ofBatches.parameters() : ((Objective) objective).parameters()));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new ObjectiveException(
          "The objective " + objective.name() + " from " + source + " threw " + e, e);
    }
  }

  @Override
  List<String> lines() {
    CellTable table =
        new Columns<ObjectiveTraits>()
            .text("Name", ObjectiveTraits::name)
            .text("Formula", ObjectiveTraits::usage)
            .text("Needs", ObjectiveTraits::needs)
            .text("From", one -> new File(one.source).getName())
            .of(all);
    List<String> lines = new TextTable(table).lines();
    lines.add("");
    lines.add("C is a job's completion, d its due date, w its weight, and T = max(0, C - d).");
    lines.add("A sum may stand for a name, as in \"makespan + 15*batch-count\".");
    return lines;
  }

  @Override
  void json(Json json) {
    json.objects(
        "objectives",
        all,
        one ->
            json.put("name", one.name)
                .put("formula", one.formula)
                .put("source", one.source)
                .put("costOf", one.ofBatches ? "batches" : "jobs")
                .put("needsDueDates", one.needsDueDates)
                .put("needsChangeoverCosts", one.needsChangeoverCosts)
                .put("columns", one.columns)
                .put("parameters", one.parameters));
  }

  @Override
  CellTable csv() {
    return new Columns<ObjectiveTraits>()
        .text("name", ObjectiveTraits::name)
        .text("formula", ObjectiveTraits::formula)
        .text("source", ObjectiveTraits::source)
        .of(all);
  }
}
