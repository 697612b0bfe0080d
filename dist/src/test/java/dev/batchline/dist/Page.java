package dev.batchline.dist;

import static dev.batchline.dist.Installation.SOURCES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the project. */
record Page(Path file, String text) {
  private static final Pattern FENCE = Pattern.compile("(?ms)^( *)```(\\w*)\\n(.*?)^\\1```$");
  private static final Pattern LINK = Pattern.compile("(?:]\\(|\\b(?:src|href)=\")([^)\\s\"]+)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.*)$");

  static Page at(Path file) throws IOException {
    return new Page(file, Files.readString(file));
  }

  static List<Page> all() throws IOException {
    List<Page> pages = new ArrayList<>();
    try (Stream<Path> files =
        Files.find(SOURCES, 3, (file, attributes) -> file.toString().endsWith(".md"))) {
      for (Path file : files.sorted().toList()) {
        if (!SOURCES.relativize(file).toString().matches("\\..*|(.*/)?(target|node_modules)/.*")) {
          pages.add(at(file));
        }
      }
    }
    return pages;
  }

  List<String> blocks(String language) {
    return FENCE
        .matcher(text)
        .results()
        .filter(fence -> fence.group(2).equals(language))
        .map(fence -> fence.group(3).indent(-fence.group(1).length()))
        .toList();
  }

  List<String> relativeLinks() {
    return LINK.matcher(prose().replaceAll("`[^`\\n]*`", ""))
        .results()
        .map(link -> link.group(1))
        .filter(target -> !target.contains(":"))
        .toList();
  }

  /** Returns the anchors that GitHub gives the headings. */
  List<String> anchors() {
    return HEADING
        .matcher(prose())
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-'))
        .toList();
  }

  private String prose() {
    return FENCE.matcher(text).replaceAll("");
  }

  @Override
  public String toString() {
    return SOURCES.relativize(file).toString();
  }
}
