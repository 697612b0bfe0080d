package dev.batchline.workbench.work;

import dev.batchline.io.input.CellEdits;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A piece of work, whole: its plan follows from this alone. Immutable.
 *
 * @param named other plans that are kept beside it, by name; these have none of their own
 */
public record Work(
    Inputs inputs, CellEdits edits, Arrangement arrangement, Map<String, Work> named) {
  public Work(Inputs inputs) {
    this(inputs, CellEdits.NONE, Arrangement.NONE, Map.of());
  }

  public Work with(Inputs other) {
    return new Work(other, edits, arrangement, named);
  }

  public Work with(CellEdits other) {
    return new Work(inputs, other, arrangement.after(Arrangement.Standing.EDITED), named);
  }

  public Work with(Arrangement other) {
    return new Work(inputs, edits, other, named);
  }

  public Work withNamed(Map<String, Work> others) {
    return new Work(inputs, edits, arrangement, others);
  }

  /** Keeps a plan under a name, or with null forgets the plan of that name. */
  public Work naming(String name, @Nullable Work plan) {
    Map<String, Work> all = new LinkedHashMap<>(named);
    all.compute(name, (key, old) -> plan == null ? null : plan.withNamed(Map.of()));
    return withNamed(all);
  }
}
