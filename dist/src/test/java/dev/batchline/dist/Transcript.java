package dev.batchline.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One command of a console block, with the output shown after it. There, a line "..." stands for
 * any lines, and timings may differ.
 */
record Transcript(String command, String shown) {
  private static final String PROMPT = "$ ./batchline ";
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|[^\\s\"'])+");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");
  private static final Pattern TIMING =
      Pattern.compile("\\d[\\d.,]* ?(?:ms|µs|s)\\b|(?<=\"solveMillis\":) ?[\\d.E-]+");

  static List<Transcript> in(String block) {
    return Stream.of(block.split("(?m)^(?=\\$ )"))
        .map(
            part -> {
              assertThat(part)
                  .as("a console block holds only commands of Batchline")
                  .startsWith(PROMPT);
              String[] halves = part.split("(?<!\\\\)\\n", 2);
              return new Transcript(halves[0].replace("\\\n", " "), halves[1]);
            })
        .toList();
  }

  String[] arguments() {
    return WORD.matcher(command.substring(PROMPT.length()))
        .results()
        .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
        .toArray(String[]::new);
  }

  boolean matches(String printed) {
    String expected =
        lines(shown)
            .map(line -> line.strip().equals("...") ? "(?:.*\n)*?" : Pattern.quote(line + "\n"))
            .collect(Collectors.joining());
    return lines(printed).map(line -> line + "\n").collect(Collectors.joining()).matches(expected);
  }

  private static Stream<String> lines(String text) {
    return TIMING
        .matcher(text.stripTrailing())
        .replaceAll("TIME")
        .lines()
        .map(String::stripTrailing);
  }
}
