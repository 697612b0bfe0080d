package dev.batchline.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;

/** The optimum of a generated instance, as found by a separate program. */
record KnownOptimum(Workload load, int jobs, long seed, String objective, BigDecimal value) {
  static List<KnownOptimum> all() {
    try (InputStream table =
        Objects.requireNonNull(KnownOptimum.class.getResourceAsStream("optima.tsv"))) {
      return new String(table.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split("\t", -1))
          .map(
              cells ->
                  new KnownOptimum(
                      Workload.labelled(cells[0]),
                      Integer.parseInt(cells[1]),
                      Long.parseLong(cells[2]),
                      cells[3],
                      new BigDecimal(cells[4])))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
