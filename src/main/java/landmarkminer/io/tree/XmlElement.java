package landmarkminer.io.tree;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import landmarkminer.geometry.Point;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/** An XML element with its attributes and children. A DOCTYPE is refused, and so every entity. */
public final class XmlElement {
  private final String name;
  private final String source;
  private final int line;
  private final Map<String, String> attributes = new HashMap<>();
  private final List<XmlElement> children = new ArrayList<>();

  private XmlElement(XMLStreamReader xml, String source) {
    this.source = source;
    name = xml.getLocalName();
    line = xml.getLocation().getLineNumber();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
  }

  /** The root of a document; {@code source} names it in messages. */
  public static XmlElement read(Reader text, String source) {
    List<XmlElement> roots = new ArrayList<>();
    walk(
        factory -> factory.createXMLStreamReader(text),
        source,
        (parent, element) -> (parent == null ? roots : parent.children).add(element));
    if (roots.isEmpty()) {
      throw new InputException(source + " has no XML element.");
    }
    return roots.get(0);
  }

  /** Shows each element of a document, without its children, and keeps none. */
  public static void scan(InputStream bytes, String source, Consumer<XmlElement> visitor) {
    walk(
        factory -> factory.createXMLStreamReader(bytes),
        source,
        (parent, element) -> visitor.accept(element));
  }

  private interface Opening {
    XMLStreamReader open(XMLInputFactory factory) throws XMLStreamException;
  }

  private interface Visitor {
    void visit(@Nullable XmlElement parent, XmlElement element);
  }

  private static void walk(Opening opening, String source, Visitor visitor) {
    // Not Java's lookup, whose choice depends on the other plugins.
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    Deque<XmlElement> open = new ArrayDeque<>();
    try {
      XMLStreamReader xml = opening.open(factory);
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.DTD) {
          throw new InputException(
              source + " has a DOCTYPE, which could name other files and is not read. Delete it.");
        } else if (event == XMLStreamConstants.START_ELEMENT) {
          XmlElement element = new XmlElement(xml, source);
          visitor.visit(open.peek(), element);
          open.push(element);
          Limits.require(open.size(), Limits.NESTING, "levels of nesting or more", source);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          open.pop();
        }
      }
    } catch (InputException e) {
      throw e;
    } catch (XMLStreamException | RuntimeException e) {
      throw new InputException(
          source
              + " is damaged XML or cut short: "
              + Names.onOneLine(String.valueOf(e.getMessage())),
          e);
    }
  }

  public String name() {
    return name;
  }

  public List<XmlElement> children() {
    return children;
  }

  public List<XmlElement> children(String named) {
    return children.stream().filter(child -> child.name.equals(named)).collect(Collectors.toList());
  }

  /** Empty if it has none of this name. */
  public String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  /** An attribute that must not be empty. */
  public String required(String key) {
    if (attribute(key).isEmpty()) {
      throw error("<" + name + "> lacks its " + key + ".");
    }
    return attribute(key);
  }

  /** An attribute that is a count or an index; {@code otherwise} if there is none. */
  public int wholeNumber(String key, int otherwise) {
    if (!attribute(key).isEmpty() && !Names.isWholeNumber(attribute(key))) {
      throw error(key + " is " + Names.quoted(attribute(key)) + ", which is not a whole number.");
    }
    return attribute(key).isEmpty() ? otherwise : Integer.parseInt(attribute(key));
  }

  /** The point that two texts of this element give. */
  public Point point(String x, String y) {
    try {
      return new Point(Double.parseDouble(x) + 0.0, Double.parseDouble(y) + 0.0);
    } catch (NumberFormatException e) {
      throw new InputException(
          where() + ": " + Names.quoted(x + "," + y) + " is not an x and a y.", e);
    }
  }

  /** The file and the line. */
  public String where() {
    return source + ", line " + line;
  }

  /** For the caller to throw. */
  public InputException error(String cause) {
    return new InputException(where() + ": " + cause);
  }
}
