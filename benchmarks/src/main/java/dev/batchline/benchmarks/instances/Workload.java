package dev.batchline.benchmarks.instances;

import dev.batchline.Problem;
import java.util.Locale;

/** A family of generated instances. */
public interface Workload {
  /** Returns the instance of this size; the same arguments always give the same one. */
  Problem problem(int jobs, long seed);

  /** Returns the name of the enum constant. */
  String name();

  /** Returns the name that commands and tables use. */
  default String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
