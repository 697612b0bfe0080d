package dev.batchline.workbench.view;

import dev.batchline.Batching;
import dev.batchline.Machine;
import dev.batchline.Order;
import dev.batchline.Phase;
import dev.batchline.Result;
import dev.batchline.Status;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.CellEdits;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.options.Flag;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.chart.ChartLayout;
import dev.batchline.io.output.chart.Gantt;
import dev.batchline.io.output.drawing.SceneJson;
import dev.batchline.io.output.format.Json;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.text.Explanation;
import dev.batchline.io.output.text.Setting;
import dev.batchline.io.output.text.Summary;
import dev.batchline.workbench.session.WorkState;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A state's result, and how it differs from the one before. */
public final class PlanView {
  private static final Set<Batching> SHARING = Set.of(Batching.PARALLEL, Batching.SERIAL);

  private final WorkState state;
  private final Answer answer;
  private final @Nullable Answer before;
  private final Json json;

  public PlanView(WorkState state, @Nullable Answer before, Json json) {
    this.state = state;
    this.before = before;
    this.json = json;
    answer = Objects.requireNonNull(state.plan());
  }

  void put(ShownCells cells) {
    Summary summary = new Summary(answer);
    OrderRows rows = new OrderRows(state, before, cells, json);
    Optional<Unit> unit = answer.file.clock().unit();
    Map<String, BigDecimal> old = before == null ? Map.of() : before.metrics;
    List<PlanFigure> metrics = new ArrayList<>();
    answer.metrics.forEach(
        (name, value) -> metrics.add(PlanFigure.of(name, value, old.get(name), "")));
    boolean dues = answer.problem.hasDueDates();
    List<String> troubles = rows.troubles.values().stream().limit(1).map(why -> why + ".").toList();
    json.put("status", answer.status)
        .put("verdict", verdict())
        .put("unit", unit.map(Unit::toString).orElse(""))
        .put("unitSeconds", unit.map(known -> known.seconds).orElse(0))
        .put("start", Objects.toString(state.arrangement().origin().start(), ""))
        .put("notes", troubles.isEmpty() ? summary.notes : troubles)
        .put("remarks", remarks())
        .put(
            "figures",
            answer.schedule == null
                ? List.of()
                : PlanFigure.chief(answer, before, dues, time -> time))
        .put("metrics", metrics)
        .put("baselines", Lists.map(summary.baselines, PlanView::figure))
        .put("setting", Setting.of(answer.file))
        .put("machines", answer.problem.batchMachines())
        .put("frozen", state.arrangement().frozenSteps().size())
        .put("jobShop", state.isJobShop())
        .put(
            "batching",
            answer.problem.batchMachines().stream().filter(this::sharesBatches).toList())
        .objectOrNull("chart", answer.schedule == null ? null : summary.headline, this::chart);
    rows.put();
  }

  private static PlanFigure figure(Summary.Baseline other) {
    return new PlanFigure(other.label(), other.shownValue(), "", "", other.remark());
  }

  private boolean sharesBatches(String machine) {
    Optional<Batching> batching = answer.problem.batchMachine(machine).flatMap(Machine::batching);
    return state.isJobShop() && batching.filter(SHARING::contains).isPresent();
  }

  private void chart(String title) {
    ChartLayout layout = new ChartLayout(new Gantt(answer), title, false);
    json.put("frame", layout.frame)
        .put("legend", layout.legend)
        .put("lanes", answer.machines.names());
    json.put("top", layout.top)
        .put("bottom", layout.bottom)
        .put("captionsBeside", layout.captionsBeside);
    json.object("scene", layout.scene, new SceneJson(json)::put);
  }

  /** Returns what to know about the reading: the sheet, the rows left out, and the warnings. */
  private List<String> remarks() {
    List<String> remarks = new ArrayList<>(answer.file.warnings());
    // The columns' meanings are on the screen of the orders.
    answer.file.notes().stream()
        .filter(note -> !note.matches("(?s)(Read:|Carried along:|The (time|size) is).*"))
        .forEach(note -> remarks.add(note + "."));
    remarks.addAll(answer.warnings);
    for (Flag flag : state.reading().overruledSheets()) {
      // The table of downtime that the workbench writes holds the sheet's rows.
      if (flag != Flag.DOWNTIME || !state.arguments().all(flag).contains("downtime.csv")) {
        remarks.add(
            "The workbook's sheet for %s is not read, since Shop has a table of its own; clear that to read the sheet."
                .formatted(flag));
      }
    }
    for (CellEdits.CellEdit edit : state.reading().lapsed) {
      remarks.add(
          "The file has changed %s of %s, so your %s there no longer holds."
              .formatted(Table.quote(edit.heading()), edit.order(), Table.quote(edit.now())));
    }
    Map<String, Order.Cut> cuts = new TreeMap<>(state.arrangement().line().cuts());
    cuts.values().removeIf(cut -> cut == Order.Cut.FREE);
    Lists.lazily(answer.problem.jobCount(), answer::name).forEach(cuts::remove);
    for (String order : cuts.keySet()) {
      remarks.add("A cut is set before " + Table.quote(order) + ", but no such order is planned.");
    }
    return remarks;
  }

  /** Says what is proved, in a few words. */
  private String verdict() {
    boolean assigned = answer.problem.batchMachines().size() > 1 && !answer.file.machineChoice();
    String sequence = "this sequence" + (assigned ? " on these machines" : "");
    String frozen = state.arrangement().frozen() == null ? "" : " around the frozen work";
    boolean routed = state.isJobShop();
    return switch (answer.status) {
      case OPTIMAL ->
          "Proved best"
              + (routed ? frozen : " for " + sequence)
              + (isBestInBoth() ? "" : ", in the first objective");
      case FEASIBLE -> unproved();
      case INFEASIBLE ->
          (routed ? "No plan" + frozen : "No batching of " + sequence) + " keeps every rule";
      case UNKNOWN -> "No plan found yet, but one may exist";
    };
  }

  private String unproved() {
    if (state.isJobShop()) {
      return answer.bound == null || answer.bound.signum() <= 0
          ? "Keeps every rule; not proved best"
          : "Not proved best; none is below " + Numbers.plain(answer.bound);
    }
    return optimum()
        .flatMap(Result::value)
        .map(best -> "Your choice; the best batching's value is " + Numbers.plain(best))
        .orElse("Not proved best");
  }

  private boolean isBestInBoth() {
    return answer.origin != Answer.PlanOrigin.GIVEN
        || answer.aim.then() == null
        || optimum()
            .flatMap(Result::schedule)
            .filter(best -> answer.aim.compare(answer.plan(), best) == 0)
            .isPresent();
  }

  private Optional<Result> optimum() {
    return Optional.ofNullable(answer.result).filter(result -> result.status() == Status.OPTIMAL);
  }

  /** Puts why an order is done when it is: its work and its waits, from the start. */
  public void putPath(String order) {
    int job = state.job(order);
    Explanation why = new Explanation(state.scheduled(), job);
    json.put("summary", why.headline() + ". Main cause: " + why.mainCause() + ".")
        .objects("phases", why.phases, phase -> phase(phase, order, why.words(phase)))
        .put("links", answer.path(job));
  }

  private void phase(Phase phase, String order, String words) {
    String other = phase.job().equals(order) ? "" : phase.job() + " ";
    json.put("from", answer.times.at(phase.from()))
        .put("step", other + (phase.step().isEmpty() ? "" : "step " + phase.step()))
        .put("waiting", phase.kind().isWaiting())
        .put("words", words);
  }
}
