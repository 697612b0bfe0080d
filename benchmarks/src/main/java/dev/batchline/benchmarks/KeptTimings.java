package dev.batchline.benchmarks;

import dev.batchline.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Timings that need not be taken again, so that a long run can go on where it was stopped. */
final class KeptTimings {
  private final @Nullable Path file;
  private final Map<String, Timing> timings = new HashMap<>();

  /** Keeps nothing if there is no file. */
  KeptTimings(@Nullable Path file) throws IOException {
    this.file = file;
    for (String line :
        file != null && Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
      String[] cells = line.split("\t", -1);
      if (cells.length != 2 || !cells[1].matches("[-.E\\d]+ (true|false)( null| [-+.E\\d]+){2}")) {
        throw new InputException(
            file + " has the line '" + line + "'; name a file of timings, or a new one.");
      }
      timings.put(cells[0], Timing.parse(cells[1]));
    }
  }

  /** Returns the timings of all these trials, or none. */
  List<Timing> get(List<Trial> trials) {
    List<Timing> found =
        trials.stream().map(trial -> timings.get(key(trial))).filter(Objects::nonNull).toList();
    return found.size() == trials.size() ? found : List.of();
  }

  void add(List<Trial> trials, List<Timing> taken) throws IOException {
    if (file != null) {
      List<String> lines = new ArrayList<>();
      for (int index = 0; index < trials.size(); index++) {
        timings.put(key(trials.get(index)), taken.get(index));
        lines.add(key(trials.get(index)) + "\t" + taken.get(index).toLine());
      }
      Files.write(file, lines, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
  }

  private static String key(Trial trial) {
    return trial + " " + trial.seconds();
  }
}
