package dev.batchline;

import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.model.JobTimes;
import dev.batchline.model.JobTraits;
import dev.batchline.model.LazyList;
import dev.batchline.model.Names;
import dev.batchline.model.Shop;
import dev.batchline.spi.Job;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stores orders column by column as they arrive, and scales them to ticks at the end. */
final class OrderBook {
  private final Names.Builder names = new Names.Builder();
  private final List<Column.Builder> times = new ArrayList<>();
  private final Column.Builder release = new Column.Builder("release", 0L);
  private final Column.Builder setup = new Column.Builder("setup");
  private final Column.Builder due = new Column.Builder("due date");
  private final Column.Builder deadline = new Column.Builder("deadline");
  private final Column.Builder maxTime = new Column.Builder("max-time");
  private final Column.Builder weight = new Column.Builder("weight", 1L);
  private final Column.Builder size = new Column.Builder("size", 0L);
  private final Column.Builder family = new Column.Builder("family");
  private final Column.Builder cut = new Column.Builder("cut", 0L);
  private final Column.Builder machineList = new Column.Builder("machines", 0L);
  private final List<Column.Builder> optional =
      List.of(release, setup, due, deadline, maxTime, weight, size, family, cut, machineList);
  private final Map<String, Integer> families = new LinkedHashMap<>();

  /** The distinct lists of machines, numbered from 1, since 0 stands for any machine. */
  private final Map<List<String>, Integer> machineLists = new LinkedHashMap<>();

  private final List<String> firstJobOfList = new ArrayList<>();
  private final Map<String, Column.Builder> extras = new HashMap<>();
  private boolean hasSizes;
  private @Nullable String firstWithoutSetup;
  private @Nullable InputException overflow;

  OrderBook(List<String> machines) {
    for (String machine : machines) {
      times.add(new Column.Builder(machine + " time"));
    }
  }

  void expect(int jobs) {
    names.expect(jobs);
    times.forEach(column -> column.expect(jobs));
    optional.forEach(column -> column.expect(jobs));
  }

