package dev.batchline.cli.input.file;

import dev.batchline.InputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** What the workbook library does not do: it checks sizes, and finds merged cells. */
final class WorkbookArchive implements AutoCloseable {
  /** Real workbooks unpack to some 5 to 30 times their size. */
  private static final int MAX_RATIO = 100;

  private static final long ALWAYS_ALLOWED = 32L << 20;
  private static final long NEVER_ALLOWED = 4L << 30;
  private static final Pattern SHEET = Pattern.compile("(?i).*worksheets/[^/]*\\.xml");
  private static final String MERGE = "mergeCell";

  private final ZipFile zip;
  private final Set<String> partsWithMerges = new HashSet<>();

  WorkbookArchive(File file) throws IOException {
    zip = new ZipFile(file);
    try {
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw new InputException(
            "This is a zip archive or an OpenDocument file, not an .xlsx workbook; unpack it, or"
                + " save it as .xlsx or CSV.");
      }
      unpack(Math.min(NEVER_ALLOWED, Math.max(ALWAYS_ALLOWED, MAX_RATIO * file.length())));
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  /** Counts the bytes themselves, since the sizes that an archive states may be false. */
  private void unpack(long limit) throws IOException {
    long total = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipEntry entry : Collections.list(zip.entries())) {
      int matched = 0;
      boolean isSheet = SHEET.matcher(entry.getName()).matches();
      CellReferences references = new CellReferences();
      try (InputStream part = zip.getInputStream(entry)) {
        for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
          total += count;
          if (total > limit || entry.getSize() > limit) {
            throw new InputException(
                "The workbook unpacks to more than "
                    + (limit >> 20)
                    + " MB, the limit for one of its size; save the sheet of orders as CSV.");
          }
          if (isSheet) {
            references.check(buffer, count);
          }
          for (int at = 0; at < count && matched < MERGE.length(); at++) {
            matched = buffer[at] == MERGE.charAt(matched) ? matched + 1 : 0;
          }
        }
      }
      if (matched == MERGE.length()) {
        partsWithMerges.add(entry.getName());
      }
    }
  }

  /** Returns the cells merged over several rows, by first row, of the sheet with this id. */
  Map<Integer, List<SheetRows.Merge>> merges(String sheetId)
      throws IOException, XMLStreamException {
    Map<Integer, List<SheetRows.Merge>> merges = new HashMap<>();
    if (partsWithMerges.isEmpty()) {
      return merges;
    }
    List<String> parts = new ArrayList<>();
    forEach(
        "xl/_rels/workbook.xml.rels",
        "Relationship",
        element -> {
          if (sheetId.equals(element.getAttributeValue(null, "Id"))) {
            String target = element.getAttributeValue(null, "Target");
            parts.add(target.startsWith("/") ? target.substring(1) : "xl/" + target);
          }
        });
    parts.retainAll(partsWithMerges);
    for (String part : parts) {
      forEach(
          part,
          MERGE,
          element -> {
            CellRangeAddress range =
                CellRangeAddress.valueOf(element.getAttributeValue(null, "ref"));
            if (range.getLastRow() > range.getFirstRow()) {
              merges
                  .computeIfAbsent(range.getFirstRow() + 1, row -> new ArrayList<>())
                  .add(new SheetRows.Merge(range.getFirstColumn(), range.getLastRow() + 1));
            }
          });
    }
    return merges;
  }

  private void forEach(String part, String name, Consumer<XMLStreamReader> action)
      throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      return;
    }
    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader xml = xml(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals(name)) {
          action.accept(xml);
        }
      }
    }
  }

  static XMLStreamReader xml(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory.createXMLStreamReader(in);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
