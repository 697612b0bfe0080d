package dev.batchline.cost.plugin;

import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Figure;
import dev.batchline.spi.Job;
import dev.batchline.spi.Objective;
import dev.batchline.spi.Shape;
import dev.batchline.spi.ShapedObjective;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The guarded code of an objective of job costs. */
public final class Plugin extends PluginCode {
  public final boolean isSum;
  public final @Nullable Shape shape;
  private final Objective objective;

  public Plugin(Objective objective) {
    super(objective);
    this.objective = objective;
    isSum =
        call(() -> Objects.requireNonNull(objective.aggregation(), "aggregation() returned null"))
            == Aggregation.SUM;
    shape = call(objective::shape).orElse(null);
  }

  /** Returns whether the cost is its shape by construction. */
  public boolean isShapeOnly() {
    return objective instanceof ShapedObjective;
  }

  public BigDecimal cost(Job job, BigDecimal completion) {
    try {
      return Objects.requireNonNull(objective.cost(job, completion), "cost() returned null");
    } catch (Throwable e) {
      throw threw(name, e);
    }
  }

  public boolean counts(Job job) {
    try {
      return objective.counts(job);
    } catch (Throwable e) {
      throw threw(name, e);
    }
  }

  /** Returns a figure of every job, or null if one has more decimal places than a column may. */
  public @Nullable Column column(Figure figure, Instance instance) {
    if (figure instanceof Figure.Standard standard) {
      return switch (standard) {
        case ZERO -> instance.zeros();
        case ONE -> instance.traits.ones();
        case WEIGHT -> instance.traits.weight();
        case DUE -> instance.times.due();
      };
    }
    Column.Builder column = new Column.Builder("coefficient of " + name);
    for (int job = 0; job < instance.jobs; job++) {
      Job own = instance.job(job);
      BigDecimal value = call(() -> figure.of(own)).orElse(null);
      if (value != null && value.scale() != 0) {
        value = Decimals.tidy(value);
        if (value.scale() > Decimals.MAX_PLACES) {
          return null;
        }
      }
      column.add(value);
    }
    return column.build();
  }

  @Override
  public Optional<String> obstacle(Instance instance) {
    if (call(objective::needsDueDates) && instance.times.due().present == 0) {
      return Optional.of("needs due dates, but no job has one; add a due column");
    }
    Optional<String> lacking = super.obstacle(instance);
    if (lacking.isPresent()) {
      return lacking;
    }
    for (int job = 0; job < instance.jobs; job++) {
      if (isSum || counts(instance.job(job))) {
        return Optional.empty();
      }
    }
    return Optional.of("is a maximum that none of these jobs enters; add what it measures");
  }
}
