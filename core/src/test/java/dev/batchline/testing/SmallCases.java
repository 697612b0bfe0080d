package dev.batchline.testing;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.batchline.Batching;
import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Small problems whose optima were found by an independent brute force. */
public final class SmallCases {
  /** An empty optimum means that the problem is infeasible. */
  public record Case(
      int number, String group, Problem problem, Map<String, Optional<BigDecimal>> optima) {
    @Override
    public String toString() {
      return group + " case " + number;
    }
  }

  private static final Set<String> NOT_MACHINES =
      Set.of("job", "due", "weight", "release", "deadline", "setup", "size", "family");

  private SmallCases() {}

  public static List<Case> all() {
    List<Case> cases = new ArrayList<>();
    try (JsonParser json =
        new JsonFactory()
            .createParser(SmallCases.class.getResourceAsStream("/cases/small.jsonl"))) {
      while (json.nextToken() != null) {
        cases.add(read(json, cases.size() + 1));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return cases;
  }

  private static Case read(JsonParser json, int number) throws IOException {
    Map<String, String> texts = new LinkedHashMap<>();
    List<String> args = new ArrayList<>();
    Map<String, Optional<BigDecimal>> optima = new LinkedHashMap<>();
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      JsonToken token = json.nextToken();
      if (token == JsonToken.START_ARRAY) {
        while (json.nextToken() != JsonToken.END_ARRAY) {
          args.add(json.getText());
        }
      } else if (token == JsonToken.START_OBJECT) {
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
          boolean none = json.nextToken() == JsonToken.VALUE_NULL;
          optima.put(name, none ? Optional.empty() : Optional.of(json.getDecimalValue()));
        }
      } else {
        texts.put(field, json.getText());
      }
    }
    return new Case(number, texts.get("group"), problem(texts.get("csv"), args), optima);
  }

  private static Problem problem(String csv, List<String> args) {
    List<List<String>> rows = csv.lines().map(row -> List.of(row.split(",", -1))).toList();
    List<String> header = rows.get(0);
    List<String> machines = header.stream().filter(name -> !NOT_MACHINES.contains(name)).toList();
    Line line = option(args, "--line").map(Line::valueOf).orElse(Line.ASSEMBLY);
    Problem.Builder problem = Problem.builder(line, machines);
    problem.anticipatorySetup(args.contains("--anticipatory-setup"));
    option(args, "--batching").map(Batching::valueOf).ifPresent(problem::batching);
    option(args, "--setup").map(BigDecimal::new).ifPresent(problem::setup);
    option(args, "--capacity").map(BigDecimal::new).ifPresent(problem::capacity);
    option(args, "--min-batch-size").map(Integer::valueOf).ifPresent(problem::minBatchSize);
    option(args, "--max-batch-size").map(Integer::valueOf).ifPresent(problem::maxBatchSize);
    for (List<String> row : rows.subList(1, rows.size())) {
      Number[] times =
          machines.stream()
              .map(machine -> new BigDecimal(row.get(header.indexOf(machine))))
              .toArray(Number[]::new);
      Order order = Order.of(row.get(0), times);
      for (int column = 1; column < header.size(); column++) {
        order =
            row.get(column).isEmpty() ? order : with(order, header.get(column), row.get(column));
      }
      problem.add(order);
    }
    return problem.build();
  }

  private static Order with(Order order, String column, String cell) {
    return switch (column) {
      case "due" -> order.withDue(new BigDecimal(cell));
      case "weight" -> order.withWeight(new BigDecimal(cell));
      case "release" -> order.withRelease(new BigDecimal(cell));
      case "deadline" -> order.withDeadline(new BigDecimal(cell));
      case "setup" -> order.withSetup(new BigDecimal(cell));
      case "size" -> order.withSize(new BigDecimal(cell));
      case "family" -> order.withFamily(cell);
      default -> order;
    };
  }

  private static Optional<String> option(List<String> args, String name) {
    int at = args.indexOf(name);
    return at < 0 ? Optional.empty() : Optional.of(args.get(at + 1).toUpperCase(Locale.ROOT));
  }
}
