package dev.batchline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A folder of results. Parts may run at different times: a new timing replaces only its like. */
final class Results {
  private record Key(Part part, Trial trial) {}

  private final Path folder;
  private final Path table;
  private final Map<Key, Timing> timings = new HashMap<>();

  Results(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    table = folder.resolve("timings.tsv");
    if (Files.exists(table)) {
      Files.readAllLines(table).stream().skip(1).map(Timing::parse).forEach(this::add);
    }
  }

  void add(Timing timing) {
    timings.put(new Key(timing.part(), timing.trial()), timing);
  }

  void save() throws IOException {
    List<Timing> ordered =
        Stream.of(Part.values())
            .flatMap(part -> part.trials().stream().map(trial -> timings.get(new Key(part, trial))))
            .filter(Objects::nonNull)
            .toList();
    List<String> lines = new ArrayList<>(List.of(Timing.HEADER));
    ordered.forEach(timing -> lines.add(timing.toLine()));
    Files.write(table, lines);
    Files.writeString(folder.resolve("tables.md"), Tables.markdown(ordered));
    Files.writeString(folder.resolve("scaling.svg"), Chart.svg(ordered));
  }
}
