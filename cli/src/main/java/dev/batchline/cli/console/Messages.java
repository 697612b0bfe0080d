package dev.batchline.cli.console;

import dev.batchline.io.failure.Failure;
import dev.batchline.io.output.format.Terminal;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Standard error: one line a message, below which a progress bar may stand. For any thread. */
public final class Messages {
  private final PrintStream err;
  private int barLength;

  public Messages(OutputStream err) {
    this.err = new PrintStream(err, false, StandardCharsets.UTF_8);
  }

  /** Prints a failure after a lead, such as its file's name, and returns its exit code. */
  public synchronized int error(String lead, Failure failure) {
    line("error: " + lead + failure.message());
    failure.details().forEach(this::line);
    return failure.code();
  }

  public void warning(String message) {
    line("warning: " + message);
  }

  void line(String text) {
    raw(Terminal.safe(text) + "\n");
  }

  /** Prints text that is already safe. */
  public synchronized void raw(String text) {
    bar("");
    err.print(text);
    err.flush();
  }

  /** Replaces the progress bar; "" removes it. */
  synchronized void bar(String text) {
    if (barLength > 0 || !text.isEmpty()) {
      err.print("\r" + text + " ".repeat(Math.max(0, barLength - text.length())) + "\r");
      err.flush();
      barLength = text.length();
    }
  }
}
