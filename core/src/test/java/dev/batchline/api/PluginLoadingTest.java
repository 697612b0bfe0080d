package dev.batchline.api;

import static dev.batchline.api.PluginJar.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batchline.InputException;
import dev.batchline.ObjectiveException;
import dev.batchline.Objectives;
import dev.batchline.spi.Objective;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginLoadingTest {
  private static final String TIME = "return time;";

  @TempDir Path folder;

  @Test
  void aFolderGivesItsJarsAfterTheBuiltIns() throws IOException {
    Path plugins = Files.createDirectory(folder.resolve("my plug-ins #1"));
    Path second = jar().objective("Beta", TIME, "").write(plugins.resolve("b.JAR"));
    jar().objective("AlphaCost", TIME, "").write(plugins.resolve("a.jar"));
    Files.writeString(plugins.resolve("._a.jar"), "left by macOS");
    Files.writeString(plugins.resolve("README"), "not a jar");

    Objectives objectives = load(plugins, second);

    assertThat(objectives.all()).hasSize(11).map(Objective::name).endsWith("alpha-cost", "beta");
    assertThat(Objectives.source(objectives.get("beta"))).isEqualTo(second.toString());
  }

  @Test
  void aJarMayLieInAFolderWhoseNameEndsInAnExclamationMark() throws IOException {
    Path plugins = Files.createDirectory(folder.resolve("100% new!"));
    Path jar = jar().objective("Beta", TIME, "").write(plugins.resolve("b!.jar"));
    assertThat(Objectives.source(load(plugins).get("beta"))).isEqualTo(jar.toString());
  }

  @Test
  void anEmptyFolderAddsNothing() {
    assertThat(load(folder).all()).hasSize(9);
  }

  @Test
  void aJarWithoutObjectivesIsALibraryForTheOthers() throws IOException {
    PluginJar plugin = jar().type("Rates", "{ public static int rate() { return 7; } }");
    Path library = plugin.write(folder.resolve("rates.jar"));
    plugin.objective("Rated", "return BigDecimal.valueOf(Rates.rate());", "");
    plugin.entries.remove("acme/Rates.class");
    Path jar = plugin.write(folder.resolve("rated.jar"));

    assertThat(load(jar, library).get("rated").cost(null, BigDecimal.ONE)).isEqualTo("7");
    assertFails(library, "lists no objective", "@AutoService");
  }

  @Test
  void twoJarsWithOneNameAreBothNamed() throws IOException {
    PluginJar plugin = jar().objective("Twin", TIME, "");
    Path old = plugin.write(folder.resolve("twin-1.jar"));
    Path current = plugin.write(folder.resolve("twin-2.jar"));
    assertThatThrownBy(() -> load(folder))
        .isInstanceOf(ObjectiveException.class)
        .hasMessageContainingAll("named twin", old.toString(), current.toString());
  }

  @Test
  void aBuiltInCannotBeReplaced() throws IOException {
    assertFails(write(jar().objective("Makespan", TIME, "")), "named makespan", "builtin");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public Bad() { throw new IllegalStateException("no licence"); } | no licence
          static { if (true) { throw new Error("no settings"); } }        | no settings
          private Bad() {}                                                | failed to load
          public String name() { return "two words"; }                    | its name must
          public String name() { return null; }                           | name() returned null
          public Aggregation aggregation() { throw new Error("undecided"); } | undecided
          """)
  void aProviderThatFailsIsNamed(String members, String cause) throws IOException {
    assertFails(write(jar().objective("Bad", TIME, members)), cause);
  }

  @Test
  void aWrongServiceListIsNamed() throws IOException {
    PluginJar plugin = jar().type("Other", "{}");
    assertFails(write(plugin.listing("acme.Gone")), "acme.Gone");
    assertFails(write(plugin.listing("acme.Other")), "acme.Other");
    assertFails(write(plugin.listing("# nothing")), "adds no objective");
    assertFails(write(plugin.listing("dev.batchline.objectives.Makespan")), "already installed");
  }

  @Test
  void aJarForANewerJavaIsNamed() throws IOException {
    PluginJar plugin = jar().objective("Future", TIME, "");
    int majorVersionAt = 7;
    plugin.entries.get("acme/Future.class")[majorVersionAt] = 120;
    assertFails(write(plugin), "newer Java", "rebuild it for Java " + Runtime.version().feature());
  }

  @Test
  void aJarForANewerSpiIsNamed() throws IOException {
    PluginJar stated = jar().objective("Future", TIME, "");
    stated.manifest.getMainAttributes().putValue("Batchline-SPI", "2");
    assertThat(load(write(stated)).find("future")).isPresent();
    stated.manifest.getMainAttributes().putValue("Batchline-SPI", "3");
    assertFails(write(stated), "SPI level 3", "Upgrade Batchline");

    PluginJar unstated =
        jar()
            .type("NewBase", "{}")
            .type("Future", "extends NewBase implements Objective {" + cost() + "}")
            .listing("acme.Future");
    unstated.entries.remove("acme/NewBase.class");
    assertFails(write(unstated), "NewBase", "newer SPI");
  }

  @Test
  void aCorruptJarIsNamed() throws IOException {
    PluginJar plugin = jar().objective("Whole", TIME, "");
    byte[] whole = Files.readAllBytes(write(plugin));
    assertFails(Files.write(fresh(), Arrays.copyOf(whole, whole.length / 2)), "Repair or remove");
    assertFails(fresh(), "Repair or remove");
    plugin.entries.put("acme/Whole.class", new byte[] {1, 2, 3, 4, 5, 6, 7, 8});
    assertFails(write(plugin), "ClassFormatError", "Repair or remove");
  }

  @Test
  void aFaultOnTheClassPathIsNamedToo() throws IOException {
    Path throwing = write(jar().objective("Bad", TIME, "public Bad() { throw new Error(); }"));
    Path missing = write(jar().listing("acme.Gone"));
    assertThatThrownBy(() -> loadOnClassPath(throwing))
        .hasMessageStartingWith("An objective from " + throwing + " failed");
    assertThatThrownBy(() -> loadOnClassPath(missing))
        .hasMessageContainingAll(missing.getFileName().toString(), "acme.Gone");
  }

  @Test
  void aThreadFromOutsideTheApplicationFindsEverything() throws IOException {
    Path jar = write(jar().objective("Mine", TIME, ""));
    assertThat(loadUnder(ClassLoader.getPlatformClassLoader(), jar).all()).hasSize(10);
  }

  private static void loadOnClassPath(Path jar) throws IOException {
    URL[] path = {jar.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, Objectives.class.getClassLoader())) {
      loadUnder(loader);
    }
  }

  private static Objectives loadUnder(ClassLoader context, Path... plugins) {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(context);
    try {
      return load(plugins);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void aMissingPathIsBadInput() {
    assertThatThrownBy(() -> load(folder.resolve("gone.jar")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("gone.jar", "does not exist");
  }

  @Test
  void parametersReachTheObjectiveThatTakesThem() throws IOException {
    String members =
        """
        int rate = 1;
        public Set<String> parameters() { return Set.of("rate"); }
        public Objective withParameters(Map<String, String> values) {
          Rated copy = new Rated();
          copy.rate = Integer.parseInt(values.get("rate"));
          return copy.rate == 0 ? (job, time) -> time : copy;
        }
        """;
    Path jar = write(jar().objective("Rated", "return BigDecimal.valueOf(rate);", members));
    Objectives objectives = load(jar);

    Objective configured = objectives.withParameters(Map.of("rate", "3")).get("rated");
    assertThat(configured.cost(null, BigDecimal.ONE)).isEqualTo("3");
    assertThat(objectives.get("rated").cost(null, BigDecimal.ONE)).isEqualTo("1");
    assertThatThrownBy(() -> objectives.withParameters(Map.of("rate", "fast")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("rated refuses", "rate=fast");
    assertThatThrownBy(() -> objectives.withParameters(Map.of("rat", "3")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'rat'", "the parameters are rate");
    assertThatThrownBy(() -> objectives.withParameters(Map.of("rate", "0")))
        .isInstanceOf(ObjectiveException.class)
        .hasMessageContainingAll(jar.toString(), "must keep the name");
  }

  @ParameterizedTest
  @CsvSource({
    "makspan, makespan",
    "Total_Completion, total-completion",
    "tardiness, total-tardiness",
    "tardy, tardy-jobs",
    "weighted-tardines, weighted-tardiness"
  })
  void anUnknownNameSuggestsTheNearest(String typed, String nearest) {
    assertThatThrownBy(() -> Objectives.load().get(typed))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'" + typed + "'. Did you mean " + nearest + "?");
  }

  private static String cost() {
    return "public BigDecimal cost(Job job, BigDecimal time) { return time; }";
  }

  private PluginJar jar() throws IOException {
    return new PluginJar(folder);
  }

  private Path fresh() throws IOException {
    return Files.createTempFile(folder, "plugin", ".jar").toRealPath();
  }

  private Path write(PluginJar plugin) throws IOException {
    return plugin.write(fresh());
  }

  private static void assertFails(Path jar, String... words) {
    assertThatThrownBy(() -> load(jar))
        .isInstanceOf(ObjectiveException.class)
        .hasMessageContaining(jar.toString())
        .hasMessageContainingAll(words);
  }
}
