package dev.batchline.workbench.view;

import dev.batchline.io.input.OrderCells;
import dev.batchline.io.input.TypedEntry;
import dev.batchline.io.output.format.Lists;
import dev.batchline.workbench.session.Reading;
import dev.batchline.workbench.work.StepName;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The texts of the steps' editable cells. A move changes none, so the last ones are kept. */
public final class ShownCells {
  private final Map<StepName, List<String>> known = new HashMap<>();
  private @Nullable Reading last;
  private List<TypedEntry> entries = List.of();

  synchronized List<String> of(Reading reading, StepName step) {
    OrderCells cells = reading.editedCells();
    if (!reading.equals(last)) {
      last = reading;
      entries = cells.fields().stream().map(reading::entry).toList();
      known.clear();
    }
    IntFunction<String> text =
        at -> entries.get(at).show(cells.cell(cells.fields().get(at), step.order(), step.step()));
    return known.computeIfAbsent(step, key -> List.copyOf(Lists.lazily(entries.size(), text)));
  }
}
