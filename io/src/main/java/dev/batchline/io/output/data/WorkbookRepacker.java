package dev.batchline.io.output.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Adds what the workbook library leaves out, and other programs miss. SheetJS wants each part's
 * size in front of it. Openpyxl warns without a default style and, when it streams a sheet, reads
 * only the range that the sheet declares, which the library gives as A1.
 */
final class WorkbookRepacker {
  /** Everything that is changed lies within this many bytes of the start of its part. */
  private static final int HEAD = 1 << 16;

  private static final int COMPRESSION = 3;
  private static final String SHEET = "xl/worksheets/sheet";
  private static final String DEFAULT_STYLE =
      "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>";

  private WorkbookRepacker() {}

  /** Copies a workbook, given the last cell of each of its sheets, such as F7. */
  static void copy(byte[] workbook, List<String> lastCells, OutputStream out) throws IOException {
    // The zip writer can go back and fill in the sizes only if it may seek.
    SeekableInMemoryByteChannel packed = new SeekableInMemoryByteChannel();
    long time = LocalDateTime.of(2000, 1, 1, 0, 0).atZone(ZoneId.systemDefault()).toEpochSecond();
    try (ZipFile from = ZipFile.builder().setByteArray(workbook).get();
        ZipArchiveOutputStream to = new ZipArchiveOutputStream(packed)) {
      to.setLevel(COMPRESSION);
      for (ZipArchiveEntry part : Collections.list(from.getEntries())) {
        try (InputStream in = from.getInputStream(part)) {
          // This encoding keeps every byte, even where the head ends within a character.
          String head = new String(in.readNBytes(HEAD), ISO_8859_1);
          String completed = complete(part.getName(), head, lastCells);
          ZipArchiveEntry entry = new ZipArchiveEntry(part.getName());
          entry.setSize(part.getSize() + completed.length() - head.length());
          entry.setTime(1000 * time);
          to.putArchiveEntry(entry);
          to.write(completed.getBytes(ISO_8859_1));
          in.transferTo(to);
          to.closeArchiveEntry();
        }
      }
      to.finish();
      out.write(packed.array(), 0, (int) packed.size());
    }
  }

  private static String complete(String part, String head, List<String> lastCells) {
    for (int sheet = 0; sheet < lastCells.size(); sheet++) {
      if (part.equals(SHEET + (sheet + 1) + ".xml")) {
        return head.replace(
            "<dimension ref=\"A1\"/>", "<dimension ref=\"A1:" + lastCells.get(sheet) + "\"/>");
      }
    }
    return part.equals("xl/styles.xml") && !head.contains("<cellStyles")
        ? head.replace("</cellXfs>", "</cellXfs>" + DEFAULT_STYLE)
        : head;
  }
}
