package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Tradeoff;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.options.Settings;
import dev.batchline.spi.Criterion;
import dev.batchline.workbench.work.StepName;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the planner can ask of the solver. Each runs in the background of a {@link Session}. */
public final class Searches {
  /** The curve between the objective and another, for some arranged orders. */
  public record FoundCurve(OrderFile file, Criterion against, Tradeoff tradeoff) {}

  /** The plan that would take in a rush order, until the planner accepts it. */
  public record Quote(String order, WorkState state) {}

  // Guarded by the session, as all methods here are.
  @Nullable FoundCurve curve;
  @Nullable Quote quote;
  private final Session session;

  Searches(Session session) {
    this.session = session;
  }

  /** Searches for a better plan, which becomes a state if one is found. */
  public void improve(Duration time, boolean gently) {
    WorkState state = session.current();
    Planning planning = state.planning();
    session.start(
        Solving.Activity.IMPROVING,
        search -> {
          Planning.Improvement found = planning.improve(state, search, time, gently);
          WorkState better = found.state();
          return better == null
              ? () -> session.explain(found.whyNone())
              : () -> session.accept(better);
        });
  }

  /** Finds when an order like {@code model} could be done. Nothing changes until it is accepted. */
  public void promise(String name, StepName model, Map<String, String> cells) {
    Schedule without = session.current().scheduled().plan();
    WorkState state = new OrderEdits(session.current()).add(name, model, cells);
    session.start(
        Solving.Activity.PROMISING,
        search -> {
          WorkState found = state.planning().promise(state, name.strip(), without, search);
          return () -> quote = new Quote(name.strip(), found);
        });
  }

  public WorkState quoted() {
    if (quote == null) {
      throw new InputException("The plan has changed since that promise; ask for it again.");
    }
    return quote.state;
  }

  /** Finds the curve between the objective and another. */
  public void tradeoff(String other) {
    WorkState state = session.current();
    Criterion objective = state.scheduled().aim.objective();
    Criterion against = state.reading().objectives().parse(other);
    Solver.Builder plain = Settings.solver(state.arguments());
    Solver.Builder settings = state.isJobShop() ? plain.movePrice(0) : plain.resequence(false);
    OrderFile file = state.file();
    session.start(
        Solving.Activity.TRADEOFF,
        solve -> {
          Tradeoff found =
              solve.run(settings, solver -> solver.tradeoff(file.problem(), objective, against));
          return () -> curve = new FoundCurve(file, against, found);
        });
  }

  /** Shows a point of the curve in place of the best plan, until an edit needs another. */
  public WorkState picked(int index) {
    WorkState state = session.current();
    Result best = state.scheduled().result;
    if (curve == null
        || !curve.file.equals(state.file())
        || index >= curve.tradeoff.points().size()) {
      throw new InputException("That point is not on this plan's curve; find the curve again.");
    }
    Result point = curve.tradeoff.points().get(index);
    String figure = curve.against.name() + " " + Numbers.plain(point.thenValue().orElseThrow());
    return state
        .labelled("Picked the plan with " + figure)
        .given(point.schedule().orElseThrow(), best);
  }
}
