package dev.batchline.io.input.file;

import dev.batchline.InputException;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** What the sheets of a workbook share: their list, the strings and the number formats. */
final class Workbook {
  /** A worksheet, and the part of the archive that holds its cells. */
  record Sheet(String name, boolean visible, String part) {}

  /** A link from one part to another. The type is the last word of its address. */
  private record Relationship(String type, String part) {}

  final WorkbookArchive archive;
  final List<Sheet> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<NumberFormat> formats = new ArrayList<>();
  private boolean from1904;

  Workbook(WorkbookArchive archive) throws IOException, XMLStreamException {
    this.archive = archive;
    String main = target(relationships(""), "officeDocument", "xl/workbook.xml");
    if (main.toLowerCase(Locale.ROOT).endsWith(".bin")) {
      throw new InputException(
          "This is a binary workbook (.xlsb); open it in a spreadsheet and save it as .xlsx or CSV.");
    }
    Map<String, Relationship> links = relationships(main);
    readSheets(main, links);
    readStrings(target(links, "sharedStrings", "xl/sharedStrings.xml"));
    readFormats(target(links, "styles", "xl/styles.xml"));
  }

  boolean countsDaysFrom1904() {
    return from1904;
  }

  String sharedString(int index) throws IOException {
    if (index < 0 || index >= strings.size()) {
      throw new IOException("it lacks its text number " + index);
    }
    return strings.get(index);
  }

  NumberFormat format(int style) {
    return style >= 0 && style < formats.size() ? formats.get(style) : NumberFormat.NUMBER;
  }

  private Map<String, Relationship> relationships(String owner)
      throws IOException, XMLStreamException {
    String folder = owner.substring(0, owner.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + owner.substring(folder.length()) + ".rels";
    Map<String, Relationship> links = new LinkedHashMap<>();
    if (!archive.has(list)) {
      return links;
    }
    try (XmlPart xml = archive.open(list)) {
      while (xml.next()) {
        if (xml.is("Relationship") && !xml.attribute("TargetMode").equals("External")) {
          String type = xml.attribute("Type");
          links.put(
              xml.attribute("Id"),
              new Relationship(
                  type.substring(type.lastIndexOf('/') + 1),
                  resolve(folder, xml.attribute("Target"))));
        }
      }
    }
    return links;
  }

  private String resolve(String folder, String target) {
    String plain = target.startsWith("/") ? target.substring(1) : folder + target;
    try {
      return archive.has(plain)
          ? plain
          : URI.create("/" + plain).normalize().getPath().substring(1);
    } catch (IllegalArgumentException e) {
      // The part may be one that is never read.
      return plain;
    }
  }

  private static String target(Map<String, Relationship> links, String type, String usual) {
    for (Relationship link : links.values()) {
      if (link.type().equals(type)) {
        return link.part();
      }
    }
    return usual;
  }

  private void readSheets(String part, Map<String, Relationship> links)
      throws IOException, XMLStreamException {
    try (XmlPart xml = archive.open(part)) {
      while (xml.next()) {
        if (xml.is("workbookPr")) {
          from1904 |= xml.isTrue("date1904");
        } else if (xml.is("sheet")) {
          Relationship link = links.get(xml.attribute("id"));
          String state = xml.attribute("state");
          if (link != null && !link.type().equals("chartsheet")) {
            boolean visible = state.isEmpty() || state.equals("visible");
            sheets.add(new Sheet(xml.attribute("name"), visible, link.part()));
          }
        }
      }
    }
    if (sheets.isEmpty()) {
      throw new IOException("it has no worksheet");
    }
  }

  private void readStrings(String part) throws IOException, XMLStreamException {
    if (!archive.has(part)) {
      return;
    }
    try (XmlPart xml = archive.open(part)) {
      while (xml.next()) {
        if (xml.is("si")) {
          strings.add(xml.richText());
        }
      }
    }
  }

  /** Reads the formats of cells alone: conditional formats use the same numbers for other codes. */
  private void readFormats(String part) throws IOException, XMLStreamException {
    if (!archive.has(part)) {
      return;
    }
    Map<Integer, NumberFormat> declared = new HashMap<>();
    List<Integer> used = new ArrayList<>();
    try (XmlPart xml = archive.open(part)) {
      while (xml.next()) {
        if (xml.is("numFmts")) {
          while (xml.nextWithin("numFmts")) {
            declared.put(xml.number("numFmtId", -1), NumberFormat.of(xml.attribute("formatCode")));
          }
        } else if (xml.is("cellXfs")) {
          while (xml.nextWithin("cellXfs")) {
            if (xml.is("xf")) {
              used.add(xml.number("numFmtId", 0));
            }
          }
        }
      }
    }
    for (int id : used) {
      formats.add(declared.getOrDefault(id, NumberFormat.builtIn(id)));
    }
  }
}
