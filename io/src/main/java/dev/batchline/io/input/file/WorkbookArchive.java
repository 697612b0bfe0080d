package dev.batchline.io.input.file;

import dev.batchline.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The zip archive of a workbook, held in memory, whose unpacked size has been checked. */
final class WorkbookArchive implements AutoCloseable {
  private static final int MAX_PACKED = 1 << 30;

  /** Real workbooks unpack to some 5 to 30 times their size. */
  private static final long MAX_RATIO = 100;

  private static final long ALWAYS_ALLOWED = 32L << 20;
  private static final long NEVER_ALLOWED = 4L << 30;
  private static final String MERGE = "mergeCell";

  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
  private final Set<String> partsWithMerges = new HashSet<>();

  WorkbookArchive(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_PACKED);
    if (in.read() >= 0) {
      throw new InputException(
          "The workbook passes the limit of 1 GB; save the sheet of orders as CSV.");
    }
    zip = ZipFile.builder().setByteArray(bytes).get();
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      parts.put(key(entry.getName()), entry);
    }
    if (!has("[Content_Types].xml")) {
      throw new InputException(
          "This is a zip archive or an OpenDocument file, not an .xlsx workbook; unpack it, or"
              + " save it as .xlsx or CSV.");
    }
    scan(Math.min(NEVER_ALLOWED, Math.max(ALWAYS_ALLOWED, MAX_RATIO * bytes.length)));
  }

  /** The format compares the names of parts without regard to case. */
  private static String key(String name) {
    return name.replace('\\', '/').toLowerCase(Locale.ROOT);
  }

  /** Counts the bytes themselves, since the sizes that an archive states may be false. */
  private void scan(long limit) throws IOException {
    long total = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : parts.values()) {
      int matched = 0;
      try (InputStream part = zip.getInputStream(entry)) {
        for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
          total += count;
          if (total > limit || entry.getSize() > limit) {
            throw new InputException(
                "The workbook unpacks to more than "
                    + (limit >> 20)
                    + " MB, the limit for one of its size; save the sheet of orders as CSV.");
          }
          for (int at = 0; at < count && matched < MERGE.length(); at++) {
            // Passing over zero bytes finds the word in UTF-16 too.
            if (buffer[at] != 0) {
              matched = buffer[at] == MERGE.charAt(matched) ? matched + 1 : 0;
            }
          }
        }
      }
      if (matched == MERGE.length()) {
        partsWithMerges.add(key(entry.getName()));
      }
    }
  }

  boolean has(String part) {
    return parts.containsKey(key(part));
  }

  /** Returns false if a sheet has no merged cells, which saves parsing it twice. */
  boolean mayHaveMerges(String part) {
    return partsWithMerges.contains(key(part));
  }

  XmlPart open(String part) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = parts.get(key(part));
    if (entry == null) {
      throw new IOException("it lacks its part " + part);
    }
    return new XmlPart(zip.getInputStream(entry));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
