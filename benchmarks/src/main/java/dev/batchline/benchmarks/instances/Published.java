package dev.batchline.benchmarks.instances;

import dev.batchline.Batching;
import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Machine;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.benchmarks.instances.PlainTable.Row;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** One row of a folder's expected.tsv: an order file, how to solve it, and its listed value. */
public final class Published implements Source {
  /** Every column but these and "job" is a machine. */
  private static final Map<String, BiFunction<Order, Row, Order>> COLUMNS =
      Map.of(
          "due", (order, row) -> order.withDue(row.number("due")),
          "weight", (order, row) -> order.withWeight(row.number("weight")),
          "release", (order, row) -> order.withRelease(row.number("release")),
          "deadline", (order, row) -> order.withDeadline(row.number("deadline")),
          "setup", (order, row) -> order.withSetup(row.number("setup")),
          "size", (order, row) -> order.withSize(row.number("size")),
          "max-time", (order, row) -> order.withMaxTime(row.number("max-time")),
          "family", (order, row) -> order.withFamily(row.text("family")),
          "machine", (order, row) -> order.withMachines(List.of(row.text("machine").split("\\|"))));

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

    @Option(names = "--initial-family")
    @Nullable String initialFamily;

    @Option(names = "--changeovers")
    @Nullable String changeovers;

    @Option(names = "--downtime")
    @Nullable String downtime;

    @Option(names = "--machines")
    @Nullable String machines;
  }

  public final String objective;
  public final BigDecimal value;
  public final boolean isOptimum;

  private final String name;
  private final String set;
  private final Path file;
  private final Options options = new Options();
  private final List<Row> orders;

  private Published(Row row) {
    boolean isFolder = row.has("folder");
    name = row.text(isFolder ? "folder" : "file");
    set = name.replaceFirst(isFolder ? "-.*" : "-?\\d*\\.csv$", "");
    file = row.file().resolveSibling(isFolder ? name + "/orders.csv" : name);
    objective = row.text("objective");
    value = row.number("value");
    isOptimum = row.text("kind").equals("optimum");
    try {
      new CommandLine(options)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .parseArgs(row.has("options") ? row.text("options").trim().split(" +") : new String[0]);
    } catch (CommandLine.ParameterException e) {
      throw new InputException(row.file() + ", " + name + ": " + e.getMessage());
    }
    orders = PlainTable.read(file, ",");
  }

  /** Returns the folder's instances that have a free order. */
  public static List<Published> in(Path folder) {
    return PlainTable.read(folder.resolve("expected.tsv"), "\t").stream()
        .map(Published::new)
        .filter(published -> published.options.resequence)
        .toList();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String set() {
    return set;
  }

  @Override
  public int jobs() {
    return orders.size();
  }

  /** Returns whether this is one machine with changeovers, and so a problem of sequence alone. */
  public boolean isOneMachineWithChangeovers() {
    return options.changeovers != null && options.machines == null;
  }

  /** Returns the changeover times by the pair of families; "" stands for the initial family. */
  public Map<List<String>, Long> changeoverTimes() {
    Map<List<String>, Long> times = new HashMap<>();
    for (Row row : table(options.changeovers)) {
      String from = row.text("from").equals(options.initialFamily) ? "" : row.text("from");
      times.put(List.of(from, row.text("to")), row.number("time").longValueExact());
    }
    return times;
  }

  @Override
  public Problem problem() {
    List<String> machines =
        orders.get(0).cells().keySet().stream()
            .filter(column -> !column.equals("job") && !COLUMNS.containsKey(column))
            .toList();
    Problem.Builder problem =
        Problem.builder(options.line, machines)
            .batching(options.batching)
            .anticipatorySetup(options.anticipatory)
            .minBatchSize(options.minBatchSize)
            .maxBatchSize(options.maxBatchSize);
    if (options.setup != null) {
      problem.setup(options.setup);
    }
    if (options.capacity != null) {
      problem.capacity(options.capacity);
    }
    if (options.initialFamily != null) {
      problem.initialFamily(options.initialFamily);
    }
    if (options.machines != null) {
      problem.batchMachines(batchMachines(options.machines));
    }
    for (Row row : table(options.changeovers)) {
      BigDecimal cost = row.has("cost") ? row.number("cost") : BigDecimal.ZERO;
      problem.changeover(row.text("from"), row.text("to"), row.number("time"), cost);
    }
    for (Row row : table(options.downtime)) {
      BigDecimal to = row.has("to") ? row.number("to") : null;
      problem.downtime(row.text("machine"), row.number("from"), to);
    }
    for (Row row : orders) {
      Order order =
          Order.of(row.text("job"), machines.stream().map(row::number).toArray(Number[]::new));
      for (Map.Entry<String, BiFunction<Order, Row, Order>> column : COLUMNS.entrySet()) {
        order = row.has(column.getKey()) ? column.getValue().apply(order, row) : order;
      }
      problem.add(order);
    }
    return problem.build();
  }

  private List<Machine> batchMachines(String countOrFile) {
    if (countOrFile.matches("\\d{1,4}")) {
      return ShopCase.names(Integer.parseInt(countOrFile)).stream().map(Machine::named).toList();
    }
    List<Machine> machines = new ArrayList<>();
    for (Row row : table(countOrFile)) {
      machines.add(
          Machine.named(row.text("machine"))
              .withCapacity(row.number("capacity"))
              .withInitialFamily(row.text("initial-family")));
    }
    return machines;
  }

  private List<Row> table(@Nullable String fileName) {
    return fileName == null ? List.of() : PlainTable.read(file.resolveSibling(fileName), ",");
  }
}
