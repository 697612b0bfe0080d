package dev.batchline.benchmarks.instances;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The optimum of a generated instance, as found by a separate program. */
public record KnownOptimum(Generated source, String objective, BigDecimal value) {
  public static List<KnownOptimum> all() {
    try (InputStream table =
        Objects.requireNonNull(KnownOptimum.class.getResourceAsStream("optima.tsv"))) {
      return new String(table.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split("\t", -1))
          .map(
              cells ->
                  new KnownOptimum(
                      new Generated(
                          AssemblyLoad.valueOf(cells[0].toUpperCase(Locale.ROOT)),
                          Integer.parseInt(cells[1]),
                          Long.parseLong(cells[2])),
                      cells[3],
                      new BigDecimal(cells[4])))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
