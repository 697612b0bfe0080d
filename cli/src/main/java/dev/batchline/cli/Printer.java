package dev.batchline.cli;

import dev.batchline.InputException;
import dev.batchline.cli.console.Messages;
import dev.batchline.cli.console.ProcessContext;
import dev.batchline.io.failure.Exit;
import dev.batchline.io.failure.Failure;
import dev.batchline.io.output.Format;
import dev.batchline.io.output.Report;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Delivers a report: to its files, then to the screen. A failure of one loses no other. */
record Printer(Format format, ProcessContext process) {
  private static final int BUFFER = 1 << 16;

  /** Returns the exit code, having told {@code messages} of any failure. */
  int deliver(Report report, List<Path> files, OutputStream out, Messages messages) {
    int code = Exit.OK;
    for (Path file : files) {
      try {
        report.save(file);
      } catch (RuntimeException | OutOfMemoryError e) {
        code = Exit.worse(code, messages.error("", Failure.of(e)));
      }
    }
    try {
      report.print(format, new BufferedOutputStream(out, BUFFER), process.outIsTerminal());
    } catch (IOException e) {
      refuseUnlessReaderLeft(e);
    } catch (UncheckedIOException e) {
      refuseUnlessReaderLeft(Objects.requireNonNullElse(e.getCause(), e));
    }
    report.warnings().forEach(messages::warning);
    return code;
  }

  static void write(String text, OutputStream out) {
    try {
      out.write(text.getBytes(StandardCharsets.UTF_8));
      out.flush();
    } catch (IOException e) {
      refuseUnlessReaderLeft(e);
    }
  }

  /**
   * A closed pipe, as after "| head", is no failure; a full disk is. The system's message may be in
   * any language, so the launcher says if the output is a pipe.
   */
  private static void refuseUnlessReaderLeft(Throwable e) {
    String reason = String.valueOf(e.getMessage());
    if (!Boolean.getBoolean("batchline.piped") && !reason.contains("pipe")) {
      throw new InputException(
          "Cannot write to standard output (" + reason + "); send it elsewhere.");
    }
  }
}
