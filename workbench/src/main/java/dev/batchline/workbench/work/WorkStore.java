package dev.batchline.workbench.work;

import dev.batchline.InputException;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.output.AtomicFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The folder in which work is saved as it goes, with a file for each piece. For any thread. */
public final class WorkStore implements AutoCloseable {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH.mm.ss", Locale.ROOT);
  private static final int LONGEST_STEM = 40;

  /** Where one piece of work is saved. It has no file until it is first saved. */
  public static final class Slot {
    private volatile @Nullable Path file;
    private @Nullable FileTime written;

    public String name() {
      Path known = file;
      return known == null ? "" : known.getFileName().toString();
    }
  }

  /** A piece of work with the slot in which it goes on being saved. */
  public record Resumed(Work work, Slot slot) {}

  private final Path folder;
  private final Map<Slot, Work> unsaved = new ConcurrentHashMap<>();
  private final ExecutorService writer = Executors.newSingleThreadExecutor();
  private volatile String fault = "";

  public WorkStore(Path folder) {
    this.folder = folder;
  }

  /** Returns the user's own folder for a program's state, as each system has it. */
  public static Path usualFolder(Map<String, String> environment, String system, Path home) {
    String chosen = environment.getOrDefault("BATCHLINE_STATE", "");
    String base =
        environment.getOrDefault(
            system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_STATE_HOME", "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen);
    } else if (!base.isEmpty()) {
      return Path.of(base, "batchline");
    }
    return home.resolve(system.startsWith("Mac") ? "Library/Application Support" : ".local/state")
        .resolve("batchline");
  }

  /** Returns why the last save failed; empty if it did not. */
  public String fault() {
    return fault;
  }

  /** Saves soon, without holding up the caller. Of quick changes, only the last is written. */
  public void save(Slot slot, Work work) {
    unsaved.put(slot, work);
    writer.execute(
        () -> {
          Work latest = unsaved.remove(slot);
          try {
            if (latest != null) {
              write(slot, latest);
              fault = "";
            }
          } catch (IOException | InputException | OutOfMemoryError e) {
            fault =
                "The work cannot be saved in " + folder + " (" + e.getMessage() + "); download it.";
          }
        });
  }

  private void write(Slot slot, Work work) throws IOException {
    byte[] bytes = WorkFile.write(work);
    if (bytes.length > WorkFile.MAX_BYTES) {
      throw new IOException("it is too large; forget a named plan");
    }
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")
        && !Files.isDirectory(folder)) {
      Set<PosixFilePermission> own = PosixFilePermissions.fromString("rwx------");
      Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(own));
    }
    Files.createDirectories(folder);
    Path file = slot.file;
    // If another workbench has gone on with the same piece, both are kept.
    if (file == null
        || !Files.exists(file)
        || !Files.getLastModifiedTime(file).equals(slot.written)) {
      file = freeName(work.inputs().orders().stem());
    }
    AtomicFile.write(file, out -> out.write(bytes));
    slot.written = Files.getLastModifiedTime(file);
    slot.file = file;
  }

  private Path freeName(String stem) {
    String name =
        stem.substring(0, Math.min(LONGEST_STEM, stem.length())).replaceAll("[^ -~]", "_")
            + " "
            + STAMP.format(LocalDateTime.now(ZoneId.systemDefault()));
    Path file = folder.resolve(name + WorkFile.EXTENSION);
    for (int number = 2; Files.exists(file); number++) {
      file = folder.resolve(name + " (" + number + ")" + WorkFile.EXTENSION);
    }
    return file;
  }

  /** Lists the saved work, the latest first. */
  public List<File> list() {
    File[] files = folder.toFile().listFiles((parent, name) -> name.endsWith(WorkFile.EXTENSION));
    return Arrays.stream(files == null ? new File[0] : files)
        .sorted(Comparator.comparing(File::lastModified).reversed())
        .toList();
  }

  /** Opens one of the {@link #list}. The name is compared with those, and is never a path. */
  public Resumed resume(String name) {
    if (list().stream().noneMatch(saved -> saved.getName().equals(name))) {
      throw new InputException(
          "There is no saved work " + Table.quote(name) + "; reload the page.");
    }
    Path file = folder.resolve(name);
    try (InputStream in = Files.newInputStream(file)) {
      Slot slot = new Slot();
      slot.written = Files.getLastModifiedTime(file);
      slot.file = file;
      return new Resumed(WorkFile.read(NamedFile.read(name, in, WorkFile.MAX_BYTES)), slot);
    } catch (IOException e) {
      throw new InputException(name + " cannot be read (" + e.getMessage() + "); open another.");
    }
  }

  /** Waits for the last save. */
  @Override
  public void close() {
    writer.shutdown();
    boolean interrupted = Thread.interrupted();
    try {
      writer.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
