package dev.batchline.workbench.view;

import dev.batchline.io.input.ShopRows;
import dev.batchline.io.options.Flag;
import dev.batchline.io.output.format.Json;
import dev.batchline.io.output.format.Lists;
import dev.batchline.workbench.work.Inputs;
import dev.batchline.workbench.work.NamedFile;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The shop as its form shows it. */
public final class ShopView {
  private static final int MOST_EDITABLE_BYTES = 100_000;
  private static final List<String> GRID_COLUMNS =
      List.of("group", "batching", "capacity", "max-batch-size", "setup", "hours", "breaks");

  private ShopView() {}

  /** Puts the options by their names on the command line, and apart from them the tables. */
  public static void putOptions(
      Json json, Map<Flag, List<String>> options, Map<String, byte[]> files) {
    List<Flag> tables =
        options.keySet().stream().filter(flag -> flag.namesTable(first(options, flag))).toList();
    Map<Flag, List<String>> plain = new LinkedHashMap<>(options);
    plain.keySet().removeIf(flag -> tables.contains(flag) || !Inputs.takes(flag));
    json.put("options", plain)
        .objects("tables", tables, flag -> table(json, flag, first(options, flag), files));
  }

  private static String first(Map<Flag, List<String>> options, Flag flag) {
    return Objects.requireNonNull(options.get(flag)).get(0);
  }

  private static void table(Json json, Flag flag, String value, Map<String, byte[]> files) {
    String[] parts = value.split("#", 2);
    String name = NamedFile.plainName(parts[0]);
    json.put("option", flag.toString())
        .put("name", name)
        .put("sheet", parts.length > 1 ? parts[1] : "");
    json.put("loaded", files.containsKey(name)).put("text", text(files.get(name)));
  }

  /** Returns a table's content, if that is short text. */
  private static @Nullable String text(byte @Nullable [] bytes) {
    if (bytes == null || bytes.length > MOST_EDITABLE_BYTES) {
      return null;
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    boolean exact = Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
    return exact && text.indexOf(0) < 0 ? text.replace("\uFEFF", "") : null;
  }

  /** Puts a job shop's machines, to edit in a grid, with each heading's known name or "". */
  public static void putGrid(Json json, ShopRows machines) {
    GRID_COLUMNS.forEach(machines::column);
    json.put("headings", machines.headings).put("rows", machines.rows);
    json.put("names", Lists.map(machines.headings, machines::meaning));
  }
}
