package dev.batchline.benchmarks;

import dev.batchline.Problem;
import dev.batchline.model.Instance;
import java.lang.reflect.Field;

/** Reaches what core does not export. That works on the class path, and is not for applications. */
final class Internals {
  private Internals() {}

  static Instance instance(Problem problem) {
    try {
      Field field = Problem.class.getDeclaredField("instance");
      field.setAccessible(true);
      return (Instance) field.get(problem);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Problem no longer holds its instance", e);
    }
  }
}