  void add(Order order) {
    if (!order.steps.isEmpty()) {
      throw new InputException(
          "Job " + order.name + " has steps, which a line lacks; plan a job shop.");
    }
    if (order.times.length != times.size()) {
      throw new InputException(
          "Job %s has %s times for %s machines; give one for each machine."
              .formatted(order.name, order.times.length, times.size()));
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
    int job = names.size();
    for (int machine = 0; machine < order.times.length; machine++) {
      times.get(machine).add(order.times[machine]);
    }
    release.put(job, order.release);
    setup.put(job, order.setup);
    due.put(job, order.due);
    deadline.put(job, order.deadline);
    maxTime.put(job, order.maxTime);
    if (order.cut != Order.Cut.FREE) {
      cut.put(job, order.cut == Order.Cut.FORCED ? Instance.FORCED_CUT : Instance.FORBIDDEN_CUT);
    }
    if (!order.machines.isEmpty()) {
      machineList.put(job, machineListOf(order));
    }
    weight.put(job, order.weight);
    size.put(job, order.size);
    hasSizes |= order.size != null;
    Integer known = families.putIfAbsent(order.family, families.size());
    family.add((long) (known == null ? families.size() - 1 : known));
    if (!order.columns.isEmpty()) {
      order.columns.forEach(
          (name, value) ->
              extras.computeIfAbsent(name, what -> new Column.Builder(what)).put(job, value));
    }
    if (order.setup == null && firstWithoutSetup == null) {
      firstWithoutSetup = order.name;
    }
    names.add(order.name);
  }

  private long machineListOf(Order order) {
    int list = machineLists.computeIfAbsent(order.machines, names -> machineLists.size() + 1);
    if (list > firstJobOfList.size()) {
      firstJobOfList.add(order.name);
    }
    return list;
  }

  Problem toProblem(ShopRules rules) {
    if (overflow != null) {
      throw overflow;
    }
    if (names.size() == 0) {
      throw new InputException("There are no jobs; add at least one.");
    }
    rules.requireSizesIfCapacity(hasSizes);
    Names allNames = names.build();
    Optional<String> repeat = allNames.firstRepeat();
    if (repeat.isPresent()) {
      throw new InputException("Two jobs are named '" + repeat.get() + "'; rename one.");
    }
    optional.forEach(column -> column.padTo(names.size()));
    Map<Long, long[]> constants = new HashMap<>();
    Column sizes = size.build(constants).atScale(Math.max(size.scale(), rules.sizeScale()));
    Column ownSetups = setup.build(constants);
    JobTimes allTimes = times(rules, ownSetups, constants);
    Map<String, Integer> allFamilies = new LinkedHashMap<>(families);
    Shop shop =
        rules.toShop(
            allTimes.setup().scale, sizes.scale, allFamilies, machineLists(rules.batchMachines));

    Map<String, Column> givenExtras = new HashMap<>();
    extras.forEach((name, column) -> givenExtras.put(name, column.padTo(names.size()).build()));
    Map<String, Column> extraColumns = new HashMap<>();
    givenExtras.forEach((name, column) -> extraColumns.put(name, column.orElse(0)));
    Instance instance =
        new Instance(
            shop,
            allTimes,
            new JobTraits(
                allNames,
                Column.constant("weight", names.size(), 1, 0),
                weight.build(constants),
                sizes,
                family.build(constants),
                List.copyOf(allFamilies.keySet()),
                cut.build(constants),
                machineList.build(constants),
                extraColumns,
                null));
    List<List<String>> lists = List.copyOf(machineLists.keySet());
    List<Order> orders =
        new LazyList<>(instance.jobs, job -> order(instance, job, ownSetups, givenExtras, lists));
    return new Problem(rules, orders, LineHours.apply(instance, rules), null, rules.batchMachines);
  }

  /** Reads an order back. The instance has filled in the setups and extras that were left out. */
  private static Order order(
      Instance instance,
      int index,
      Column ownSetups,
      Map<String, Column> extras,
      List<List<String>> lists) {
    Job job = instance.job(index);
    Order order =
        Order.of(
            job.name(),
            instance.times.machines().stream().map(time -> time.get(index)).toArray(Number[]::new));
    order.due = job.due().orElse(null);
    order.deadline = job.deadline().orElse(null);
    order.setup = ownSetups.find(index).orElse(null);
    order.maxTime = instance.times.maxTime().find(index).orElse(null);
    order.weight = job.weight();
    order.release = job.release();
    order.size = job.size();
    order.family = job.family();
    order.cut =
        instance.mustStartBatch(index)
            ? Order.Cut.FORCED
            : instance.mayStartBatch(index) ? Order.Cut.FREE : Order.Cut.FORBIDDEN;
    int list = (int) instance.traits.machineList().values[index];
    order.machines = list == 0 ? List.of() : lists.get(list - 1);
    order.columns = new HashMap<>();
    extras.forEach(
        (name, column) -> column.find(index).ifPresent(value -> order.columns.put(name, value)));
    return order;
  }

  private List<int[]> machineLists(List<Machine> machines) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    machines.forEach(machine -> numbers.put(machine.name, numbers.size()));
    List<int[]> lists = new ArrayList<>();
    if (!machines.isEmpty()) {
      lists.add(IntStream.range(0, machines.size()).toArray());
    }
    machineLists.forEach(
        (list, number) -> {
          String job = firstJobOfList.get(number - 1);
          lists.add(
              list.stream()
                  .mapToInt(name -> numberOf(name, numbers, job))
                  .distinct()
                  .sorted()
                  .toArray());
        });
    return lists;
  }

  private static int numberOf(String machine, Map<String, Integer> numbers, String job) {
    Integer number = numbers.get(machine);
    if (number == null) {
      String remedy =
          numbers.isEmpty()
              ? ", but no batch machines are given; list them."
              : "; name one of " + numbers.keySet() + ".";
      throw new InputException("Job " + job + " names the machine '" + machine + "'" + remedy);
    }
    return number;
  }

  private JobTimes times(ShopRules rules, Column ownSetups, Map<Long, long[]> constants) {
    BigDecimal commonSetup =
        rules.setup == null && !rules.changeovers.isEmpty() ? BigDecimal.ZERO : rules.setup;
    BigDecimal fallback = firstWithoutSetup == null ? BigDecimal.ZERO : commonSetup;
    if (fallback == null) {
      throw new InputException(
          "Job " + firstWithoutSetup + " has no setup; give it one, or one for all jobs (even 0).");
    }
    int scale =
        Stream.concat(times.stream(), Stream.of(release, setup, due, deadline, maxTime))
            .mapToInt(Column.Builder::scale)
            .reduce(Math.max(fallback.scale(), rules.timeScale()), Math::max);
    return new JobTimes(
        times.stream().map(column -> column.build().atScale(scale)).toList(),
        release.build(constants).atScale(scale),
        ownSetups.atScale(scale).orElse(Decimals.toTicks(fallback, scale, "setup")),
        due.build(constants).atScale(scale),
        deadline.build(constants).atScale(scale),
        maxTime.build(constants).atScale(scale));
  }
}
