package dev.batchline.workbench.work;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.batchline.InputException;
import dev.batchline.Order;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.CellEdits;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.options.Flag;
import dev.batchline.io.output.format.Words;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * The file that holds a piece of work: JSON, with the input files inside it. It can name no path
 * and no plug-in. Every later release reads every version.
 */
public final class WorkFile {
  public static final String EXTENSION = ".batchline";

  /** Room for several input files of the largest size. */
  public static final int MAX_BYTES = 200 << 20;

  private static final String FORMAT = "batchline-work";
  private static final int VERSION = 1;
  private static final int HEAD_BYTES = 200;

  /** Each input file once, though several plans may be made from it. */
  private final List<byte[]> contents = new ArrayList<>();

  private WorkFile() {}

  /** Returns whether a file is meant as a work file, by its name or its first bytes. */
  public static boolean isOne(NamedFile file) {
    int length = Math.min(HEAD_BYTES, file.bytes.length);
    return file.name.endsWith(EXTENSION)
        || new String(file.bytes, 0, length, StandardCharsets.UTF_8)
            .matches("(?s)\\s*\\{\\s*\"format\"\\s*:\\s*\"" + FORMAT + "\".*");
  }

  public static byte[] write(Work work) throws IOException {
    WorkFile file = new WorkFile();
    Map<String, Object> json = object("format", FORMAT, "version", VERSION);
    json.put("work", file.json(work));
    json.put("named", each(work.named(), file::json));
    json.put("files", file.contents.stream().map(Base64.getEncoder()::encodeToString).toList());
    return JSON.std.asBytes(json);
  }

  private Map<String, Object> json(Work work) {
    Inputs inputs = work.inputs();
    Map<String, List<String>> options = new TreeMap<>();
    inputs.options().forEach((flag, values) -> options.put(flag.toString(), values));
    CellEdits edits = work.edits();
    Arrangement plan = work.arrangement();
    LineChoices line = plan.line();
    Map<String, Object> json =
        object("name", inputs.orders().name, "orders", number(inputs.orders().bytes));
    json.put("options", options);
    json.put("tables", each(new TreeMap<>(inputs.tables()), this::number));
    json.put("cells", edits.cells().stream().map(WorkFile::json).toList());
    json.put("added", each(edits.added(), rows -> rows.stream().map(TreeMap::new).toList()));
    json.put("removed", new TreeSet<>(edits.removed()));
    json.put("unit", Objects.toString(plan.origin().unit(), ""));
    json.put("start", Objects.toString(plan.origin().start(), ""));
    json.put("sequence", line.sequence());
    json.put("machines", new TreeMap<>(line.machines()));
    json.put("rerouted", new TreeMap<>(line.rerouted()));
    json.put("cuts", each(new TreeMap<>(line.cuts()), Words::of));
    KeptFreeze frozen = plan.frozen();
    if (frozen != null) {
      Map<String, Object> freeze = object("time", Numbers.plain(frozen.time()));
      freeze.put("batches", frozen.batches().stream().map(WorkFile::json).toList());
      freeze.put("parts", frozen.parts().stream().map(WorkFile::json).toList());
      json.put("frozen", freeze);
    }
    json.put("batches", plan.batches().stream().map(WorkFile::json).toList());
    json.put("standing", Words.of(plan.standing()));
    return json;
  }

  private static Map<String, Object> json(CellEdits.CellEdit edit) {
    Map<String, Object> json = object("order", edit.order(), "step", edit.step());
    json.putAll(object("heading", edit.heading(), "was", edit.was(), "now", edit.now()));
    return json;
  }

  private static Map<String, Object> json(KeptBatch batch) {
    Map<String, Object> json = object("machine", batch.machine());
    json.putAll(object("start", Numbers.plain(batch.start()), "end", Numbers.plain(batch.end())));
    json.put(
        "steps",
        batch.steps().stream()
            .map(step -> object("order", step.order(), "step", step.step(), "lot", step.lot()))
            .toList());
    return json;
  }

  private static Map<String, Object> json(KeptFreeze.BegunPart part) {
    return object(
        "order", part.order(), "machine", part.machine(), "start", Numbers.plain(part.start()));
  }

  private int number(byte[] content) {
    for (int at = 0; at < contents.size(); at++) {
      if (Arrays.equals(contents.get(at), content)) {
        return at;
      }
    }
    contents.add(content);
    return contents.size() - 1;
  }

