package dev.batchline;

import dev.batchline.cost.plugin.PluginCode;
import dev.batchline.cost.plugin.PluginJars;
import dev.batchline.cost.plugin.SumText;
import dev.batchline.cost.plugin.Terms;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.Objective;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The objectives that {@link java.util.ServiceLoader} finds, by name. Immutable. */
public final class Objectives {
  private final Map<String, Criterion> byName = new LinkedHashMap<>();

  private Objectives(Collection<Criterion> objectives) {
    for (Criterion objective : objectives) {
      PluginCode plugin = PluginCode.of(objective);
      if (!isPlain(plugin.name)) {
        throw plugin.breach("its name must consist of letters, digits, '-', '_' and '.'.");
      }
      Criterion other = byName.putIfAbsent(plugin.name, objective);
      if (other != null) {
        throw new ObjectiveException(
            "Two objectives are named %s: one from %s and one from %s. Remove or rename one."
                .formatted(plugin.name, source(other), source(objective)),
            null);
      }
    }
  }

  private static boolean isPlain(String name) {
    return name.matches("[\\p{L}\\p{Nd}_.-]+");
  }

  /**
   * Finds the objectives on the class path or module path.
   *
   * @throws ObjectiveException if one fails to load, or two share a name
   */
  public static Objectives load() {
    return load(List.of());
  }

  /**
   * Finds the objectives on the class path or module path, and those in {@code plugins}. Their code
   * runs with all the rights of the application, and their jars stay open while it is in use.
   *
   * @param plugins jars, or folders of jars
   * @throws InputException if a path does not exist
   * @throws ObjectiveException if an objective fails to load, or two share a name
   */
  public static Objectives load(List<Path> plugins) {
    return new Objectives(PluginJars.load(plugins));
  }

  /**
   * Returns the objectives of job costs in the order found: the application's, then the plug-ins'.
   */
  public List<Objective> all() {
    return byName.keySet().stream().flatMap(name -> find(name).stream()).toList();
  }

  /** Returns {@link #all} and then the batch objectives. */
  public List<Criterion> criteria() {
    return byName.values().stream()
        .sorted(Comparator.comparing(criterion -> !(criterion instanceof Objective)))
        .toList();
  }

  /** Returns the objective of job costs of this name, if there is one. */
  public Optional<Objective> find(String name) {
    return byName.get(name) instanceof Objective objective
        ? Optional.of(objective)
        : Optional.empty();
  }

  /**
   * Returns the objective of job costs of this name.
   *
   * @throws InputException if there is none; the message suggests the nearest
   */
  public Objective get(String name) {
    if (named(name) instanceof Objective objective) {
      return objective;
    }
    throw new InputException(
        "The objective " + name + " is one of batches; look it up with parse.");
  }

  /**
   * Returns the objective of jobs or of batches that the text names, or a sum of them with factors,
   * such as {@code makespan + 15*batch-count}.
   *
   * @throws InputException if a name is unknown or a term is malformed
   */
  public Criterion parse(String text) {
    return isPlain(text.strip()) ? named(text.strip()) : SumText.parse(text, this::named);
  }

  private Criterion named(String name) {
    Criterion objective = byName.get(name);
    if (objective != null) {
      return objective;
    }
    String typed = name.toLowerCase(Locale.ROOT);
    String nearest =
        byName.keySet().stream()
            .max(Comparator.comparingDouble(known -> likeness(typed, known)))
            .orElse(null);
    String remedy =
        nearest == null
            ? "None is installed; add the batchline-objectives-builtin jar."
            : "Did you mean %s? The objectives are %s."
                .formatted(nearest, String.join(", ", byName.keySet()));
    throw new InputException("There is no objective '" + name + "'. " + remedy);
  }

  /**
   * Returns these objectives, each given those of {@code values} that it has parameters for.
   *
   * @throws InputException if no objective has one of the parameters, or one refuses its value
   */
  public Objectives withParameters(Map<String, String> values) {
    List<Criterion> configured = new ArrayList<>();
    Set<String> known = new TreeSet<>();
    for (Criterion objective : byName.values()) {
      PluginCode plugin = PluginCode.of(objective);
      Set<String> names = plugin.parameters();
      known.addAll(names);
      Map<String, String> own = new LinkedHashMap<>(values);
      own.keySet().retainAll(names);
      configured.add(own.isEmpty() ? objective : configure(plugin, own));
    }
    for (String name : values.keySet()) {
      if (!known.contains(name)) {
        String remedy =
            known.isEmpty()
                ? "leave it out, or add the plug-in that takes it"
                : "the parameters are " + String.join(", ", known);
        throw new InputException("No objective has a parameter '" + name + "'; " + remedy + ".");
      }
    }
    return new Objectives(configured);
  }

  private static Criterion configure(PluginCode plugin, Map<String, String> values) {
    Criterion configured;
    try {
      configured = plugin.withParameters(Collections.unmodifiableMap(values));
    } catch (ObjectiveException e) {
      if (e.getCause() instanceof IllegalArgumentException refusal) {
        throw new InputException(
            "The objective " + plugin.name + " refuses " + values + ": " + refusal.getMessage());
      }
      throw e;
    }
    String name = PluginCode.of(configured).name;
    if (!name.equals(plugin.name)) {
      throw plugin.breach("withParameters must keep the name, but changes it to " + name + ".");
    }
    return configured;
  }

  /** Returns the extra columns that any of these objectives reads, in alphabetical order. */
  public List<String> columns() {
    Set<String> columns = new TreeSet<>();
    byName.values().forEach(objective -> columns.addAll(PluginCode.of(objective).columns()));
    return List.copyOf(columns);
  }

  /** Returns whether {@code problem} has the due dates and columns that {@code criterion} needs. */
  public static boolean applies(Criterion criterion, Problem problem) {
    return new Terms(criterion).obstacle(problem.instance).isEmpty();
  }

  /** Returns the path of the jar or folder that {@code objective} came from. */
  public static String source(Criterion objective) {
    return PluginCode.source(objective.getClass());
  }

  /** Returns the share of the two names' pairs of letters that are in both. */
  private static double likeness(String typed, String known) {
    long shared =
        IntStream.range(1, typed.length())
            .filter(end -> known.contains(typed.substring(end - 1, end + 1)))
            .count();
    return (double) shared / (typed.length() + known.length());
  }
}
