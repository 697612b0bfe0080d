package dev.batchline.benchmarks.instances;

import dev.batchline.Problem;

/** An instance that can be made when it is needed. */
public interface Source {
  Problem problem();

  /** Returns a name that no other instance has. */
  String name();

  /** Returns the name of its kind, whose instances of one size share a row of a table. */
  String set();

  int jobs();
}
