package dev.batchline.io.input.settings;

import dev.batchline.InputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;

/** Where the tables that options name are found: on the disk, or among some given files. */
public final class TableFiles {
  private final boolean onDisk;
  private final Map<String, byte[]> contents;

  private TableFiles(boolean onDisk, Map<String, byte[]> contents) {
    this.onDisk = onDisk;
    this.contents = new HashMap<>(contents);
  }

  /** Returns the files of the disk, by their paths. */
  public static TableFiles onDisk() {
    return new TableFiles(true, Map.of());
  }

  /** Returns just these files, by their names. No name then leads to the disk. */
  public static TableFiles of(Map<String, byte[]> contents) {
    return new TableFiles(false, contents);
  }

  /** Returns the table that an option names as FILE or FILE#Sheet. Either part may hold a #. */
  public TableSource source(String option, String text) {
    int sign = exists(text) ? -1 : text.lastIndexOf('#');
    for (int at = sign; at > 0; at = text.lastIndexOf('#', at - 1)) {
      if (exists(text.substring(0, at))) {
        return new TableSource(option, text.substring(0, at), text.substring(at + 1), this);
      }
    }
    return new TableSource(option, text, null, this);
  }

  private boolean exists(String name) {
    return onDisk ? new File(name).exists() : contents.containsKey(name);
  }

  /** Returns a file's bytes. */
  public synchronized InputStream open(String name) {
    File file = new File(name);
    if (onDisk && !contents.containsKey(name)) {
      if (!file.exists() || file.isFile() || file.isDirectory()) {
        return open(file);
      }
      // A pipe can be read only once, but may serve several files of orders.
      contents.put(name, drain(file));
    }
    byte[] bytes = contents.get(name);
    if (bytes == null) {
      throw new InputException("There is no such table; add its file first.");
    }
    return new ByteArrayInputStream(bytes);
  }

  /** Opens a file, or refuses it with a message that does not name it. */
  public static InputStream open(File file) {
    if (file.isDirectory()) {
      throw new InputException("This is a folder; give the files in it.");
    }
    try {
      return new FileInputStream(file);
    } catch (FileNotFoundException e) {
      throw new InputException(
          file.exists()
              ? "The file cannot be opened; check its permissions, or close it in the spreadsheet."
              : "There is no such file; check the name and the folder.");
    }
  }

  private static byte[] drain(File pipe) {
    int most = 1 << 28;
    try (InputStream in = new BufferedInputStream(new FileInputStream(pipe))) {
      byte[] bytes = in.readNBytes(most);
      if (in.read() >= 0) {
        throw new InputException("It passes the limit of 256 MB for a pipe; give a file.");
      }
      return bytes;
    } catch (IOException e) {
      throw new InputException("The file cannot be read; check its permissions.");
    }
  }
}
