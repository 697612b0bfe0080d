package dev.batchline.cli.output;

import dev.batchline.InputException;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Replaces a file whole or not at all, by writing a draft beside it and renaming that. */
final class AtomicFile {
  private static final int BUFFER = 1 << 16;

  /** Writes a file's bytes, and leaves the stream open. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  static void check(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw refusal(file, "it is a folder or a device; choose another name");
    }
    if (folder == null || !Files.isDirectory(folder)) {
      throw refusal(file, "there is no folder " + folder + "; create it, or choose another");
    }
    if (!Files.isWritable(folder)) {
      throw refusal(file, "its folder is read-only; choose another");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw refusal(file, "it is read-only; choose another name");
    }
  }

  static void write(Path file, Content content) {
    check(file);
    try {
      // A link is followed, so that it goes on pointing at the plan.
      replace(Files.exists(file) ? file.toRealPath() : file, content);
    } catch (IOException e) {
      throw refusal(file, e);
    } catch (UncheckedIOException e) {
      throw refusal(file, e.getCause() == null ? e : e.getCause());
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path draft = file.resolveSibling(".batchline-" + UUID.randomUUID() + ".tmp");
    Files.createFile(draft);
    try {
      PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      if (old != null && Files.exists(file)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      // Not a channel, which would close on the interrupt that asks for the best plan so far.
      try (FileOutputStream bytes = new FileOutputStream(draft.toFile())) {
        OutputStream out = new BufferedOutputStream(bytes, BUFFER);
        content.writeTo(out);
        out.flush();
        bytes.getFD().sync();
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static InputException refusal(Path file, Throwable fault) {
    String reason =
        fault instanceof AccessDeniedException
            ? "access is denied"
            : fault instanceof FileSystemException known && known.getReason() != null
                ? known.getReason()
                : String.valueOf(fault.getMessage());
    return refusal(file, reason + "; close it if it is open elsewhere, or choose another place");
  }

  private static InputException refusal(Path file, String why) {
    return new InputException("Cannot write " + file + ": " + why + ".");
  }
}
