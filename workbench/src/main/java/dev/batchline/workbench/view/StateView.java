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
import dev.batchline.workbench.session.Inputs;
import dev.batchline.workbench.session.NamedFile;
import dev.batchline.workbench.session.Session;
import dev.batchline.workbench.session.Solving;
import dev.batchline.workbench.session.Step;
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
    String undo,
    String redo,
    int maxBytes,
    Reading reading,
    ShopView shop,
    List<ObjectiveView> objectives,
    @Nullable PlanView plan,
    @Nullable CurveView curve) {

  private static final int SAMPLE_ROWS = 3;

  /** What is being solved. {@code best} is empty until a search has a plan. */
  record Activity(String phase, double seconds, double fraction, String best) {}

  /** The answer to a page that has this revision already. */
  public record Unchanged(long revision, @Nullable Activity activity) {
    public static Unchanged of(Session.Snapshot now) {
      return new Unchanged(now.revision(), activityOf(now.solving()));
    }
  }

  record Reading(
      int orders,
      List<Column> columns,
      List<Question> questions,
      @Nullable String fault,
      List<String> warnings) {}

  record Column(String heading, String role, String reason, List<String> samples) {}

  record ObjectiveView(String name, String formula, String source) {}

  record CurveView(String objective, String against, boolean proved, List<Point> points) {}

  record Point(String value, String against, boolean shown) {}

  public static StateView of(Session.Snapshot now, Objectives objectives) throws IOException {
    Inputs inputs = now.current().draft().inputs();
    Step shown = now.shown();
    return new StateView(
        now.revision(),
        activityOf(now.solving()),
        inputs.hasOrders() ? inputs.orders().name : "",
        now.change(),
        now.notice(),
        now.undo(),
        now.redo(),
        NamedFile.MAX_BYTES,
        readingOf(now.current().inspection()),
        ShopView.of(inputs.options(), inputs.tables()),
        objectives.criteria().stream()
            .map(each -> new ObjectiveView(each.name(), each.formula(), Objectives.source(each)))
            .toList(),
        shown == null ? null : PlanView.of(shown, now.before()),
        shown == null || now.curve() == null ? null : curveOf(now.curve(), shown));
  }

  private static @Nullable Activity activityOf(@Nullable Solving solving) {
    if (solving == null) {
      return null;
    }
    Progress progress = solving.progress();
    return new Activity(
        Words.of(solving.phase()),
        solving.elapsed().toMillis() / 1000.0,
        progress == null ? 0 : progress.fraction(),
        progress == null ? "" : progress.best().map(Numbers::plain).orElse(""));
  }

  private static Reading readingOf(Inspection inspection) {
    OrderFile orders = inspection.orders();
    int count = orders == null ? 0 : orders.problem().jobCount();
    List<Column> columns = new ArrayList<>();
    for (ColumnReading reading : inspection.columns()) {
      List<String> samples = orders == null ? List.of() : samples(orders, reading.heading());
      columns.add(new Column(reading.heading(), reading.role().label(), reading.reason(), samples));
    }
    List<String> warnings =
        orders == null || !inspection.questions().isEmpty() ? List.of() : orders.warnings();
    return new Reading(count, columns, inspection.questions(), inspection.fault(), warnings);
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

  private static CurveView curveOf(Session.Curve curve, Step shown) {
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
