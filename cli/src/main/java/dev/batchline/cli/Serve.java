package dev.batchline.cli;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.cli.console.Logging;
import dev.batchline.cli.console.Messages;
import dev.batchline.cli.console.ProcessContext;
import dev.batchline.cli.console.StopSignal;
import dev.batchline.io.failure.Exit;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Flag;
import dev.batchline.workbench.Workbench;
import dev.batchline.workbench.work.WorkStore;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** The command {@code serve}. */
final class Serve {
  private Serve() {}

  /** Serves until a stop is requested, and returns the exit code. */
  static int run(
      Arguments args,
      Objectives objectives,
      ProcessContext process,
      Messages messages,
      StopSignal stop) {
    Path state =
        WorkStore.usualFolder(
            System.getenv(),
            System.getProperty("os.name"),
            Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home"))));
    try (Workbench workbench = new Workbench(args, objectives, state, process.in())) {
      process.out().write((workbench.address() + "\n").getBytes(StandardCharsets.UTF_8));
      process.out().flush();
      messages.raw(
          "The workbench is at that address, and Ctrl-C ends it. Your work is saved as you go.\n");
      if (!args.isOn(Flag.NO_BROWSER)) {
        openBrowser(workbench, messages);
      }
      if (stop.during(workbench::awaitInterrupt)) {
        Logging.debug("Stopping the workbench");
      }
    } catch (IOException e) {
      throw new InputException(
          "The address cannot be printed (" + e.getMessage() + "); check where the output goes.");
    }
    return Exit.OK;
  }

  private static void openBrowser(Workbench workbench, Messages messages) {
    String system = System.getProperty("os.name");
    try {
      String page = workbench.redirect().toUri().toString();
      List<String> command =
          system.startsWith("Windows")
              ? List.of("rundll32", "url.dll,FileProtocolHandler", page)
              : List.of(system.startsWith("Mac") ? "open" : "xdg-open", page);
      new ProcessBuilder(command)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      messages.warning("No browser could be started; open the address in one yourself.");
    }
  }
}
