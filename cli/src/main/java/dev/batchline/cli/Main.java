package dev.batchline.cli;

import dev.batchline.cli.console.ProcessContext;
import dev.batchline.cli.console.StopSignal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;

/** The program's entry point. */
public final class Main {
  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] args) {
    // POI measures a font for each sheet, which must open no window.
    System.setProperty("java.awt.headless", "true");
    ProcessContext process = process();
    // What a plug-in prints must not end up in the result.
    System.setOut(System.err);
    StopSignal stop = new StopSignal();
    Runtime.getRuntime().addShutdownHook(new Thread(stop::onShutdown, "batchline-stop"));
    int code = Cli.run(List.of(args), process, stop);
    stop.finish(code);
    System.exit(code);
  }

  private static ProcessContext process() {
    // Java cannot tell which stream is a terminal; the launcher can.
    String terminals = System.getProperty("batchline.terminals");
    if (terminals == null) {
      terminals = hasConsole() ? "out,err" : "";
    }
    return new ProcessContext(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        terminals.contains("out"),
        terminals.contains("err"),
        System.getenv("BATCHLINE_PLUGINS"),
        System.getProperty("batchline.home"));
  }

  /** Java 22 to 24 have a console even in a pipe, so there it proves nothing. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    int java = Runtime.version().feature();
    return (java < 22 || java > 24) && System.console() != null;
  }
}
