package dev.batchline.workbench.view;

import dev.batchline.Objectives;
import dev.batchline.Progress;
import dev.batchline.Result;
import dev.batchline.Status;
import dev.batchline.io.input.Inspection;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.ColumnReading;
import dev.batchline.io.input.questions.Question;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.text.Words;
import dev.batchline.workbench.session.Session;
import dev.batchline.workbench.session.Solving;
import dev.batchline.workbench.session.WorkState;
import dev.batchline.workbench.work.Inputs;
import dev.batchline.workbench.work.NamedFile;
import dev.batchline.workbench.work.WorkStore;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** All that the page shows. */
public record StateView(
    long revision,
    @Nullable Activity activity,
    String file,
    String change,
    String notice,
    boolean refused,
    String saveFault,
    String undo,
    String redo,
    int maxBytes,
    ReadingView reading,
    ShopView shop,
    List<ObjectiveView> objectives,
    @Nullable PlanView plan,
    @Nullable CurveView curve,
    List<String> named,
    @Nullable QuoteView quote) {

  private static final int SAMPLE_ROWS = 3;

  /** What is being solved. {@code best} is empty until a search has a plan. */
  record Activity(String phase, double seconds, double fraction, String best) {}

  /** The answer to a page that has this revision already. */
  public record Unchanged(long revision, @Nullable Activity activity) {
    public static Unchanged of(Session.Snapshot now) {
      return new Unchanged(now.revision(), activityOf(now.solving()));
    }
  }

  record ReadingView(
      int orders,
      List<Column> columns,
      List<Question> questions,
      @Nullable String fault,
      boolean editsAtFault,
      List<String> warnings) {}

  /** What a rush order can be promised. */
  record QuoteView(String order, String done, String late, String effect) {}

  /** A piece of work that can be resumed. */
  public record SavedView(String name, String title, String changed) {
    private static final int MOST = 8;

    public static List<SavedView> of(WorkStore store, Session.Snapshot now) {
      return store.list().stream()
          .filter(saved -> !saved.name().equals(now.current().slot().name()))
          .limit(MOST)
          .map(
              saved ->
                  new SavedView(
                      saved.name(),
                      saved.name().replaceFirst(" [-\\d]{10} [.\\d]{8}.*$", ""),
                      saved.changed().toString()))
          .toList();
    }
  }

  record Column(String heading, String role, String reason, List<String> samples) {}

  record ObjectiveView(String name, String formula, String source) {}

  record CurveView(String objective, String against, boolean proved, List<Point> points) {}

  record Point(String value, String against, boolean shown) {}

  public static StateView of(Session.Snapshot now, Session session) throws IOException {
    Inputs inputs = now.current().work().inputs();
    WorkState shown = now.shown();
    return new StateView(
        now.revision(),
        activityOf(now.solving()),
        inputs.hasOrders() ? inputs.orders().name : "",
        now.change(),
        now.notice(),
        now.refused(),
        session.store.fault(),
        now.undo(),
        now.redo(),
        NamedFile.MAX_BYTES,
        readingOf(now.current()),
        ShopView.of(inputs.options(), inputs.files()),
        session.objectives.criteria().stream()
            .map(each -> new ObjectiveView(each.name(), each.formula(), Objectives.source(each)))
            .toList(),
        shown == null ? null : PlanView.of(shown, now.before()),
        shown == null || now.curve() == null ? null : curveOf(now.curve(), shown),
        List.copyOf(now.current().work().named().keySet()),
        shown == null || now.quote() == null ? null : quoteOf(now.quote(), shown));
  }

  private static QuoteView quoteOf(Session.Quote quote, WorkState shown) {
    Answer answer = quote.state().scheduled().answer();
    Answer before = shown.scheduled().answer();
    int job = quote.state().job(quote.order());
    BigDecimal lateness = answer.lateness(job);
    return new QuoteView(
        quote.order(),
        answer.times.end(answer.plan().completion(job)),
        lateness == null || lateness.signum() <= 0
            ? ""
            : SpokenTime.of(lateness, answer.file.clock()),
        answer.objective.name()
            + " goes from "
            + Numbers.plain(Objects.requireNonNull(before.value))
            + " to "
            + Numbers.plain(Objects.requireNonNull(answer.value)));
  }

  private static @Nullable Activity activityOf(@Nullable Solving solving) {
    if (solving == null) {
      return null;
    }
    Progress progress = solving.progress();
    return new Activity(
        Words.of(solving.task()),
        solving.elapsed().toMillis() / 1000.0,
        progress == null ? 0 : progress.fraction(),
        progress == null ? "" : progress.best().map(Numbers::plain).orElse(""));
  }

  private static ReadingView readingOf(WorkState state) {
    Inspection inspection = state.reading().inspection();
    OrderFile orders = inspection.orders();
    int count = orders == null ? 0 : orders.problem().jobCount();
    List<Column> columns = new ArrayList<>();
    for (ColumnReading reading : inspection.columns()) {
      List<String> samples = orders == null ? List.of() : samples(orders, reading.heading());
      columns.add(new Column(reading.heading(), reading.role().label(), reading.reason(), samples));
    }
    List<String> warnings =
        orders == null || !inspection.questions().isEmpty() ? List.of() : orders.warnings();
    return new ReadingView(
        count,
        columns,
        inspection.questions(),
        state.fault(),
        !state.reading().editFault().isEmpty(),
        warnings);
  }

  private static List<String> samples(OrderFile orders, String heading) {
    for (OrderColumn column : orders.columns()) {
      if (column.header().equals(heading)) {
        return IntStream.range(0, orders.problem().jobCount())
            .mapToObj(job -> column.cell(job).text())
            .filter(text -> !text.isEmpty())
            .limit(SAMPLE_ROWS)
            .toList();
      }
    }
    return List.of();
  }

  private static CurveView curveOf(Session.FoundCurve curve, WorkState shown) {
    Answer answer = shown.scheduled().answer();
    BigDecimal against = answer.plan().value(curve.against());
    List<Point> points = new ArrayList<>();
    for (Result point : curve.tradeoff().points()) {
      BigDecimal x = point.thenValue().orElseThrow();
      BigDecimal y = point.value().orElseThrow();
      boolean same =
          x.compareTo(against) == 0 && y.compareTo(Objects.requireNonNull(answer.value)) == 0;
      points.add(new Point(Numbers.plain(y), Numbers.plain(x), same));
    }
    return new CurveView(
        answer.objective.name(),
        curve.against().name(),
        curve.tradeoff().status() == Status.OPTIMAL,
        points);
  }
}
