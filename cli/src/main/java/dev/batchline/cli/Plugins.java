package dev.batchline.cli;

import dev.batchline.Objectives;
import dev.batchline.cli.console.Logging;
import dev.batchline.cli.console.ProcessContext;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Flag;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Gathers the objectives: the built-in ones, the installation's, and those that the user names. */
final class Plugins {
  private Plugins() {}

  static Objectives load(Arguments args, ProcessContext process) {
    List<Path> paths = new ArrayList<>();
    if (process.home() != null && new File(process.home(), "plugins").isDirectory()) {
      paths.add(Path.of(process.home(), "plugins"));
    }
    String listed = process.plugins();
    for (String name : listed == null ? new String[0] : listed.split(File.pathSeparator, -1)) {
      if (!name.isBlank()) {
        paths.add(Outputs.path("BATCHLINE_PLUGINS", name));
      }
    }
    args.all(Flag.PLUGINS).forEach(name -> paths.add(Outputs.path(Flag.PLUGINS, name)));
    Logging.debug("Looking for plug-ins in {}", paths);
    return Objectives.load(paths);
  }
}
