package dev.batchline.workbench.view;

import dev.batchline.io.input.ShopRows;
import dev.batchline.io.options.Flag;
import dev.batchline.workbench.session.WorkState;
import dev.batchline.workbench.work.Inputs;
import dev.batchline.workbench.work.NamedFile;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The options as the form shows them, by their names on the command line. */
public record ShopView(Map<String, List<String>> options, List<TableView> tables) {
  private static final int MOST_EDITABLE_BYTES = 100_000;

  /**
   * A table that an option names.
   *
   * @param loaded whether the session has the file
   * @param text its content, if that is short text
   */
  record TableView(
      String option, String name, String sheet, boolean loaded, @Nullable String text) {}

  /**
   * A job shop's machines, to edit in a grid. {@code names} has each heading's known name, or "".
   */
  public record MachineGrid(List<String> headings, List<String> names, List<List<String>> rows) {
    private static final List<String> COLUMNS =
        List.of("group", "batching", "capacity", "max-batch-size", "setup", "hours", "breaks");

    public static @Nullable MachineGrid of(WorkState state) {
      if (!state.isJobShop()) {
        return null;
      }
      ShopRows table = state.reading().machines();
      COLUMNS.forEach(table::column);
      return new MachineGrid(
          table.headings, table.headings.stream().map(table::meaning).toList(), table.rows);
    }
  }

  public static ShopView of(Map<Flag, List<String>> options, Map<String, byte[]> files) {
    Map<String, List<String>> plain = new LinkedHashMap<>();
    List<TableView> tables = new ArrayList<>();
    options.forEach(
        (flag, values) -> {
          if (flag.namesTable(values.get(0))) {
            String[] parts = values.get(0).split("#", 2);
            String name = NamedFile.plainName(parts[0]);
            byte[] bytes = files.get(name);
            String sheet = parts.length > 1 ? parts[1] : "";
            tables.add(new TableView(flag.toString(), name, sheet, bytes != null, text(bytes)));
          } else if (Inputs.takes(flag)) {
            plain.put(flag.toString(), values);
          }
        });
    return new ShopView(plain, tables);
  }

  private static @Nullable String text(byte @Nullable [] bytes) {
    if (bytes == null || bytes.length > MOST_EDITABLE_BYTES) {
      return null;
    }
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.indexOf(0) >= 0 ? null : text.replace("\uFEFF", "");
    } catch (CharacterCodingException e) {
      return null;
    }
  }
}
