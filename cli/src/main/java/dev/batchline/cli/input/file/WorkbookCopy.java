package dev.batchline.cli.input.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batchline.cli.input.table.RawRow;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/**
 * Copies a workbook into the form that the library reads. The library knows neither Excel's
 * "Strict" format, nor ISO dates, nor a workbook without styles, and cannot tell a formula that
 * gives "" from one that was never calculated.
 */
final class WorkbookCopy {
  private static final String STYLES = "xl/styles.xml";

  private WorkbookCopy() {}

  /** Needs a workbook whose unpacked size has been checked. */
  static void write(File from, File to) throws IOException, XMLStreamException {
    try (ZipFile zip = new ZipFile(from);
        ZipOutputStream out =
            new ZipOutputStream(new BufferedOutputStream(new FileOutputStream(to)))) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        out.putNextEntry(new ZipEntry(name));
        try (InputStream in = zip.getInputStream(entry)) {
          if (name.startsWith("xl/worksheets/") && name.endsWith(".xml")) {
            copySheet(WorkbookArchive.xml(in), out);
          } else if (name.endsWith(".rels")
              || name.equals("xl/workbook.xml")
              || name.equals("[Content_Types].xml")) {
            out.write(usual(new String(in.readAllBytes(), UTF_8)).getBytes(UTF_8));
          } else {
            in.transferTo(out);
          }
        }
      }
      if (zip.getEntry(STYLES) == null) {
        out.putNextEntry(new ZipEntry(STYLES));
        out.write("<styleSheet/>".getBytes(UTF_8));
      }
    }
  }

  private static String usual(String part) {
    String styles =
        "<Override PartName=\"/"
            + STYLES
            + "\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml\"/>";
    return (part.contains("styles+xml") ? part : part.replace("</Types>", styles + "</Types>"))
        .replace(
            "http://purl.oclc.org/ooxml/officeDocument/relationships",
            "http://schemas.openxmlformats.org/officeDocument/2006/relationships");
  }

  /** Keeps the rows and their cells alone. */
  private static void copySheet(XMLStreamReader in, OutputStream to) throws XMLStreamException {
    XMLStreamWriter out = XMLOutputFactory.newFactory().createXMLStreamWriter(to, "UTF-8");
    out.writeStartElement("sheetData");
    while (in.hasNext()) {
      in.next();
      if (begins(in, "row")) {
        out.writeStartElement("row");
        copyAttributes(in, out, "r", "hidden");
      } else if (begins(in, "c")) {
        copyCell(in, out);
      } else if (ends(in, "row")) {
        out.writeEndElement();
      }
    }
    out.writeEndElement();
    out.flush();
  }

  private static void copyCell(XMLStreamReader in, XMLStreamWriter out) throws XMLStreamException {
    out.writeStartElement("c");
    copyAttributes(in, out, "r", "s");
    String type = in.getAttributeValue(null, "t");
    StringBuilder stored = null;
    boolean formula = false;
    boolean phonetic = false;
    for (in.next(); !ends(in, "c"); in.next()) {
      formula |= begins(in, "f");
      phonetic |= begins(in, "rPh");
      if (begins(in, "v") || (begins(in, "t") && !phonetic)) {
        stored = (stored == null ? new StringBuilder() : stored).append(in.getElementText());
      }
    }
    String value = stored == null ? "" : stored.toString();
    if (formula && value.isEmpty() && (stored == null || !"str".equals(type))) {
      value = RawRow.UNCALCULATED;
      type = "str";
    } else if ("d".equals(type)) {
      // Writers spell a whole day with or without its midnight.
      value = value.replaceFirst("T00:00:00(\\.0+)?Z?$|Z$", "");
      type = "str";
    } else if ("inlineStr".equals(type)) {
      type = "str";
    }
    if (!value.isEmpty()) {
      out.writeAttribute("t", type == null ? "n" : type);
      out.writeStartElement("v");
      out.writeCharacters(value);
      out.writeEndElement();
    }
    out.writeEndElement();
  }

  private static void copyAttributes(XMLStreamReader in, XMLStreamWriter out, String... names)
      throws XMLStreamException {
    for (String name : names) {
      String value = in.getAttributeValue(null, name);
      if (value != null) {
        out.writeAttribute(name, value);
      }
    }
  }

  private static boolean begins(XMLStreamReader xml, String name) {
    return xml.isStartElement() && xml.getLocalName().equals(name);
  }

  private static boolean ends(XMLStreamReader xml, String name) {
    return xml.isEndElement() && xml.getLocalName().equals(name);
  }
}
