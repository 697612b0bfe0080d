package dev.batchline.cost;

import dev.batchline.InputException;
import dev.batchline.ObjectiveException;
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
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one place that calls an objective's code, so that every fault is named with its jar. */
public final class Plugin {
  public final String name;
  public final boolean isSum;
  public final @Nullable Shape shape;
  private final Objective objective;

  public Plugin(Objective objective) {
    this.objective = Objects.requireNonNull(objective, "objective");
    try {
      name = Objects.requireNonNull(objective.name(), "name() returned null");
      Aggregation aggregation = objective.aggregation();
      isSum = Objects.requireNonNull(aggregation, "aggregation() returned null") == Aggregation.SUM;
      shape = objective.shape().orElse(null);
    } catch (Throwable e) {
      throw threw(objective.getClass().getName(), objective, e);
    }
  }

  /** Returns the jar or folder that a class came from. */
  public static String source(Class<?> type) {
    CodeSource code = type.getProtectionDomain().getCodeSource();
    URL location = code == null ? null : code.getLocation();
    if (location == null) {
      return "the application";
    }
    try {
      return "file".equals(location.getProtocol())
          ? Path.of(location.toURI()).toString()
          : location.toString();
    } catch (URISyntaxException | IllegalArgumentException e) {
      return location.toString();
    }
  }

  /** Returns whether the cost is its shape by construction. */
  public boolean isShapeOnly() {
    return objective instanceof ShapedObjective;
  }

  public BigDecimal cost(Job job, BigDecimal completion) {
    try {
      return Objects.requireNonNull(objective.cost(job, completion), "cost() returned null");
    } catch (Throwable e) {
      throw threw(name, objective, e);
    }
  }

  public boolean counts(Job job) {
    try {
      return objective.counts(job);
    } catch (Throwable e) {
      throw threw(name, objective, e);
    }
  }

  /** Runs any other code of the objective. */
  public <T> T call(Supplier<T> code) {
    try {
      return Objects.requireNonNull(code.get(), "a method returned null");
    } catch (Throwable e) {
      throw threw(name, objective, e);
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
      BigDecimal value;
      try {
        value = figure.of(instance.job(job)).orElse(null);
      } catch (Throwable e) {
        throw threw(name, objective, e);
      }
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

  /** Returns why the objective has no value on this instance, if so. */
  public Optional<String> obstacle(Instance instance) {
    boolean needsDueDates;
    Set<String> columns;
    try {
      needsDueDates = objective.needsDueDates();
      columns = Set.copyOf(objective.columns());
    } catch (Throwable e) {
      throw threw(name, objective, e);
    }
    if (needsDueDates && instance.times.due().present == 0) {
      return Optional.of("needs due dates, but no job has one; add a due column");
    }
    for (String column : columns) {
      if (!instance.traits.extras().containsKey(column)) {
        return Optional.of("reads the column '" + column + "', but no job has it; add it");
      }
    }
    for (int job = 0; job < instance.jobs; job++) {
      if (isSum || counts(instance.job(job))) {
        return Optional.empty();
      }
    }
    return Optional.of("is a maximum that none of these jobs enters; add what it measures");
  }

  public void requireApplies(Instance instance) {
    Optional<String> obstacle = obstacle(instance);
    if (obstacle.isPresent()) {
      throw new InputException(
          "The objective " + name + " " + obstacle.get() + " or choose another objective.");
    }
  }

  public ObjectiveException breach(String what) {
    return new ObjectiveException(title(name, objective) + " breaks its contract: " + what, null);
  }

  private static ObjectiveException threw(String name, Objective objective, Throwable fault) {
    if (fault instanceof OutOfMemoryError shortage) {
      // The solver may have filled the heap, and handles that itself.
      throw shortage;
    }
    String hint =
        fault instanceof LinkageError && !(fault instanceof ExceptionInInitializerError)
            ? ". It may be built for a newer Java or SPI, or lack one of its libraries."
            : "";
    return new ObjectiveException(title(name, objective) + " threw " + fault + hint, fault);
  }

  private static String title(String name, Objective objective) {
    return "The objective " + name + " from " + source(objective.getClass());
  }
}
