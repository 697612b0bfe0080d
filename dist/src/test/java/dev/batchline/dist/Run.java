package dev.batchline.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** What a finished process left behind. */
record Run(int exit, String out, String err) {
  private static final int PATIENCE_SECONDS = 120;

  static Run of(ProcessBuilder command) throws IOException, InterruptedException {
    // Java announces these on stderr, and the caller's own settings are not under test.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .forEach(command.environment()::remove);
    Path out = Files.createTempFile("out", ".txt");
    Path err = Files.createTempFile("err", ".txt");
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
          .as("%s ends", command.command())
          .isTrue();
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Returns stdout, having checked that the process succeeded and wrote nothing else. */
  String quietly() {
    assertThat(err).isEmpty();
    assertThat(exit).as(out).isZero();
    return out;
  }
}
