package dev.batchline.dist;

import static dev.batchline.dist.Installation.SOURCES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One word has one meaning in the whole product. A nested class goes by its outer class's name. */
class ClassNamesIT {
  @Test
  void noTwoClassesShareAName() throws IOException {
    List<String> names = new ArrayList<>();
    try (Stream<Path> modules = Files.list(SOURCES)) {
      for (Path sources : modules.map(module -> module.resolve("src/main/java")).toList()) {
        if (Files.isDirectory(sources)) {
          Installation.files(sources).forEach(file -> names.add(file.getFileName().toString()));
        }
      }
    }
    names.removeIf(name -> name.endsWith("-info.java"));
    assertThat(names).hasSizeGreaterThan(100);
    assertThat(names.stream().filter(name -> names.indexOf(name) != names.lastIndexOf(name)))
        .isEmpty();
  }
}
