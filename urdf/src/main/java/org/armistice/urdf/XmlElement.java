package org.armistice.urdf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Vec3;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of a URDF or COLLADA file that knows its line, so that an error can name it. */
final class XmlElement {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_ELEMENTS = 1_000_000;

  private final Path file;
  private final int line;
  private final String tag;
  private final Map<String, String> attributes = new HashMap<>();
  private final List<XmlElement> children = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private XmlElement(Path file, int line, String tag) {
    this.file = file;
    this.line = line;
    this.tag = tag;
  }

  /** The root of a document. A DOCTYPE is refused, so no entity is ever resolved. */
  static XmlElement parse(Path file, byte[] content) throws InvalidRobotException {
    TreeBuilder builder = new TreeBuilder(file);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new InputSource(new ByteArrayInputStream(content)), builder);
    } catch (SAXParseException e) {
      String problem =
          String.valueOf(e.getMessage()).contains("disallow-doctype-decl")
              ? "XML entities are never resolved. Remove the DOCTYPE and write the values in place."
              : "not valid XML: " + e.getMessage();
      throw new InvalidRobotException(file + ":" + e.getLineNumber() + ": " + problem, e);
    } catch (SAXException | IOException e) {
      throw new InvalidRobotException(file + ": not valid XML: " + e.getMessage(), e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("this JDK's XML parser cannot refuse entities", e);
    }
    return builder.open.getFirst().children.get(0);
  }

  InvalidRobotException error(String problem) {
    return new InvalidRobotException(file + ":" + line + ": " + problem);
  }

  String tag() {
    return tag;
  }

  String text() {
    return text.toString();
  }

  List<XmlElement> children() {
    return children;
  }

  List<XmlElement> children(String childTag) {
    return children.stream().filter(child -> child.tag.equals(childTag)).toList();
  }

  Optional<XmlElement> find(String childTag) {
    return children(childTag).stream().findFirst();
  }

  XmlElement child(String childTag) throws InvalidRobotException {
    return find(childTag).orElseThrow(() -> error("<" + tag + "> needs a <" + childTag + ">."));
  }

  /** This element and everything below it, in the document's order. */
  Stream<XmlElement> subtree() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(XmlElement::subtree));
  }

  Map<String, String> attributes() {
    return attributes;
  }

  boolean has(String name) {
    return !attributes.getOrDefault(name, "").isBlank();
  }

  String attribute(String name) throws InvalidRobotException {
    if (!has(name)) {
      throw error("<" + tag + "> needs the attribute \"" + name + "\".");
    }
    return attributes.getOrDefault(name, "").strip();
  }

  double number(String name) throws InvalidRobotException {
    return numbers(attribute(name), 1, name)[0];
  }

  double number(String name, double absent) throws InvalidRobotException {
    return has(name) ? number(name) : absent;
  }

  Vec3 vector(String name) throws InvalidRobotException {
    return Vec3.at(numbers(attribute(name), 3, name), 0);
  }

  Vec3 vector(String name, Vec3 absent) throws InvalidRobotException {
    return has(name) ? vector(name) : absent;
  }

  /** The numbers between the tags. */
  double[] content() throws InvalidRobotException {
    return numbers(text(), "the content");
  }

  double[] content(int count) throws InvalidRobotException {
    return numbers(text(), count, "the content");
  }

  private double[] numbers(String words, int count, String what) throws InvalidRobotException {
    double[] numbers = numbers(words, what);
    if (numbers.length != count) {
      throw error(
          what + " of <" + tag + "> has " + numbers.length + " numbers, not " + count + ".");
    }
    return numbers;
  }

  private double[] numbers(String words, String what) throws InvalidRobotException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (StringTokenizer tokens = new StringTokenizer(words); tokens.hasMoreTokens(); ) {
      String word = tokens.nextToken();
      double number;
      try {
        number = Double.parseDouble(word);
      } catch (NumberFormatException e) {
        number = Double.NaN;
      }
      if (!Double.isFinite(number)) {
        throw error(what + " of <" + tag + "> holds \"" + word + "\", which is not a number.");
      }
      numbers.add(number);
    }
    return numbers.build().toArray();
  }

  private static final class TreeBuilder extends DefaultHandler {
    private final Path file;
    private final Deque<XmlElement> open = new ArrayDeque<>();
    private @Nullable Locator locator;
    private int elements;

    TreeBuilder(Path file) {
      this.file = file;
      open.push(new XmlElement(file, 1, "document"));
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
      locator = documentLocator;
    }

    @Override
    public void startElement(String uri, String localName, String tag, Attributes attributes)
        throws SAXException {
      if (open.size() > MAX_DEPTH || ++elements > MAX_ELEMENTS) {
        throw new SAXException("its elements are too many or nested too deeply.");
      }
      XmlElement element = new XmlElement(file, locator == null ? 1 : locator.getLineNumber(), tag);
      for (int i = 0; i < attributes.getLength(); i++) {
        element.attributes.put(attributes.getQName(i), attributes.getValue(i));
      }
      open.getFirst().children.add(element);
      open.push(element);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      open.getFirst().text.append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String tag) {
      open.pop();
    }
  }
}
