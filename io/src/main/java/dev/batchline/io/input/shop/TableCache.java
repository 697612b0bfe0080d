package dev.batchline.io.input.shop;

import dev.batchline.io.input.file.TableReader;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.settings.TableSource;
import dev.batchline.io.input.table.ShopTableKind;
import dev.batchline.io.input.table.Table;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Keeps the last table of each kind, since the orders are read again after every question. */
public final class TableCache {
  private final Map<ShopTableKind, Loaded> loaded = new EnumMap<>(ShopTableKind.class);

  private record Loaded(TableSource source, Table table, List<String> warnings) {}

  /** Returns a table with headings of its own to change, and adds its file's warnings. */
  public synchronized Table get(
      TableSource source, ShopTableKind kind, ReadOptions options, List<String> warnings) {
    Loaded last = loaded.get(kind);
    if (last == null || !last.source.equals(source)) {
      List<String> own = new ArrayList<>();
      last = new Loaded(source, TableReader.read(source, options.encoding(), kind, own), own);
      loaded.put(kind, last);
    }
    warnings.addAll(last.warnings);
    return last.table.copy();
  }
}
