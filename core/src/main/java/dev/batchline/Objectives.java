package dev.batchline;

import dev.batchline.cost.Plugin;
import dev.batchline.spi.Objective;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The objectives that {@link java.util.ServiceLoader} finds, by name. Immutable. */
public final class Objectives {
  private final Map<String, Objective> byName = new LinkedHashMap<>();

  private Objectives(Collection<Objective> objectives) {
    for (Objective objective : objectives) {
      Plugin plugin = new Plugin(objective);
      if (!isPlain(plugin.name)) {
        throw plugin.breach("its name must consist of letters, digits, '-', '_' and '.'.");
      }
      Objective other = byName.putIfAbsent(plugin.name, objective);
      if (other != null) {
        throw new ObjectiveException(
            "Two objectives are named "
                + plugin.name
                + ": one from "
                + source(other)
                + " and one from "
                + source(objective)
                + ". Remove or rename one.",
            null);
      }
    }
  }

  private static boolean isPlain(String name) {
    for (int at = 0; at < name.length(); at++) {
      if (!Character.isLetterOrDigit(name.charAt(at)) && "-_.".indexOf(name.charAt(at)) < 0) {
        return false;
      }
    }
    return !name.isEmpty();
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

  /** Returns the objectives in the order found: the application's, then the plug-ins'. */
  public List<Objective> all() {
    return List.copyOf(byName.values());
  }

  /** Returns the objective of this name, if there is one. */
  public Optional<Objective> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /**
   * Returns the objective of this name.
   *
   * @throws InputException if there is none; the message suggests the nearest
   */
  public Objective get(String name) {
    Objective objective = byName.get(name);
    if (objective != null) {
      return objective;
    }
    String nearest = null;
    int least = Integer.MAX_VALUE;
    String typed = name.toLowerCase(Locale.ROOT);
    for (String known : byName.keySet()) {
      int distance = known.contains(typed) ? 1 : editDistance(typed, known);
      if (nearest == null
          || distance < least
          || (distance == least && known.length() < nearest.length())) {
        least = distance;
        nearest = known;
      }
    }
    throw new InputException(
        "There is no objective '"
            + name
            + (nearest == null
                ? "'. None is installed; add the batchline-objectives-builtin jar."
                : "'. Did you mean "
                    + nearest
                    + "? The objectives are "
                    + String.join(", ", byName.keySet())
                    + "."));
  }

  /**
   * Returns these objectives, each given those of {@code values} that it has parameters for.
   *
   * @throws InputException if no objective has one of the parameters, or one refuses its value
   */
  public Objectives withParameters(Map<String, String> values) {
    List<Objective> configured = new ArrayList<>();
    Set<String> known = new TreeSet<>();
    for (Objective objective : byName.values()) {
      Plugin plugin = new Plugin(objective);
      Set<String> names = plugin.call(() -> Set.copyOf(objective.parameters()));
      known.addAll(names);
      Map<String, String> own = new LinkedHashMap<>(values);
      own.keySet().retainAll(names);
      configured.add(own.isEmpty() ? objective : configure(plugin, objective, own));
    }
    for (String name : values.keySet()) {
      if (!known.contains(name)) {
        throw new InputException(
            "No objective has a parameter '"
                + name
                + (known.isEmpty()
                    ? "'; leave it out, or add the plug-in that takes it."
                    : "'; the parameters are " + String.join(", ", known) + "."));
      }
    }
    return new Objectives(configured);
  }

  private static Objective configure(
      Plugin plugin, Objective objective, Map<String, String> values) {
    Objective configured;
    try {
      configured = plugin.call(() -> objective.withParameters(Collections.unmodifiableMap(values)));
    } catch (ObjectiveException e) {
      if (e.getCause() instanceof IllegalArgumentException refusal) {
        throw new InputException(
            "The objective " + plugin.name + " refuses " + values + ": " + refusal.getMessage());
      }
      throw e;
    }
    String name = new Plugin(configured).name;
    if (!name.equals(plugin.name)) {
      throw plugin.breach("withParameters must keep the name, but changes it to " + name + ".");
    }
    return configured;
  }

  /** Returns the extra columns that any of these objectives reads, in alphabetical order. */
  public List<String> columns() {
    Set<String> columns = new TreeSet<>();
    for (Objective objective : byName.values()) {
      columns.addAll(new Plugin(objective).call(() -> Set.copyOf(objective.columns())));
    }
    return List.copyOf(columns);
  }

  /** Returns whether {@code problem} has the due dates and columns that {@code objective} needs. */
  public static boolean applies(Objective objective, Problem problem) {
    return new Plugin(objective).obstacle(problem.instance).isEmpty();
  }

  /** Returns the path of the jar or folder that {@code objective} came from. */
  public static String source(Objective objective) {
    return Plugin.source(objective.getClass());
  }

  private static int editDistance(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j <= b.length(); j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
