package dev.batchline.io.input;

import dev.batchline.Batching;
import dev.batchline.Handover;
import dev.batchline.Line;
import dev.batchline.io.calendar.Calendar;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.settings.ColumnChoices;
import dev.batchline.io.input.settings.LotOptions;
import dev.batchline.io.input.settings.PreviousOptions;
import dev.batchline.io.input.settings.Purpose;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.settings.RowChoices;
import dev.batchline.io.input.settings.ShopOptions;
import dev.batchline.io.input.settings.ShopTables;
import java.io.InputStream;
import java.util.List;
import java.util.Map;

/** Reads files for a line with serial batches, a setup and no other rule. */
public final class PlainReading {
  private PlainReading() {}

  public static ReadOptions options(Line line, String setup, Unit unit) {
    return options(line, setup, new Calendar(unit, null, List.of(), List.of(), null));
  }

  static ReadOptions options(Line line, String setup, Calendar calendar) {
    return new ReadOptions(
        new ShopOptions(
            line,
            true,
            Batching.SERIAL,
            false,
            Handover.BATCH,
            false,
            setup,
            null,
            1,
            Integer.MAX_VALUE,
            new ShopTables(null, null, null, null, 0, null, null, null),
            new LotOptions(false, null),
            new PreviousOptions(null, null),
            List.of(),
            List.of()),
        new ColumnChoices(
            null, List.of(), Map.of(), List.of(), List.of(), null, Map.of(), false, null),
        new RowChoices(List.of(), List.of(), null, Map.of(), null),
        new Purpose(List.of(), false, false, false, false),
        calendar,
        null,
        null,
        null);
  }

  /** Reads a stream, or without one the file, and refuses it at its first question or fault. */
  public static OrderFile read(String name, InputStream in, ReadOptions options) {
    return OrderReader.open(name, in, options).edited(options, layout -> {}).settled();
  }
}
