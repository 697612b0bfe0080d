package dev.batchline.benchmarks;

import dev.batchline.Problem;
import java.util.Locale;
import java.util.stream.Stream;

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

  /** Returns the workload that has this {@link #label}. */
  static Workload labelled(String label) {
    return Stream.<Workload>concat(Stream.of(Load.values()), Stream.of(ShopCase.values()))
        .filter(workload -> workload.label().equals(label))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("There is no workload '" + label + "'."));
  }
}
