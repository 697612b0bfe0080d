package dev.batchline.io.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.batchline.ObjectiveException;
import dev.batchline.Objectives;
import dev.batchline.io.output.data.Csv;
import dev.batchline.io.output.data.Json;
import dev.batchline.io.output.text.TextTable;
import dev.batchline.spi.BatchObjective;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.Objective;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The report of {@code objectives}. */
final class ObjectivesReport extends Report {
  private record Entry(
      String name,
      String formula,
      String source,
      boolean ofBatches,
      boolean needsDueDates,
      boolean needsChangeoverCosts,
      List<String> columns,
      List<String> parameters) {}

  private final List<Entry> entries = new ArrayList<>();

  ObjectivesReport(List<Criterion> objectives) {
    for (Criterion objective : objectives) {
      entries.add(describe(objective));
    }
  }

  private static Entry describe(Criterion objective) {
    String source = Objectives.source(objective);
    try {
      boolean needsDueDates = objective instanceof Objective ofJobs && ofJobs.needsDueDates();
      boolean needsCosts =
          objective instanceof BatchObjective ofBatches && ofBatches.needsChangeoverCosts();
      Set<String> parameters =
          objective instanceof BatchObjective ofBatches
              ? ofBatches.parameters()
              : ((Objective) objective).parameters();
      return new Entry(
          objective.name(),
          objective.formula().strip(),
          source,
          objective instanceof BatchObjective,
          needsDueDates,
          needsCosts,
          List.copyOf(new TreeSet<>(objective.columns())),
          List.copyOf(new TreeSet<>(parameters)));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new ObjectiveException(
          "The objective " + objective.name() + " from " + source + " threw " + e, e);
    }
  }

  @Override
  void table(Writer out) throws IOException {
    TextTable table = new TextTable().text("Name").text("Formula").text("Needs").text("From");
    for (Entry entry : entries) {
      List<String> needs = new ArrayList<>(entry.columns());
      if (entry.needsDueDates()) {
        needs.add(0, "due");
      }
      if (entry.needsChangeoverCosts()) {
        needs.add(0, "changeover costs");
      }
      String formula = entry.formula();
      if (!entry.parameters().isEmpty()) {
        formula += " (--param " + String.join(", ", entry.parameters()) + ")";
      }
      table.add(
          entry.name(), formula, String.join(", ", needs), new File(entry.source()).getName());
    }
    table.print(out);
    out.write("\nC is a job's completion, d its due date, w its weight, and T = max(0, C - d).\n");
    out.write("A sum may stand for a name, as in \"makespan + 15*batch-count\".\n");
  }

  @Override
  void json(OutputStream out) throws IOException {
    JsonGenerator json = Json.begin(out);
    json.writeArrayFieldStart("objectives");
    for (Entry entry : entries) {
      json.writeStartObject();
      json.writeStringField("name", entry.name());
      json.writeStringField("formula", entry.formula());
      json.writeStringField("source", entry.source());
      json.writeStringField("costOf", entry.ofBatches() ? "batches" : "jobs");
      json.writeBooleanField("needsDueDates", entry.needsDueDates());
      json.writeBooleanField("needsChangeoverCosts", entry.needsChangeoverCosts());
      Json.strings(json, "columns", entry.columns());
      Json.strings(json, "parameters", entry.parameters());
      json.writeEndObject();
    }
    json.writeEndArray();
    Json.end(json);
  }

  @Override
  void csv(OutputStream out, boolean terminal) throws IOException {
    Csv csv = new Csv(terminal);
    csv.texts(List.of("name", "formula", "source"));
    for (Entry entry : entries) {
      csv.texts(List.of(entry.name(), entry.formula(), entry.source()));
    }
    csv.drainTo(out);
  }
}
