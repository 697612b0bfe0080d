package dev.batchline.benchmarks;

import dev.batchline.benchmarks.instances.Source;

/**
 * One method on one instance, within a time limit.
 *
 * @param earlier whether it runs on the jars of an earlier release
 */
record Trial(Source source, String objective, Method method, double seconds, boolean earlier) {
  Trial within(double limit) {
    return new Trial(source, objective, method, limit, earlier);
  }

  Trial onEarlierRelease() {
    return new Trial(source, objective, method, seconds, true);
  }

  /** Returns what all the methods of a part are asked alike. */
  String question() {
    return source.name() + " " + objective;
  }

  String column() {
    return earlier ? "earlier release" : method.label();
  }

  @Override
  public String toString() {
    return question() + " " + method.label() + (earlier ? " earlier" : "");
  }
}
