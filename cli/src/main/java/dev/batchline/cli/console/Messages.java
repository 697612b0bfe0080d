package dev.batchline.cli.console;

import dev.batchline.io.output.text.Terminal;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Standard error: one line a message, below which a progress bar may stand. For any thread. */
public final class Messages {
  private final PrintStream err;
  private int barLength;

  public Messages(OutputStream err) {
    this.err = new PrintStream(err, false, StandardCharsets.UTF_8);
  }

  public void error(String message) {
    line("error: " + message);
  }

  /** Prints an error with further lines below it. */
  public synchronized void error(String message, List<String> details) {
    error(message);
    for (String detail : details) {
      line(detail);
    }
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
