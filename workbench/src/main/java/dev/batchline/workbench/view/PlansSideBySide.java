package dev.batchline.workbench.view;

import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.text.Words;
import dev.batchline.workbench.session.OrderEdits;
import dev.batchline.workbench.session.WorkState;
import dev.batchline.workbench.work.TimeOrigin;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A named plan beside the present one.
 *
 * @param counts how many orders are new, gone and so on
 * @param orders those that differ, the worst news first
 */
public record PlansSideBySide(List<Pair> figures, List<String> counts, List<Difference> orders) {
  private static final int MOST_ORDERS = 500;

  /** What can be said of an order, from the worst news down. */
  private enum News {
    NEWLY_LATE,
    NEW,
    GONE,
    CHANGED,
    MOVED,
    LATER,
    EARLIER,
    NOW_ON_TIME;

    String words() {
      return Words.of(this).replace('-', ' ');
    }
  }

  record Pair(String label, String before, String now, String change) {}

  record Difference(
      String order, String news, String before, String now, String shift, String details) {}

  private record Found(Set<News> news, Difference difference) {}

  public static PlansSideBySide of(WorkState named, WorkState present) {
    Answer before = named.scheduled().answer();
    Answer now = present.scheduled().answer();
    TimeOrigin origin = named.work().arrangement().origin();
    TimeOrigin today = present.work().arrangement().origin();
    UnaryOperator<BigDecimal> rebase = time -> origin.in(today, time);
    Map<String, Integer> old = new LinkedHashMap<>();
    for (int job = 0; job < before.file.problem().jobCount(); job++) {
      old.put(before.name(job), job);
    }
    Map<String, List<String>> moves = moves(named, present);
    List<Found> found = new ArrayList<>();
    for (int job = 0; job < now.file.problem().jobCount(); job++) {
      String name = now.name(job);
      BigDecimal done = now.plan().completion(job);
      Integer twin = old.remove(name);
      Set<News> news = EnumSet.noneOf(News.class);
      if (twin == null) {
        news.add(News.NEW);
        found.add(found(name, news, "", now.times.end(done), "", List.of()));
        continue;
      }
      BigDecimal was = before.plan().completion(twin);
      List<String> details = changedCells(before.file, twin, now.file, job);
      if (!details.isEmpty()) {
        news.add(News.CHANGED);
      }
      if (details.addAll(moves.getOrDefault(name, List.of()))) {
        news.add(News.MOVED);
      }
      if (now.isLate(job) != before.isLate(twin)) {
        news.add(now.isLate(job) ? News.NEWLY_LATE : News.NOW_ON_TIME);
      }
      int later = done.compareTo(rebase.apply(was));
      if (later != 0) {
        news.add(later > 0 ? News.LATER : News.EARLIER);
      }
      String shift = SpokenTime.change(done, rebase.apply(was), now.file.clock());
      if (!news.isEmpty()) {
        found.add(found(name, news, before.times.end(was), now.times.end(done), shift, details));
      }
    }
    old.forEach(
        (name, job) ->
            found.add(
                found(
                    name,
                    Set.of(News.GONE),
                    before.times.end(before.plan().completion(job)),
                    "",
                    "",
                    List.of())));
    found.sort(Comparator.comparing(each -> each.news().iterator().next()));
    List<String> counts = new ArrayList<>();
    for (News kind : News.values()) {
      long count = found.stream().filter(each -> each.news().contains(kind)).count();
      if (count > 0) {
        counts.add(count + " " + kind.words());
      }
    }
    return new PlansSideBySide(
        figures(before, now, rebase),
        counts,
        found.stream().limit(MOST_ORDERS).map(Found::difference).toList());
  }

  private static Found found(
      String order, Set<News> news, String before, String now, String shift, List<String> details) {
    String words = String.join(", ", news.stream().map(News::words).toList());
    return new Found(
        news, new Difference(order, words, before, now, shift, String.join("; ", details)));
  }

  private static List<Pair> figures(Answer before, Answer now, UnaryOperator<BigDecimal> rebase) {
    List<Pair> figures = new ArrayList<>();
    BigDecimal value = before.metrics.get(now.objective.name());
    if (value != null) {
      figures.add(pair(now.objective.name(), value, Objects.requireNonNull(now.value)));
    }
    figures.add(pair("Late orders", PlanView.late(before), PlanView.late(now)));
    figures.add(pair("Batches", PlanView.batches(before), PlanView.batches(now)));
    figures.add(
        new Pair(
            "All done",
            before.times.end(before.finish()),
            now.times.end(now.finish()),
            SpokenTime.change(now.finish(), rebase.apply(before.finish()), now.file.clock())));
    return figures;
  }

  private static Pair pair(String label, BigDecimal before, BigDecimal now) {
    return new Pair(label, Numbers.plain(before), Numbers.plain(now), PlanView.change(now, before));
  }

  private static List<String> changedCells(OrderFile before, int old, OrderFile now, int job) {
    List<String> changes = new ArrayList<>();
    for (OrderColumn column : OrderEdits.editable(now)) {
      for (OrderColumn twin : before.columns()) {
        if (twin.header().equals(column.header()) && !twin.cell(old).equals(column.cell(job))) {
          changes.add(
              column.header() + " " + twin.cell(old).text() + " → " + column.cell(job).text());
        }
      }
    }
    return changes;
  }

  private static Map<String, List<String>> moves(WorkState named, WorkState present) {
    return Map.of();
  }
}
