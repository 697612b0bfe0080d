package dev.batchline.workbench.work;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** A file in memory. Its name has no folder, and is safe in a header, an archive and a command. */
public final class NamedFile {
  /** The limit on a file of orders or a table. */
  public static final int MAX_BYTES = 20 << 20;

  private static final int MAX_NAME = 100;

  public final String name;
  public final byte[] bytes;

  public NamedFile(String name, byte[] bytes) {
    this.name = plainName(name);
    this.bytes = bytes;
  }

  /** Reads a stream, and stops as soon as it passes the limit. */
  public static NamedFile read(String name, InputStream in, int limit) throws IOException {
    // readNBytes ends with a read of no bytes, for which the server's stream waits for more.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      if (bytes.size() + count > limit) {
        throw new TooLarge();
      }
      bytes.write(buffer, 0, count);
    }
    return new NamedFile(name, bytes.toByteArray());
  }

  /** Returns this file, unless it is too large for orders or a table. */
  public NamedFile withinLimit() throws TooLarge {
    if (bytes.length > MAX_BYTES) {
      throw new TooLarge();
    }
    return this;
  }

  /** Returns the last part of a path, less the characters that a browser would not save. */
  public static String plainName(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    name = name.substring(Math.max(0, name.length() - MAX_NAME));
    name = name.replaceAll("[^\\p{L}\\p{M}\\p{N} ._()+,&'-]", "_").replaceAll("^[ .-]+|[ .]+$", "");
    return name.isEmpty() ? "orders" : name;
  }

  /** Returns the name less its extension, and less what the workbench has added to it. */
  public String stem() {
    return name.replaceFirst("(-edited|-plan)?(\\.[^.]*)?$", "");
  }

  /** The refusal of a file past the limit. */
  public static final class TooLarge extends IOException {
    private static final long serialVersionUID = 1;

    public TooLarge() {
      super(
          "The workbench takes files of up to %s MB; plan a larger one with 'batchline solve'."
              .formatted(MAX_BYTES >> 20));
    }
  }
}
