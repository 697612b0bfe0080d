package dev.batchline;

import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.model.Shop;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stores orders column by column as they arrive, and scales them to ticks at the end. */
final class OrderBook {
  private final List<String> names = new ArrayList<>();
  private final List<Column.Builder> times = new ArrayList<>();
  private final Column.Builder release = new Column.Builder("release");
  private final Column.Builder setup = new Column.Builder("setup");
  private final Column.Builder due = new Column.Builder("due date");
  private final Column.Builder deadline = new Column.Builder("deadline");
  private final Column.Builder maxTime = new Column.Builder("max-time");
  private final Column.Builder weight = new Column.Builder("weight");
  private final Column.Builder size = new Column.Builder("size");
  private final Column.Builder family = new Column.Builder("family");
  private final Map<String, BigDecimal> families = new LinkedHashMap<>();
  private final Map<String, Column.Builder> extras = new HashMap<>();
  private @Nullable String firstWithoutSetup;
  private @Nullable InputException overflow;

  OrderBook(List<String> machines) {
    for (String machine : machines) {
      times.add(new Column.Builder(machine + " time"));
    }
  }

  void add(Order order) {
    if (order.times.length != times.size()) {
      throw new InputException(
          "Job "
              + order.name
              + " has "
              + order.times.length
              + " times for "
              + times.size()
              + " machines; give one for each machine.");
    }
    if (names.size() == Problem.MAX_JOBS) {
      throw new InputException(
          "Job " + order.name + " passes the limit of " + Problem.MAX_JOBS + " jobs.");
    }
    try {
      store(order);
    } catch (InputException e) {
      // The columns now differ in length, so no problem may ever be built from them.
      overflow = e;
      throw e;
    }
  }

  private void store(Order order) {
    for (int machine = 0; machine < order.times.length; machine++) {
      times.get(machine).add(order.times[machine]);
    }
    release.add(order.release);
    setup.add(order.setup);
    due.add(order.due);
    deadline.add(order.deadline);
    maxTime.add(order.maxTime);
    weight.add(order.weight);
    size.add(order.size);
    family.add(families.computeIfAbsent(order.family, name -> BigDecimal.valueOf(families.size())));
    for (Map.Entry<String, BigDecimal> cell : order.columns.entrySet()) {
      padded(extras.computeIfAbsent(cell.getKey(), Column.Builder::new)).add(cell.getValue());
    }
    if (order.setup == null && firstWithoutSetup == null) {
      firstWithoutSetup = order.name;
    }
    names.add(order.name);
  }

  private Column.Builder padded(Column.Builder column) {
    while (column.count() < names.size()) {
      column.add(BigDecimal.ZERO);
    }
    return column;
  }

  Instance toInstance(Problem.Builder rules) {
    if (overflow != null) {
      throw overflow;
    }
    if (names.isEmpty()) {
      throw new InputException("There are no jobs; add at least one.");
    }
    Column sizes = size.build();
    long capacity = Column.ABSENT;
    if (rules.capacity != null) {
      sizes = sizes.atScale(Math.max(sizes.scale, rules.capacity.scale()));
      capacity = Decimals.toTicks(rules.capacity, sizes.scale, "capacity");
    }
    Shop shop =
        new Shop(
            rules.line,
            rules.machines,
            rules.stages,
            rules.batching,
            rules.anticipatory,
            capacity,
            rules.minBatchSize,
            rules.maxBatchSize);
    Map<String, Column> extraColumns = new HashMap<>();
    for (Map.Entry<String, Column.Builder> extra : extras.entrySet()) {
      extraColumns.put(extra.getKey(), padded(extra.getValue()).build());
    }
    return new Instance(
        shop,
        times(rules.setup),
        new Instance.Traits(
            List.copyOf(names),
            Column.constant("weight", names.size(), 1, 0),
            weight.build(),
            sizes,
            family.build(),
            List.copyOf(families.keySet()),
            extraColumns));
  }

  private Instance.Times times(@Nullable BigDecimal commonSetup) {
    BigDecimal fallback = firstWithoutSetup == null ? BigDecimal.ZERO : commonSetup;
    if (fallback == null) {
      throw new InputException(
          "Job " + firstWithoutSetup + " has no setup; give it one, or one for all jobs (even 0).");
    }
    int scale = fallback.scale();
    for (Column.Builder column : List.of(release, setup, due, deadline, maxTime)) {
      scale = Math.max(scale, column.scale());
    }
    for (Column.Builder column : times) {
      scale = Math.max(scale, column.scale());
    }
    List<Column> machines = new ArrayList<>();
    for (Column.Builder column : times) {
      machines.add(column.build().atScale(scale));
    }
    return new Instance.Times(
        machines,
        release.build().atScale(scale),
        setup.build().atScale(scale).orElse(Decimals.toTicks(fallback, scale, "setup")),
        due.build().atScale(scale),
        deadline.build().atScale(scale),
        maxTime.build().atScale(scale));
  }
}
