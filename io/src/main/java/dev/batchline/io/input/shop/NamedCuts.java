package dev.batchline.io.input.shop;

import dev.batchline.InputException;
import dev.batchline.Order;
import dev.batchline.io.input.rows.Jobs;
import dev.batchline.io.input.settings.ShopOptions;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The cuts of --force-cut and --forbid-cut, each just before the job that it names. */
public final class NamedCuts {
  private final Map<Integer, Order.Cut> byJob = new HashMap<>();
  private final Table table;
  private final Jobs jobs;
  private final TextColumn names;

  /** Finds the jobs among those whose names are in this column. */
  public NamedCuts(ShopOptions shop, Table table, Jobs jobs, TextColumn names) {
    this.table = table;
    this.jobs = jobs;
    this.names = names;
    if (shop.forcedCuts().isEmpty() && shop.forbiddenCuts().isEmpty()) {
      return;
    }
    Map<String, List<Integer>> alike = new HashMap<>();
    for (List<String> typed : List.of(shop.forcedCuts(), shop.forbiddenCuts())) {
      typed.forEach(name -> alike.put(Spelling.bare(name), new ArrayList<>()));
    }
    for (int job = 0; job < jobs.count(); job++) {
      List<Integer> found = alike.get(Spelling.bare(name(job)));
      if (found != null) {
        found.add(job);
      }
    }
    for (String name : shop.forcedCuts()) {
      byJob.put(find("--force-cut", name, alike), Order.Cut.FORCED);
    }
    for (String name : shop.forbiddenCuts()) {
      if (byJob.put(find("--forbid-cut", name, alike), Order.Cut.FORBIDDEN) == Order.Cut.FORCED) {
        throw new InputException(
            "--force-cut and --forbid-cut both name " + Table.quote(name) + "; keep one.");
      }
    }
  }

  private String name(int job) {
    return names.get(jobs.row(names, job));
  }

  private int find(String option, String name, Map<String, List<Integer>> alike) {
    List<Integer> similar = alike.getOrDefault(Spelling.bare(name), List.of());
    List<Integer> exact = similar.stream().filter(job -> name(job).equals(name)).toList();
    List<Integer> found = exact.isEmpty() ? similar : exact;
    String subject = option + " " + Table.quote(name);
    if (found.isEmpty()) {
      throw new InputException(
          subject
              + " names no job that is planned; give one name for each "
              + option
              + ", such as "
              + Table.quote(name(jobs.count() - 1))
              + ", from "
              + Table.title(names)
              + ".");
    } else if (found.size() > 1) {
      throw new InputException(
          subject
              + " could be "
              + describe(found.get(0))
              + " or "
              + describe(found.get(1))
              + "; spell it exactly as the file does.");
    }
    return found.get(0);
  }

  private String describe(int job) {
    return Table.quote(name(job)) + " in row " + table.lines().get(jobs.row(names, job));
  }

  /** Returns a job's order with its cut, if it has one. */
  public Order apply(Order order, int job) {
    Order.Cut cut = byJob.isEmpty() ? null : byJob.get(job);
    return cut == null ? order : order.withCutBefore(cut);
  }
}
