package dev.batchline.workbench.work;

import dev.batchline.InputException;
import dev.batchline.Order;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.CellEdits;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.options.Flag;
import dev.batchline.io.output.format.Json;
import dev.batchline.io.output.format.Lists;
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

  public static byte[] write(Work work) {
    return Json.bytes(json -> new WorkFile().putAll(json, work));
  }

  private void putAll(Json json, Work work) {
    json.put("format", FORMAT).put("version", VERSION).object("work", work, own -> put(json, own));
    json.object(
        "named",
        work.named(),
        all -> all.forEach((name, plan) -> json.object(name, plan, own -> put(json, own))));
    json.put("files", Lists.map(contents, Base64.getEncoder()::encodeToString));
  }

  private void put(Json json, Work work) {
    Inputs inputs = work.inputs();
    Map<String, Integer> tables = new TreeMap<>();
    json.put("name", inputs.orders().name).put("orders", number(inputs.orders().bytes));
    new TreeMap<>(inputs.tables()).forEach((name, bytes) -> tables.put(name, number(bytes)));
    CellEdits edits = work.edits();
    Map<String, Object> added = new LinkedHashMap<>();
    edits.added().forEach((name, rows) -> added.put(name, Lists.map(rows, TreeMap::new)));
    Arrangement plan = work.arrangement();
    json.put("options", inputs.options())
        .put("tables", tables)
        .objects("cells", edits.cells(), edit -> put(json, edit))
        .put("added", added)
        .put("removed", new TreeSet<>(edits.removed()))
        .put("unit", Objects.toString(plan.origin().unit(), ""))
        .put("start", Objects.toString(plan.origin().start(), ""))
        .put("sequence", plan.line().sequence())
        .put("machines", new TreeMap<>(plan.line().machines()))
        .put("rerouted", new TreeMap<>(plan.line().rerouted()))
        .put("cuts", new TreeMap<>(plan.line().cuts()))
        .object("frozen", plan.frozen(), frozen -> put(json, frozen))
        .objects("batches", plan.batches(), batch -> put(json, batch))
        .put("standing", plan.standing());
  }

  private static void put(Json json, CellEdits.CellEdit edit) {
    json.put("order", edit.order()).put("step", edit.step()).put("heading", edit.heading());
    json.put("was", edit.was()).put("now", edit.now());
  }

  private static void put(Json json, KeptFreeze frozen) {
    json.put("time", Numbers.plain(frozen.time()))
        .objects("batches", frozen.batches(), batch -> put(json, batch))
        .objects("parts", frozen.parts(), part -> put(json, part));
  }

  private static void put(Json json, KeptFreeze.BegunPart part) {
    json.put("order", part.order())
        .put("machine", part.machine())
        .put("start", Numbers.plain(part.start()));
  }

  private static void put(Json json, KeptBatch batch) {
    json.put("machine", batch.machine()).put("start", Numbers.plain(batch.start()));
    json.put("end", Numbers.plain(batch.end())).put("steps", batch.steps());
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
    for (Map.Entry<String, List<String>> option :
        json.object("options").each(JsonFields::texts).entrySet()) {
      Flag flag = Flag.named(option.getKey());
      if (flag == null || !Inputs.takes(flag) || option.getValue().isEmpty()) {
        throw new JsonFields.Malformed("it cannot hold " + Table.quote(option.getKey()));
      }
      options.put(flag, option.getValue());
    }
    Map<String, byte[]> tables = json.object("tables").each(this::content);
    if (!tables.keySet().stream().allMatch(name -> name.equals(NamedFile.plainName(name)))) {
      throw new JsonFields.Malformed("a table's name is a path");
    }
    CellEdits edits =
        new CellEdits(
            json.list("cells", WorkFile::edit),
            json.object("added")
                .each((all, name) -> all.list(name, row -> row.each(JsonFields::text))),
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
                frozen.list("batches", WorkFile::batch),
                frozen.list("parts", WorkFile::part))
            : null,
        json.list("batches", WorkFile::batch),
        json.choice("standing", Arrangement.Standing.values()));
  }

  private static KeptFreeze.BegunPart part(JsonFields json) {
    return new KeptFreeze.BegunPart(
        json.text("order"), json.text("machine"), json.decimal("start"));
  }

  private static KeptBatch batch(JsonFields json) {
    List<StepName> steps = json.list("steps", WorkFile::step);
    if (steps.isEmpty()) {
      throw new JsonFields.Malformed("a batch is empty");
    }
    return new KeptBatch(json.text("machine"), steps, json.decimal("start"), json.decimal("end"));
  }

  private static StepName step(JsonFields json) {
    return new StepName(
        json.text("order"), json.text("step"), json.number("lot", 0, Integer.MAX_VALUE));
  }
}
