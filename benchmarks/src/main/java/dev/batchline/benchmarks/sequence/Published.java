package dev.batchline.benchmarks.sequence;

import dev.batchline.Batching;
import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** One row of a folder's expected.tsv: an order file, how to solve it, and its published value. */
record Published(Path file, String options, String objective, BigDecimal value, boolean isOptimum) {
  private static final List<String> HEADER =
      List.of("file", "options", "objective", "value", "kind");

  /** Every column but these and "job" is a machine. */
  private static final Map<String, BiFunction<Order, String, Order>> COLUMNS =
      Map.of(
          "due", (order, cell) -> order.withDue(new BigDecimal(cell)),
          "weight", (order, cell) -> order.withWeight(new BigDecimal(cell)),
          "release", (order, cell) -> order.withRelease(new BigDecimal(cell)),
          "deadline", (order, cell) -> order.withDeadline(new BigDecimal(cell)),
          "setup", (order, cell) -> order.withSetup(new BigDecimal(cell)),
          "size", (order, cell) -> order.withSize(new BigDecimal(cell)),
          "family", Order::withFamily);

  /** The options of {@code batchline solve} that describe a problem. */
  private static final class Options {
    @Option(names = "--resequence")
    boolean resequence;

    @Option(names = "--line")
    Line line = Line.ASSEMBLY;

    @Option(names = "--batching")
    Batching batching = Batching.SERIAL;

    @Option(names = "--anticipatory-setup")
    boolean anticipatory;

    @Option(names = "--setup")
    @Nullable BigDecimal setup;

    @Option(names = "--capacity")
    @Nullable BigDecimal capacity;

    @Option(names = "--min-batch-size")
    int minBatchSize = 1;

    @Option(names = "--max-batch-size")
    int maxBatchSize = Integer.MAX_VALUE;
  }

  static List<Published> in(Path folder) throws IOException {
    Path index = folder.resolve("expected.tsv");
    List<List<String>> rows = rows(index, "\t");
    if (!rows.get(0).equals(HEADER)) {
      throw new InputException(
          index + " has the columns " + rows.get(0) + "; give " + HEADER + ".");
    }
    List<Published> all = new ArrayList<>();
    for (List<String> row : rows.subList(1, rows.size())) {
      try {
        all.add(
            new Published(
                folder.resolve(row.get(0)),
                row.get(1),
                row.get(2),
                new BigDecimal(row.get(3)),
                row.get(4).equals("optimum")));
      } catch (NumberFormatException e) {
        throw new InputException(index + " has the value '" + row.get(3) + "'; give a number.");
      }
    }
    return all;
  }

  /** Reads plain cells, without quoting. */
  private static List<List<String>> rows(Path file, String separator) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(file).stream()
            .filter(line -> !line.isBlank())
            .map(line -> List.of(line.split(separator, -1)))
            .toList();
    if (rows.size() < 2 || rows.stream().anyMatch(row -> row.size() != rows.get(0).size())) {
      throw new InputException(file + " is empty or ragged; give a header, and rows as long.");
    }
    return rows;
  }

  String name() {
    return file.getFileName() + " " + objective;
  }

  /** Returns the file's name without its number, such as "wt40" for wt40-001.csv. */
  String set() {
    return String.valueOf(file.getFileName()).replaceFirst("-?\\d*\\.csv$", "");
  }

  boolean hasFreeOrder() {
    return parsedOptions().resequence;
  }

  private Options parsedOptions() {
    Options parsed = new Options();
    new CommandLine(parsed)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .parseArgs(options.isBlank() ? new String[0] : options.trim().split(" +"));
    return parsed;
  }

  Problem problem() throws IOException {
    List<List<String>> rows = rows(file, ",");
    List<String> header = rows.get(0);
    List<String> machines =
        header.stream().filter(name -> !name.equals("job") && !COLUMNS.containsKey(name)).toList();
    Options shop = parsedOptions();
    Problem.Builder problem =
        Problem.builder(shop.line, machines)
            .batching(shop.batching)
            .anticipatorySetup(shop.anticipatory)
            .minBatchSize(shop.minBatchSize)
            .maxBatchSize(shop.maxBatchSize);
    if (shop.setup != null) {
      problem.setup(shop.setup);
    }
    if (shop.capacity != null) {
      problem.capacity(shop.capacity);
    }
    for (int job = 1; job < rows.size(); job++) {
      try {
        problem.add(order("J" + job, header, machines, rows.get(job)));
      } catch (NumberFormatException e) {
        throw new InputException(file + " has the row " + rows.get(job) + "; give plain numbers.");
      }
    }
    return problem.build();
  }

  private static Order order(
      String name, List<String> header, List<String> machines, List<String> row) {
    Order order =
        Order.of(
            name,
            machines.stream()
                .map(machine -> new BigDecimal(row.get(header.indexOf(machine))))
                .toArray(Number[]::new));
    for (int column = 0; column < header.size(); column++) {
      BiFunction<Order, String, Order> with = COLUMNS.get(header.get(column));
      if (with != null && !row.get(column).isEmpty()) {
        order = with.apply(order, row.get(column));
      }
    }
    return order;
  }
}
