package dev.batchline.cli.console;

import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * What a run takes from its process, besides the arguments.
 *
 * @param plugins the value of BATCHLINE_PLUGINS
 * @param home the installation's folder
 */
public record ProcessContext(
    InputStream in,
    OutputStream out,
    OutputStream err,
    boolean outIsTerminal,
    boolean errIsTerminal,
    @Nullable String plugins,
    @Nullable String home) {
  /** Returns standard input for "-", and null for a file, which its reader opens. */
  public @Nullable InputStream open(String name) {
    return name.equals("-") ? in : null;
  }
}
