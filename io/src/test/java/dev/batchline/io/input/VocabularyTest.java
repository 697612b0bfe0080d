package dev.batchline.io.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.input.headings.Vocabulary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class VocabularyTest {
  private static final Pattern USE =
      Pattern.compile(
          "(?:Vocabulary\\.has(?:Any)?|mentions|isIn|isWhole|endsIn)\\(\\s*\"([a-z.-]*[a-z])\"");

  @Test
  void everyListThatTheSourceNamesHasWords() throws IOException {
    Set<String> lists = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        USE.matcher(Files.readString(file)).results().forEach(use -> lists.add(use.group(1)));
      }
    }
    assertThat(lists).hasSizeGreaterThan(50).noneMatch(list -> Vocabulary.synonyms(list).isEmpty());
  }
}
