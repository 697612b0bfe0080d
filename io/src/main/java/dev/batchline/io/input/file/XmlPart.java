package dev.batchline.io.input.file;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A cursor over the elements of one XML file of a workbook. It ignores namespaces, which are all
 * that sets Excel's "Strict" format apart from the usual one.
 */
final class XmlPart implements AutoCloseable {
  private final InputStream in;
  private final XMLStreamReader xml;

  XmlPart(InputStream in) throws XMLStreamException {
    this.in = in;
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    xml = factory.createXMLStreamReader(in);
  }

  /** Moves to the next element, and returns false if the file has no more. */
  boolean next() throws XMLStreamException {
    return nextWithin("");
  }

  /** Moves to the next element at any depth, and returns false if {@code parent} ends first. */
  boolean nextWithin(String parent) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamReader.START_ELEMENT) {
        return true;
      } else if (event == XMLStreamReader.END_ELEMENT && is(parent)) {
        return false;
      }
    }
    return false;
  }

  boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  /** Returns an attribute of the current element; empty if it has none by that name. */
  String attribute(String name) {
    for (int at = 0; at < xml.getAttributeCount(); at++) {
      if (xml.getAttributeLocalName(at).equals(name)) {
        return xml.getAttributeValue(at);
      }
    }
    return "";
  }

  boolean isTrue(String attribute) {
    String value = attribute(attribute);
    return value.equals("1") || value.equals("true");
  }

  /**
   * Returns an attribute that is a whole number, or {@code otherwise} if it is missing or blank.
   */
  int number(String attribute, int otherwise) {
    String value = attribute(attribute).strip();
    return value.isEmpty() ? otherwise : Integer.parseInt(value);
  }

  /** Returns the text of the current element, which has no elements inside, and moves past it. */
  String text() throws XMLStreamException {
    return Objects.requireNonNullElse(xml.getElementText(), "");
  }

  /**
   * Joins the runs of a formatted text, and moves past it. The white space between the runs and the
   * phonetic readings that Japanese Excel stores beside them are no part of the text.
   */
  String richText() throws XMLStreamException {
    String element = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    while (nextWithin(element)) {
      if (is("t")) {
        text.append(text());
      } else if (is("rPh")) {
        skip("rPh");
      }
    }
    return text.toString();
  }

  private void skip(String element) throws XMLStreamException {
    boolean inside = true;
    while (inside) {
      inside = nextWithin(element);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
