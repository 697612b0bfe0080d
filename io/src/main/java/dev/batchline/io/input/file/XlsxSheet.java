package dev.batchline.io.input.file;

import static org.apache.poi.xssf.usermodel.XSSFRelation.NS_SPREADSHEETML;

import dev.batchline.io.input.table.RawRow;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Takes a sheet's values from POI's streaming handler, which is given no styles, so that numbers
 * come unrounded. As a filter in front of that, it notes what POI does not pass on: each cell's
 * type and format, and what is hidden or merged.
 */
final class XlsxSheet extends XMLFilterImpl implements XSSFSheetXMLHandler.SheetContentsHandler {
  /** Ends the parse once no more rows are wanted. */
  private static final class Enough extends SAXException {
    private static final long serialVersionUID = 1;
  }

  private final List<NumberFormat> formats;
  private final SheetRows rows;
  private int row;
  private int column;
  private String type = "n";
  private NumberFormat format = NumberFormat.PLAIN;
  private boolean formula;
  private boolean phonetic;
  private @Nullable String value;

  private XlsxSheet(List<NumberFormat> formats, SheetRows rows) {
    this.formats = formats;
    this.rows = rows;
  }

  static void read(
      InputStream in, SharedStrings strings, List<NumberFormat> formats, SheetRows rows)
      throws IOException {
    XlsxSheet sheet = new XlsxSheet(formats, rows);
    sheet.setContentHandler(new XSSFSheetXMLHandler(null, strings, sheet, false));
    try {
      sheet.setParent(XMLHelper.newXMLReader());
      sheet.parse(new InputSource(in));
    } catch (Enough e) {
      return;
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public void startElement(String uri, String name, String qName, Attributes attributes)
      throws SAXException {
    switch (name) {
      case "c" -> beginCell(attributes);
      case "f" -> formula = true;
      case "is" -> type = "str";
      case "rPh" -> phonetic = true;
      case "row" -> {
        row = Math.max(row + 1, NumberUtils.toInt(attributes.getValue("r")));
        column = -1;
        if (!rows.begin(row, isHidden(attributes))) {
          throw new Enough();
        }
        // POI's own count of rows is not needed, and it fails on a blank number.
        return;
      }
      case "col" -> {
        int first = Math.max(1, NumberUtils.toInt(attributes.getValue("min")));
        int last = Math.min(RawRow.MAX_COLUMNS, NumberUtils.toInt(attributes.getValue("max")));
        if (first <= last && isHidden(attributes)) {
          rows.hiddenColumns.set(first - 1, last);
        }
      }
      case "mergeCell" -> rows.merge(CellRangeAddress.valueOf(attributes.getValue("ref")));
      default -> {}
    }
    super.startElement(NS_SPREADSHEETML, name, qName, attributes);
  }

  private static boolean isHidden(Attributes attributes) {
    return "1".equals(attributes.getValue("hidden"))
        || "true".equals(attributes.getValue("hidden"));
  }

  private void beginCell(Attributes attributes) {
    String address = Objects.requireNonNullElse(attributes.getValue("r"), "");
    int letters = 0;
    while (letters < address.length() && !Character.isDigit(address.charAt(letters))) {
      letters++;
    }
    String name = address.substring(0, letters).replace("$", "");
    column = name.isEmpty() ? column + 1 : CellReference.convertColStringToIndex(name);
    if (name.length() > "XFD".length() || column < 0 || column >= RawRow.MAX_COLUMNS) {
      throw RawRow.tooWide(row);
    }
    type = Objects.requireNonNullElse(attributes.getValue("t"), "n");
    int style = NumberUtils.toInt(attributes.getValue("s"));
    format = style >= 0 && style < formats.size() ? formats.get(style) : NumberFormat.PLAIN;
    formula = false;
    value = null;
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    if (!phonetic) {
      super.characters(text, start, length);
    }
  }

  @Override
  public void endElement(String uri, String name, String qName) throws SAXException {
    super.endElement(NS_SPREADSHEETML, name, qName);
    if (name.equals("rPh")) {
      phonetic = false;
    } else if (name.equals("c")) {
      endCell(Objects.requireNonNullElse(value, ""));
    }
  }

  private void endCell(String stored) {
    if (type.equals("e")) {
      rows.text(column, stored.contains("#") ? stored.replace("ERROR:", "") : "#VALUE!", formula);
    } else if (formula && stored.isBlank() && (value == null || !type.equals("str"))) {
      // A formula that gives "" has the type of a text, and a value, though an empty one.
      rows.text(column, RawRow.UNCALCULATED, true);
    } else if (type.equals("d")) {
      // Writers spell a whole day with or without its midnight.
      rows.text(column, stored.strip().replaceFirst("T00:00:00(\\.0+)?Z?$|Z$", ""), formula);
    } else if ((type.equals("n") || type.isEmpty())
        && figure(stored) instanceof BigDecimal figure) {
      rows.number(column, figure, format, formula);
    } else {
      rows.text(column, stored, formula);
    }
  }

  private static @Nullable Number figure(String stored) {
    try {
      return stored.isEmpty() || stored.length() > RawRow.MAX_CELL_LENGTH
          ? null
          : new BigDecimal(stored.strip());
    } catch (NumberFormatException e) {
      // As text, such as NaN, it is refused with its place if its column is one of numbers.
      return null;
    }
  }

  @Override
  public void cell(String address, @Nullable String text, @Nullable XSSFComment comment) {
    value = text;
  }

  @Override
  public void startRow(int index) {}

  @Override
  public void endRow(int index) {}
}
