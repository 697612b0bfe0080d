package dev.batchline.cost.plugin;

import dev.batchline.InputException;
import dev.batchline.ObjectiveException;
import dev.batchline.spi.BatchObjective;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.Objective;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/**
 * Finds objective providers. Each jar that lists any has a class loader of its own, so that a fault
 * or a twin is traced to its jar; jars that list none are libraries, which the others can see.
 */
public final class PluginJars {
  private static final List<Class<? extends Criterion>> SERVICES =
      List.of(Objective.class, BatchObjective.class);

  /** A jar may state the SPI level that it needs in this manifest attribute. */
  private static final String SPI_ATTRIBUTE = "Batchline-SPI";

  private static final int SPI_LEVEL = 2;

  private PluginJars() {}

  public static List<Criterion> load(List<Path> plugins) {
    ClassLoader application = applicationLoader();
    List<Criterion> found = new ArrayList<>();
    for (Class<? extends Criterion> service : SERVICES) {
      int before = found.size();
      try {
        for (Criterion objective : ServiceLoader.load(service, application)) {
          found.add(objective);
        }
      } catch (ServiceConfigurationError | LinkageError e) {
        throw failure(sourceOfProvider(service, found.size() - before, application), e);
      }
    }
    List<Path> providers = new ArrayList<>();
    List<Path> libraries = new ArrayList<>();
    for (Path path : plugins) {
      for (Path jar : jars(path)) {
        (listsObjectives(jar) ? providers : libraries).add(jar);
      }
    }
    if (providers.isEmpty() && !libraries.isEmpty()) {
      throw new ObjectiveException(
          "The plug-in "
              + libraries.get(0)
              + " lists no objective. Annotate the class with @AutoService(Objective.class), or name"
              + " it in "
              + serviceFile(Objective.class)
              + "; for a batch objective, likewise with BatchObjective.",
          null);
    }
    for (Path jar : new LinkedHashSet<>(providers)) {
      found.addAll(loadJar(jar, libraries, application));
    }
    return found;
  }

  /** In a container, a pool thread's context loader may know nothing of Batchline. */
  private static ClassLoader applicationLoader() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ClassLoader own = PluginJars.class.getClassLoader();
    try {
      return context != null && context.loadClass(Objective.class.getName()) == Objective.class
          ? context
          : own;
    } catch (ClassNotFoundException e) {
      return own;
    }
  }

  private static List<Path> jars(Path path) {
    if (!Files.exists(path)) {
      throw new InputException(
          "The plug-in path " + path + " does not exist; give a jar or a folder of jars.");
    }
    try {
      if (!Files.isDirectory(path)) {
        return List.of(path.toRealPath());
      }
      List<Path> jars = new ArrayList<>();
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
        for (Path entry : entries) {
          String name = entry.getFileName().toString();
          // Hidden files include the "._" companions that macOS leaves beside copies.
          if (!name.startsWith(".") && name.regionMatches(true, name.length() - 4, ".jar", 0, 4)) {
            jars.add(entry.toRealPath());
          }
        }
      }
      Collections.sort(jars);
      return jars;
    } catch (IOException e) {
      throw failure(path.toString(), e);
    }
  }

  private static boolean listsObjectives(Path path) {
    try (JarFile jar = new JarFile(path.toFile())) {
      Manifest manifest = jar.getManifest();
      String level = manifest == null ? null : manifest.getMainAttributes().getValue(SPI_ATTRIBUTE);
      if (level != null && Integer.parseInt(level.strip()) > SPI_LEVEL) {
        throw new ObjectiveException(
            "The plug-in %s needs SPI level %s, but this Batchline has level %s. Upgrade Batchline."
                .formatted(path, level, SPI_LEVEL),
            null);
      }
      return SERVICES.stream().anyMatch(service -> jar.getEntry(serviceFile(service)) != null);
    } catch (IOException | NumberFormatException | SecurityException e) {
      throw failure(path.toString(), e);
    }
  }

  private static String serviceFile(Class<?> service) {
    return "META-INF/services/" + service.getName();
  }

  private static List<Criterion> loadJar(Path jar, List<Path> libraries, ClassLoader parent) {
    try {
      Set<Path> paths = new LinkedHashSet<>(List.of(jar));
      paths.addAll(libraries);
      List<URL> urls = new ArrayList<>();
      for (Path path : paths) {
        // In the address of a jar's entry, "!/" ends the name of the jar.
        urls.add(URI.create(path.toUri().toString().replace("!", "%21")).toURL());
      }
      ClassLoader loader = new URLClassLoader(urls.toArray(new URL[0]), parent);
      // The lookup also finds the application's own objectives again.
      List<Criterion> own = new ArrayList<>();
      for (Class<? extends Criterion> service : SERVICES) {
        for (ServiceLoader.Provider<? extends Criterion> provider :
            ServiceLoader.load(service, loader).stream().toList()) {
          if (provider.type().getClassLoader() == loader) {
            own.add(provider.get());
          }
        }
      }
      if (own.isEmpty()) {
        throw new ObjectiveException(
            "The plug-in "
                + jar
                + " adds no objective: it lists none, or only classes that are already installed."
                + " Remove it.",
            null);
      }
      return own;
    } catch (IOException | ServiceConfigurationError | LinkageError | SecurityException e) {
      throw failure(jar.toString(), e);
    }
  }

  private static String sourceOfProvider(Class<?> service, int index, ClassLoader loader) {
    try {
      return PluginCode.source(
          ServiceLoader.load(service, loader).stream()
              .skip(index)
              .findFirst()
              .orElseThrow()
              .type());
    } catch (ServiceConfigurationError | LinkageError e) {
      // Without its class, only the lists that could have named it are known.
      List<URL> lists = loader.resources(serviceFile(service)).toList();
      return lists.isEmpty() ? "the module path" : "one of " + lists;
    }
  }

  private static ObjectiveException failure(String source, Throwable fault) {
    Throwable cause = fault;
    for (@Nullable Throwable deeper = fault; deeper != null; deeper = deeper.getCause()) {
      cause = deeper;
    }
    String remedy;
    if (cause instanceof UnsupportedClassVersionError) {
      remedy = "It is built for a newer Java: rebuild it for Java " + Runtime.version().feature();
    } else if ((cause instanceof LinkageError && !(cause instanceof ClassFormatError))
        || cause instanceof ClassNotFoundException) {
      remedy = "It may be built for a newer SPI, or lack one of its libraries";
    } else {
      remedy = "Repair or remove it";
    }
    return new ObjectiveException(
        "An objective from " + source + " failed to load: " + cause + ". " + remedy + ".", fault);
  }
}
