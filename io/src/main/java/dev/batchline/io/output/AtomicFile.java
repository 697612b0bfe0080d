package dev.batchline.io.output;

import dev.batchline.InputException;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;
import org.slf4j.LoggerFactory;

/** Replaces a file whole or not at all, by writing a draft beside it and renaming that. */
public final class AtomicFile {
  private static final int BUFFER = 1 << 16;
  private static final int MAX_LINKS = 40;

  /** Writes a file's bytes, and leaves the stream open. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;

    default byte[] bytes() throws IOException {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      writeTo(bytes);
      return bytes.toByteArray();
    }
  }

  private AtomicFile() {}

  public static void check(Path file) {
    Path folder = target(file).getParent();
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw refusal(file, "it is a folder or a device; choose another name");
    } else if (folder == null || !Files.isDirectory(folder)) {
      throw refusal(file, "there is no folder " + folder + "; create it, or choose another");
    } else if (!Files.isWritable(folder)) {
      throw refusal(file, "its folder is read-only; choose another");
    } else if (Files.exists(file) && !Files.isWritable(file)) {
      throw refusal(file, "it is read-only; choose another name");
    }
  }

  public static void write(Path file, Content content) {
    check(file);
    try {
      replace(target(file), content);
    } catch (IOException e) {
      throw refusal(file, e);
    } catch (UncheckedIOException e) {
      throw refusal(file, e.getCause() == null ? e : e.getCause());
    }
  }

  /** Follows links, even to a file that does not exist yet, so that they point at the plan. */
  private static Path target(Path file) {
    Path target = file.toAbsolutePath();
    try {
      for (int links = 0; Files.isSymbolicLink(target); links++) {
        if (links == MAX_LINKS) {
          throw refusal(file, "it is a link that leads in a circle; choose another name");
        }
        target = target.resolveSibling(Files.readSymbolicLink(target));
      }
    } catch (IOException e) {
      throw refusal(file, e);
    }
    return target;
  }

  private static void replace(Path file, Content content) throws IOException {
    String random = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = Files.createFile(file.resolveSibling(".batchline-" + random + ".tmp"));
    try {
      // Not a channel, which would close on the interrupt that asks for the best plan so far.
      try (FileOutputStream bytes = new FileOutputStream(draft.toFile())) {
        keepAccess(file, draft);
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

  /** Gives the draft the permissions of the file, and its group and owner if the system allows. */
  private static void keepAccess(Path file, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view == null || !Files.exists(file)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
    view.setPermissions(old.permissions());
    try {
      // A member may choose the group, but only root the owner, so the group comes first.
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException e) {
      LoggerFactory.getLogger(AtomicFile.class)
          .debug("{} cannot keep its owner: {}", file, String.valueOf(e.getReason()));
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

  /** Returns whether writing a file would replace an input of this name. */
  public static boolean isSame(Path output, String input) {
    try {
      return Files.isSameFile(output, Path.of(input));
    } catch (IOException | InvalidPathException e) {
      // The reader reports an input that is not there.
      return false;
    }
  }
}
