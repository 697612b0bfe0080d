package dev.batchline.workbench.view;

import dev.batchline.Objectives;
import dev.batchline.Progress;
import dev.batchline.Result;
import dev.batchline.Status;
import dev.batchline.io.input.Inspection;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.ColumnReading;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.format.Cells;
import dev.batchline.io.output.format.Json;
import dev.batchline.io.output.format.Lists;
import dev.batchline.spi.Criterion;
import dev.batchline.workbench.session.Searches;
import dev.batchline.workbench.session.Session;
import dev.batchline.workbench.session.Solving;
import dev.batchline.workbench.session.WorkState;
import dev.batchline.workbench.work.Inputs;
import dev.batchline.workbench.work.NamedFile;
import dev.batchline.workbench.work.Work;
import java.io.File;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that the page shows, as JSON. The type definitions in api.js name the fields. */
public final class StateView {
  private static final int SAMPLE_ROWS = 3;
  private static final int MOST_SAVED = 8;

  private final Session session;
  private final Session.Snapshot now;
  private final Json json;

  public StateView(Session session, Session.Snapshot now, Json json) {
    this.session = session;
    this.now = now;
    this.json = json;
  }

  /** Puts all that a page needs which has this revision already. */
  public void putProgress() {
    json.put("revision", now.revision()).objectOrNull("activity", now.solving(), this::activity);
  }

  public void putAll(ShownCells cells) {
    Work work = now.current().work();
    Inputs inputs = work.inputs();
    WorkState shown = now.shown();
    putProgress();
    json.put("file", inputs.hasOrders() ? inputs.orders().name : "")
        .put("change", now.change())
        .put("notice", now.notice())
        .put("refused", now.refused())
        .put("saveFault", session.store.fault())
        .put("undo", now.undo())
        .put("redo", now.redo())
        .put("maxBytes", NamedFile.MAX_BYTES)
        .object("reading", now.current(), this::reading)
        .object("shop", inputs, own -> ShopView.putOptions(json, own.options(), own.files()))
        .objects("objectives", session.objectives.criteria(), this::objective)
        .objectOrNull("plan", shown, state -> new PlanView(state, now.before(), json).put(cells))
        .objectOrNull("curve", now.curve(), this::curve)
        .put("named", work.named().keySet())
        .objectOrNull("quote", shown == null ? null : now.quote(), this::quote);
  }

  /** Puts the other pieces of work that can be resumed. */
  public void putSaved() {
    List<File> saved = new ArrayList<>(session.store.list());
    saved.removeIf(file -> file.getName().equals(now.current().slot().name()));
    json.objects("saved", Lists.first(MOST_SAVED, saved), this::saved);
  }

  private void saved(File file) {
    json.put("name", file.getName())
        .put("title", file.getName().replaceFirst(" [-\\d]{10} [.\\d]{8}.*$", ""))
        .put("changed", Instant.ofEpochMilli(file.lastModified()).toString());
  }

  private void activity(Solving solving) {
    Optional<Progress> progress = Optional.ofNullable(solving.progress());
    json.put("phase", solving.task())
        .put("seconds", solving.elapsed().toMillis() / 1000.0)
        .put("fraction", progress.map(Progress::fraction).orElse(0.0))
        .put("best", progress.flatMap(Progress::best).map(Numbers::plain).orElse(""));
  }

  private void objective(Criterion objective) {
    json.put("name", objective.name())
        .put("formula", objective.formula())
        .put("source", Objectives.source(objective));
  }

  private void reading(WorkState state) {
    Inspection inspection = state.reading().inspection;
    OrderFile orders = inspection.orders();
    boolean open = !inspection.questions().isEmpty();
    json.put("orders", orders == null ? 0 : orders.problem().jobCount())
        .objects("columns", inspection.columns(), column -> column(column, orders))
        .put("questions", inspection.questions())
        .put("fault", state.fault())
        .put("editsAtFault", !state.reading().editFault.isEmpty())
        .put("warnings", orders == null || open ? List.of() : orders.warnings());
  }

  private void column(ColumnReading column, @Nullable OrderFile orders) {
    json.put("heading", column.heading())
        .put("role", column.role().label())
        .put("reason", column.reason());
    json.put("samples", orders == null ? List.of() : samples(orders, column.heading()));
  }

  private static List<String> samples(OrderFile orders, String heading) {
    for (OrderColumn column : orders.columns()) {
      if (column.header().equals(heading)) {
        List<String> all =
            Lists.lazily(orders.problem().jobCount(), job -> column.cell(job).text());
        return all.stream().filter(text -> !text.isEmpty()).limit(SAMPLE_ROWS).toList();
      }
    }
    return List.of();
  }

  private Answer shownPlan() {
    return Objects.requireNonNull(now.shown()).scheduled();
  }

  private void quote(Searches.Quote quote) {
    Answer answer = quote.state().scheduled();
    int job = quote.state().job(quote.order());
    String from = Cells.number(shownPlan().value).text();
    String to = Cells.number(answer.value).text();
    json.put("order", quote.order())
        .put("done", answer.times.at(answer.plan().completion(job)))
        .put("late", SpokenTime.late(answer, job))
        .put("effect", answer.objective() + " goes from " + from + " to " + to);
  }

  private void curve(Searches.FoundCurve curve) {
    String against = Numbers.plain(shownPlan().plan().value(curve.against()));
    json.put("objective", shownPlan().objective())
        .put("against", curve.against().name())
        .put("proved", curve.tradeoff().status() == Status.OPTIMAL)
        .objects("points", curve.tradeoff().points(), point -> point(point, against));
  }

  private void point(Result point, String shownAgainst) {
    String value = Numbers.plain(point.value().orElseThrow());
    String against = Numbers.plain(point.thenValue().orElseThrow());
    boolean same =
        against.equals(shownAgainst) && value.equals(Cells.number(shownPlan().value).text());
    json.put("value", value).put("against", against).put("shown", same);
  }
}
