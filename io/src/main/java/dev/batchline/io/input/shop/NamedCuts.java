package dev.batchline.io.input.shop;

import static dev.batchline.io.input.table.Table.quote;
import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.Order;
import dev.batchline.io.input.rows.Jobs;
import dev.batchline.io.input.settings.ShopOptions;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The cuts of --force-cut and --forbid-cut, each just before the job that it names. */
public record NamedCuts(Jobs jobs, TextColumn names) {
  /** Returns the cuts by job. */
  public Map<Integer, Order.Cut> find(ShopOptions shop) {
    Map<String, List<Integer>> alike = new HashMap<>();
    for (List<String> typed : List.of(shop.forcedCuts(), shop.forbiddenCuts())) {
      typed.forEach(name -> alike.put(Spelling.bare(name), new ArrayList<>()));
    }
    for (int job = 0; !alike.isEmpty() && job < jobs.count(); job++) {
      alike.getOrDefault(Spelling.bare(name(job)), new ArrayList<>()).add(job);
    }
    Map<Integer, Order.Cut> cuts = new HashMap<>();
    shop.forcedCuts().forEach(name -> cuts.put(job("--force-cut", name, alike), Order.Cut.FORCED));
    for (String name : shop.forbiddenCuts()) {
      if (cuts.put(job("--forbid-cut", name, alike), Order.Cut.FORBIDDEN) == Order.Cut.FORCED) {
        throw refusal("--force-cut and --forbid-cut both name %s; keep one.", quote(name));
      }
    }
    return cuts;
  }

  private String name(int job) {
    return names.get(jobs.row(names, job));
  }

  private int job(String option, String name, Map<String, List<Integer>> alike) {
    List<Integer> similar = alike.getOrDefault(Spelling.bare(name), List.of());
    List<Integer> exact = similar.stream().filter(job -> name(job).equals(name)).toList();
    List<Integer> found = exact.isEmpty() ? similar : exact;
    if (found.isEmpty()) {
      throw refusal(
          "%s %s names no job that is planned; give one name for each %s, such as %s, from %s.",
          option, quote(name), option, quote(name(jobs.count() - 1)), names);
    } else if (found.size() > 1) {
      throw refusal(
          "%s %s could be %s or %s; spell it exactly as the file does.",
          option, quote(name), describe(found.get(0)), describe(found.get(1)));
    }
    return found.get(0);
  }

  private String describe(int job) {
    return quote(name(job)) + " in row " + names.line(jobs.row(names, job));
  }
}
