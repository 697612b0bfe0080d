package dev.batchline.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Holds each answer against the known optimum and every other answer to the same question. */
final class Referee {
  private final Map<String, Map<String, Answer>> answers = new HashMap<>();
  private final List<String> faults = new ArrayList<>();

  Referee() {
    for (KnownOptimum known : KnownOptimum.all()) {
      answersTo(Trial.question(known.load(), known.jobs(), known.objective()))
          .put("optima.tsv", Answer.optimal(known.value()));
    }
  }

  void hear(Timing timing) {
    Trial trial = timing.trial();
    Map<String, Answer> earlier = answersTo(trial.question());
    earlier.forEach(
        (source, answer) -> {
          if (!answer.agreesWith(timing.answer())) {
            faults.add(trial + " gives " + timing.answer() + ", but " + source + " " + answer);
          }
        });
    earlier.put(trial.method().label(), timing.answer());
    if (timing.part() == Part.CHECK && !timing.answer().proved()) {
      faults.add(trial + " has no proof; raise --cap");
    }
  }

  List<String> faults() {
    return List.copyOf(faults);
  }

  private Map<String, Answer> answersTo(String question) {
    return answers.computeIfAbsent(question, unused -> new LinkedHashMap<>());
  }
}
