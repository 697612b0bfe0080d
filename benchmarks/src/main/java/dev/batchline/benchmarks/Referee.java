package dev.batchline.benchmarks;

import dev.batchline.benchmarks.instances.KnownOptimum;
import dev.batchline.benchmarks.instances.Published;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Holds each answer against the known value and every other answer to the same question. */
final class Referee {
  private final Map<String, Map<String, Finding>> answers = new HashMap<>();
  private final List<String> faults = new ArrayList<>();

  Referee() {
    for (KnownOptimum known : KnownOptimum.all()) {
      answersTo(new Trial(known.source(), known.objective(), Method.AUTO, 0, false))
          .put("optima.tsv", Finding.optimal(known.value()));
    }
  }

  void hear(Part part, Trial trial, Finding answer) {
    if (trial.method() == Method.COMMAND) {
      return;
    }
    Map<String, Finding> earlier = answersTo(trial);
    if (trial.source() instanceof Published listed) {
      earlier.put(
          "expected.tsv",
          listed.isOptimum ? Finding.optimal(listed.value) : Finding.reached(listed.value));
    }
    earlier.forEach(
        (source, other) -> {
          if (!other.agreesWith(answer)) {
            faults.add(trial + " gives " + answer + ", but " + source + " " + other);
          }
        });
    earlier.put(trial.column(), answer);
    if (part == Part.CHECK && !answer.proved()) {
      faults.add(trial + " has no proof; raise --seconds");
    }
  }

  List<String> faults() {
    return List.copyOf(faults);
  }

  private Map<String, Finding> answersTo(Trial trial) {
    return answers.computeIfAbsent(
        trial.question() + " " + trial.method().hasFreeOrder(), unused -> new LinkedHashMap<>());
  }
}
