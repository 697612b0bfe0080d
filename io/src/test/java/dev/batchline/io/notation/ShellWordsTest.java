package dev.batchline.io.notation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

final class ShellWordsTest {
  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aShellGivesEachWordBackAsItWas() throws IOException {
    List<String> words =
        List.of(
            "",
            "Run Time",
            "a=b",
            "it's",
            "5\" pipe",
            "$(echo x)",
            "`echo x`",
            "a;b&c|d",
            "*",
            "~",
            "#1",
            "{a,b}",
            "back\\",
            "new!",
            "Größe",
            "a\033[2J'\nb");
    StringBuilder script = new StringBuilder("set --");
    words.forEach(word -> script.append(' ').append(ShellWords.quote(word, false)));
    script.append("\nfor word; do echo -nE \"$word\"; printf '\\0'; done\n");
    Process shell = new ProcessBuilder("bash").start();
    try (OutputStream in = shell.getOutputStream()) {
      in.write(script.toString().getBytes(UTF_8));
    }
    assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8).split("\0", 0))
        .containsExactlyElementsOf(words);
  }

  @Test
  void windowsGetsDoubleQuotes() {
    assertThat(ShellWords.quote("5\" pipe & more", true)).isEqualTo("\"5\"\" pipe & more\"");
    assertThat(ShellWords.quote("C:\\plans\\a.csv", true)).isEqualTo("C:\\plans\\a.csv");
  }
}
