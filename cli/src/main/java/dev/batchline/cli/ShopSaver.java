package dev.batchline.cli;

import dev.batchline.InputException;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.ShopFile;
import dev.batchline.io.output.AtomicFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The file of {@code --save-shop}, checked before any time is spent on reading. */
final class ShopSaver {
  private final Arguments args;
  private final @Nullable Path file;

  ShopSaver(Arguments args) {
    this.args = args;
    String name = args.text(Flag.SAVE_SHOP);
    file = name == null ? null : Outputs.path(Flag.SAVE_SHOP.toString(), name);
    if (file == null) {
      return;
    }
    AtomicFile.check(file);
    if (Files.exists(file) && !ShopFile.isOne(file.toString())) {
      throw new InputException(
          "--save-shop "
              + file
              + " exists and is no shop file, so it is not written over; choose another name.");
    }
  }

  /** Writes the file, if one is asked for. */
  void save() {
    if (file != null) {
      AtomicFile.write(
          file,
          out ->
              out.write(
                  ShopFile.text(args, file.toAbsolutePath().getParent())
                      .getBytes(StandardCharsets.UTF_8)));
    }
  }
}