  private static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> json = new LinkedHashMap<>();
    for (int at = 0; at < namesAndValues.length; at += 2) {
      json.put(namesAndValues[at].toString(), namesAndValues[at + 1]);
    }
    return json;
  }

  private static <T> Map<String, Object> each(Map<String, T> map, Function<T, Object> json) {
    Map<String, Object> all = new LinkedHashMap<>();
    map.forEach((name, value) -> all.put(name, json.apply(value)));
    return all;
  }

  /**
   * Reads a work file. No other file is opened.
   *
   * @throws InputException if it is damaged, or from a later release
   */
  public static Work read(NamedFile source) {
    try {
      JsonFields json = JsonFields.parse(source.bytes);
      if (!json.text("format").equals(FORMAT)) {
        throw new JsonFields.Malformed("it does not name its format");
      }
      int version = json.number("version", 1, Integer.MAX_VALUE);
      if (version > VERSION) {
        throw new InputException(
            source.name + " has format version " + version + "; use a newer Batchline.");
      }
      WorkFile file = new WorkFile();
      json.texts("files").forEach(text -> file.contents.add(Base64.getDecoder().decode(text)));
      return file.work(json.object("work"))
          .withNamed(json.object("named").each((all, name) -> file.work(all.object(name))));
    } catch (InputException e) {
      throw e;
    } catch (JsonFields.Malformed | IllegalArgumentException | DateTimeParseException e) {
      throw new InputException(
          source.name + " is damaged or is no work file (" + e.getMessage() + "); open another.");
    }
  }

  private Work work(JsonFields json) {
    Map<Flag, List<String>> options = new EnumMap<>(Flag.class);
    json.object("options")
        .each(JsonFields::texts)
        .forEach(
            (name, values) -> {
              Flag flag = Flag.named(name);
              if (flag == null || !Inputs.takes(flag) || values.isEmpty()) {
                throw new JsonFields.Malformed("it cannot hold " + Table.quote(name));
              }
              options.put(flag, values);
            });
    Map<String, byte[]> tables = json.object("tables").each(this::content);
    if (!tables.keySet().stream().allMatch(name -> name.equals(NamedFile.plainName(name)))) {
      throw new JsonFields.Malformed("a table's name is a path");
    }
    CellEdits edits =
        new CellEdits(
            json.list("cells").stream().map(WorkFile::edit).toList(),
            json.object("added")
                .each(
                    (all, name) ->
                        all.list(name).stream().map(row -> row.each(JsonFields::text)).toList()),
            Set.copyOf(json.texts("removed")));
    NamedFile orders = new NamedFile(json.text("name"), content(json, "orders"));
    return new Work(new Inputs(orders, options, tables), edits, arrangement(json), Map.of());
  }

  private byte[] content(JsonFields json, String field) {
    return contents.get(json.number(field, 0, contents.size() - 1));
  }

  private static CellEdits.CellEdit edit(JsonFields json) {
    return new CellEdits.CellEdit(
        json.text("order"),
        json.text("step"),
        json.text("heading"),
        json.text("was"),
        json.text("now"));
  }

  private static Arrangement arrangement(JsonFields json) {
    String start = json.text("start");
    JsonFields frozen = json.object("frozen");
    return new Arrangement(
        new TimeOrigin(
            json.text("unit").isEmpty() ? null : json.choice("unit", Unit.values()),
            start.isEmpty() ? null : LocalDateTime.parse(start)),
        new LineChoices(
            json.texts("sequence"),
            json.object("machines").each(JsonFields::text),
            json.object("rerouted").each(JsonFields::text),
            json.object("cuts").each((all, name) -> all.choice(name, Order.Cut.values()))),
        json.has("frozen")
            ? new KeptFreeze(
                frozen.decimal("time"),
                batches(frozen),
                frozen.list("parts").stream().map(WorkFile::part).toList())
            : null,
        batches(json),
        json.choice("standing", Arrangement.Standing.values()));
  }

  private static KeptFreeze.BegunPart part(JsonFields json) {
    return new KeptFreeze.BegunPart(
        json.text("order"), json.text("machine"), json.decimal("start"));
  }

  private static List<KeptBatch> batches(JsonFields json) {
    List<KeptBatch> batches = new ArrayList<>();
    for (JsonFields batch : json.list("batches")) {
      List<StepName> steps = new ArrayList<>();
      for (JsonFields step : batch.list("steps")) {
        steps.add(
            new StepName(
                step.text("order"), step.text("step"), step.number("lot", 0, Integer.MAX_VALUE)));
      }
      if (steps.isEmpty()) {
        throw new JsonFields.Malformed("a batch is empty");
      }
      batches.add(
          new KeptBatch(
              batch.text("machine"), steps, batch.decimal("start"), batch.decimal("end")));
    }
    return batches;
  }
}
