package dev.batchline.io.input.file;

import static dev.batchline.io.notation.Refusals.refusal;
import static org.apache.poi.xssf.usermodel.XSSFRelation.NS_SPREADSHEETML;

import dev.batchline.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlOptions;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTNumFmt;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTStylesheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTXf;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STSheetState;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.StyleSheetDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/**
 * An .xlsx workbook, whose sheets POI streams. Excel's "Strict" format differs from the usual one
 * in its namespaces, so POI is told the usual ones.
 */
final class XlsxWorkbook implements Workbook {
  /** Real workbooks unpack to some 5 to 30 times their size. */
  private static final long MAX_RATIO = 100;

  private static final long ALWAYS_ALLOWED = 32L << 20;
  private static final long NEVER_ALLOWED = 4L << 30;
  private static final String STRICT = "http://purl.oclc.org/ooxml/";
  private static final XmlOptions EITHER_FORMAT =
      new XmlOptions()
          .setDisallowDocTypeDeclaration(true)
          .setLoadSubstituteNamespaces(
              Map.of(
                  STRICT + "spreadsheetml/main",
                  NS_SPREADSHEETML,
                  STRICT + "officeDocument/relationships",
                  PackageRelationshipTypes.CORE_PROPERTIES_ECMA376_NS));

  private final OPCPackage parts;
  private final Map<Tab, PackagePart> sheets = new LinkedHashMap<>();
  private final List<NumberFormat> formats = new ArrayList<>();
  private SharedStrings strings = new Strings(InputStream.nullInputStream());

  XlsxWorkbook(byte[] bytes)
      throws IOException, InvalidFormatException, SAXException, XmlException {
    parts = OPCPackage.open(new Archive(ZipFile.builder().setByteArray(bytes).get(), bytes.length));
    PackagePart main = main();
    CTWorkbook book =
        WorkbookDocument.Factory.parse(main.getInputStream(), EITHER_FORMAT).getWorkbook();
    for (CTSheet sheet : book.getSheets().getSheetArray()) {
      PackageRelationship link = main.getRelationship(String.valueOf(sheet.getId()));
      if (link != null && !link.getRelationshipType().endsWith("/chartsheet")) {
        sheets.put(
            new Tab(sheet.getName(), STSheetState.VISIBLE.equals(sheet.getState())),
            main.getRelatedPart(link));
      }
    }
    for (PackageRelationship link : main.getRelationships()) {
      String type = link.getRelationshipType();
      if (type.endsWith("/sharedStrings") || type.endsWith("/styles")) {
        // Some writers list parts that they leave out.
        PackagePart part = parts.getPart(PackagingURIHelper.createPartName(link.getTargetURI()));
        if (part != null && type.endsWith("/styles")) {
          readFormats(part, book.isSetWorkbookPr() && book.getWorkbookPr().getDate1904());
        } else if (part != null) {
          strings = new Strings(part.getInputStream());
        }
      }
    }
  }

  private PackagePart main() throws IOException {
    for (PackageRelationship link : parts.getRelationships()) {
      if (link.getRelationshipType().endsWith("/officeDocument")) {
        if (link.getTargetURI().getPath().endsWith(".bin")) {
          throw new InputException(
              "This is a binary workbook (.xlsb); open it in a spreadsheet and save it as .xlsx or CSV.");
        }
        return parts.getPart(link);
      }
    }
    throw new IOException("it lacks its main part");
  }

  private void readFormats(PackagePart part, boolean from1904) throws IOException, XmlException {
    CTStylesheet styles =
        StyleSheetDocument.Factory.parse(part.getInputStream(), EITHER_FORMAT).getStyleSheet();
    Map<Long, String> codes = new HashMap<>();
    if (styles.isSetNumFmts()) {
      for (CTNumFmt format : styles.getNumFmts().getNumFmtArray()) {
        codes.put(format.getNumFmtId(), format.getFormatCode());
      }
    }
    if (styles.isSetCellXfs()) {
      for (CTXf style : styles.getCellXfs().getXfArray()) {
        long id = style.getNumFmtId();
        formats.add(NumberFormat.of((int) id, codes.get(id), from1904));
      }
    }
  }

  @Override
  public List<Tab> tabs() {
    return List.copyOf(sheets.keySet());
  }

  @Override
  public void read(Tab tab, SheetRows rows) throws IOException {
    try (InputStream in = Objects.requireNonNull(sheets.get(tab)).getInputStream()) {
      XlsxSheet.read(in, strings, formats, rows);
    }
  }

  @Override
  public void close() {
    parts.revert();
  }

  /** The zip archive, held in memory, with a limit on its unpacked size. */
  private static final class Archive extends ZipFileZipEntrySource {
    Archive(ZipFile zip, long packed) {
      super(zip);
      long left = Math.min(NEVER_ALLOWED, Math.max(ALWAYS_ALLOWED, MAX_RATIO * packed));
      long megabytes = left >> 20;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        left -= entry.getSize();
        if (left < 0) {
          throw refusal(
              "The workbook unpacks to more than %s MB, the limit for one of its size; save the sheet of orders as CSV.",
              megabytes);
        }
      }
      if (getEntry("[Content_Types].xml") == null) {
        throw new InputException(
            "This is a zip archive or an OpenDocument file, not an .xlsx workbook; unpack it, or"
                + " save it as .xlsx or CSV.");
      }
    }

    /** POI would refuse a workbook for a stray file in it, or for a slip in its author's name. */
    @Override
    public Enumeration<ZipArchiveEntry> getEntries() {
      List<ZipArchiveEntry> entries = new ArrayList<>(Collections.list(super.getEntries()));
      entries.removeIf(entry -> !entry.getName().matches("(?i)(?!docProps).*\\.(xml|rels)"));
      return Collections.enumeration(entries);
    }

    /** The size that an archive states may be false, so no more than that is read. */
    @Override
    public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
      return BoundedInputStream.builder()
          .setInputStream(super.getInputStream(entry))
          .setMaxCount(entry.getSize())
          .get();
    }
  }

  /** The texts that cells share, less the phonetic readings that Japanese Excel stores. */
  private static final class Strings extends ReadOnlySharedStringsTable {
    Strings(InputStream in) throws IOException, SAXException {
      super(in, false);
    }

    @Override
    public void startElement(String uri, String name, String qName, Attributes attributes)
        throws SAXException {
      super.startElement(NS_SPREADSHEETML, name, qName, attributes);
    }

    @Override
    public void endElement(String uri, String name, String qName) throws SAXException {
      super.endElement(NS_SPREADSHEETML, name, qName);
    }
  }
}
