package dev.batchline.cost.plugin;

import dev.batchline.ObjectiveException;
import dev.batchline.model.Instance;
import dev.batchline.spi.BatchObjective;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.Objective;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The one place that calls an objective's code, so that every fault is named with its jar. */
public abstract sealed class PluginCode permits Plugin, BatchPlugin {
  public final String name;
  private final Criterion objective;

  PluginCode(Criterion objective) {
    this.objective = Objects.requireNonNull(objective, "objective");
    try {
      name = Objects.requireNonNull(objective.name(), "name() returned null");
    } catch (Throwable e) {
      throw threw(objective.getClass().getName(), e);
    }
  }

  /** Takes an objective of jobs or of batches. */
  public static PluginCode of(Criterion objective) {
    return objective instanceof BatchObjective batches
        ? new BatchPlugin(batches)
        : new Plugin((Objective) objective);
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

  /** Runs any code of the objective. */
  public <T> T call(Supplier<T> code) {
    try {
      return Objects.requireNonNull(code.get(), "a method returned null");
    } catch (Throwable e) {
      throw threw(name, e);
    }
  }

  public Set<String> columns() {
    return call(() -> Set.copyOf(objective.columns()));
  }

  public Set<String> parameters() {
    return call(() -> Set.copyOf(objective.parameters()));
  }

  public Criterion withParameters(Map<String, String> values) {
    return call(() -> objective.withParameters(values));
  }

  /** Returns why the objective has no value on this instance, if so. */
  public Optional<String> obstacle(Instance instance) {
    for (String column : columns()) {
      if (!instance.traits.extras().containsKey(column)) {
        return Optional.of("reads the column '" + column + "', but no job has it; add it");
      }
    }
    return Optional.empty();
  }

  public ObjectiveException breach(String what) {
    return new ObjectiveException(title(name) + " breaks its contract: " + what, null);
  }

  final ObjectiveException threw(String title, Throwable fault) {
    if (fault instanceof OutOfMemoryError shortage) {
      // The solver may have filled the heap, and handles that itself.
      throw shortage;
    }
    String hint =
        fault instanceof LinkageError && !(fault instanceof ExceptionInInitializerError)
            ? ". It may be built for a newer Java or SPI, or lack one of its libraries."
            : "";
    return new ObjectiveException(title(title) + " threw " + fault + hint, fault);
  }

  private String title(String title) {
    return "The objective " + title + " from " + source(objective.getClass());
  }
}
