package dev.batchline.benchmarks.instances;

import dev.batchline.InputException;
import dev.batchline.Problem;
import dev.batchline.io.OrderList;
import dev.batchline.io.OrderListReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** One row of a folder's expected.tsv: an order file, how to solve it, and its listed value. */
public final class Published implements Source {
  public final String objective;
  public final BigDecimal value;
  public final boolean isOptimum;

  private final String name;
  private final Path file;
  private final String options;
  private int jobs;

  private Published(Path index, List<String> header, List<String> cells) {
    UnaryOperator<String> cell =
        column -> {
          int at = header.indexOf(column);
          if (at < 0 || at >= cells.size()) {
            throw new InputException(
                index + " has no " + column + " for " + cells.get(0) + "; add it.");
          }
          return cells.get(at);
        };
    boolean isFolder = header.contains("folder");
    name = cell.apply(isFolder ? "folder" : "file");
    file = index.resolveSibling(isFolder ? name + "/orders.csv" : name);
    options = cell.apply("options");
    objective = cell.apply("objective");
    isOptimum = cell.apply("kind").equals("optimum");
    try {
      value = new BigDecimal(cell.apply("value"));
    } catch (NumberFormatException e) {
      throw new InputException(
          index + " has the value '" + cell.apply("value") + "'; give a plain number.");
    }
  }

  /** Returns the folder's job shops, and its lines that have a free order. */
  public static List<Published> in(Path folder) {
    Path index = folder.resolve("expected.tsv");
    List<List<String>> rows;
    try {
      rows =
          Files.readAllLines(index).stream()
              .filter(line -> !line.isBlank())
              .map(line -> List.of(line.split("\t", -1)))
              .toList();
    } catch (IOException e) {
      throw new InputException("Cannot read " + index + ": " + e);
    }
    return rows.stream()
        .skip(1)
        .map(cells -> new Published(index, rows.get(0), cells))
        .filter(one -> one.options.contains("--resequence") || one.isJobShop())
        .toList();
  }

  @Override
  public String name() {
    return name;
  }

  /** Returns the name up to the first number, or the first word that has a number in it. */
  @Override
  public String set() {
    return name.replaceFirst(name.endsWith(".csv") ? "-?\\d*\\.csv$" : "(-[a-zA-Z]?)?\\d.*", "");
  }

  @Override
  public int jobs() {
    return jobs > 0 ? jobs : problem().jobCount();
  }

  public boolean isJobShop() {
    return options.contains("--line job-shop");
  }

  /** Returns whether this is one machine with changeovers, and so a problem of sequence alone. */
  public boolean isOneMachineWithChangeovers() {
    return options.contains("--changeovers") && !options.contains("--machines") && !isJobShop();
  }

  /** Reads the files as the command would in their folder. */
  @Override
  public Problem problem() {
    OrderListReader reader = OrderList.reader().option("objective", objective);
    for (String option : options.trim().split(" +(?=--)", -1)) {
      String[] words = option.split(" +", 2);
      String given = words.length == 1 ? "true" : words[1];
      reader.option(
          words[0], given.endsWith(".csv") ? file.resolveSibling(given).toString() : given);
    }
    Problem problem = reader.read(file).problem();
    jobs = problem.jobCount();
    return problem;
  }
}
