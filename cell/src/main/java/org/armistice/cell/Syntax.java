package org.armistice.cell;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Parses YAML or JSON into nodes.
 *
 * <p>YAML is read from the events of SnakeYAML, the parser inside Jackson's YAML module, because
 * Jackson drops the anchors of single values. No tag ever constructs an object.
 */
final class Syntax {
  /** SnakeYAML's time grows with the square of a line's length. */
  static final int MAX_LINE_LENGTH = 200_000;

  private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");
  private static final JsonFactory JSON = new JsonFactory();

  private Syntax() {}

  static Node parse(Origin start, String written) throws InvalidCellException {
    String text = SourceText.clean(start, written);
    Optional<Node> json = json(start, text);
    return json.isPresent() ? json.get() : yaml(start, text);
  }

  /** JSON has a parser of its own, since YAML refuses its tabs and some of its escapes. */
  private static Optional<Node> json(Origin start, String text) throws InvalidCellException {
    String opening = text.stripLeading();
    if (!opening.startsWith("{") && !opening.startsWith("[")) {
      return Optional.empty();
    }
    TreeBuilder tree = new TreeBuilder();
    try (JsonParser parser = JSON.createParser(text)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        Origin origin = start.at(parser.currentTokenLocation().getLineNr());
        switch (token) {
          case START_OBJECT, START_ARRAY -> tree.start(origin, token == JsonToken.START_OBJECT, "");
          case END_OBJECT, END_ARRAY -> tree.end();
          case VALUE_NULL -> tree.scalar(origin, "", "");
          default -> tree.scalar(origin, parser.getText(), "");
        }
      }
    } catch (IOException notJson) {
      return Optional.empty();
    }
    return Optional.of(tree.document(start));
  }

  private static Node yaml(Origin start, String text) throws InvalidCellException {
    checkCharacters(start, text);
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(SourceText.MAX_BYTES);
    Parser parser = new ParserImpl(new StreamReader(text), options);
    TreeBuilder tree = new TreeBuilder();
    Origin origin = start;
    try {
      while (!parser.checkEvent(Event.ID.StreamEnd)) {
        Event event = parser.getEvent();
        origin = start.at(event.getStartMark().getLine() + 1);
        accept(tree, event, origin);
      }
    } catch (MarkedYAMLException e) {
      throw explain(start, e);
    } catch (YAMLException | IllegalArgumentException e) {
      throw new InvalidCellException(origin, "what follows is not valid YAML: " + e.getMessage());
    }
    return tree.document(start);
  }

  private static void accept(TreeBuilder tree, Event event, Origin origin)
      throws InvalidCellException {
    String anchor =
        event instanceof NodeEvent node && node.getAnchor() != null ? node.getAnchor() : "";
    if (event instanceof AliasEvent) {
      tree.alias(origin, anchor);
    } else if (event instanceof ScalarEvent scalar) {
      boolean nothing = scalar.isPlain() && NULLS.contains(scalar.getValue());
      tree.scalar(origin, nothing ? "" : scalar.getValue(), anchor);
    } else if (event instanceof CollectionStartEvent) {
      tree.start(origin, event.is(Event.ID.MappingStart), anchor);
    } else if (event instanceof CollectionEndEvent) {
      tree.end();
    }
  }

  private static void checkCharacters(Origin start, String text) throws InvalidCellException {
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int character = text.codePointAt(i);
      if (character == '\n') {
        line++;
        lineStart = i + 1;
      } else if (!StreamReader.isPrintable(character)) {
        throw new InvalidCellException(
            start.at(line),
            String.format(
                "the character U+%04X is not text. Remove it, and save as UTF-8.", character));
      } else if (i - lineStart >= MAX_LINE_LENGTH) {
        throw new InvalidCellException(
            start.at(line),
            "this line is longer than the limit of " + MAX_LINE_LENGTH + " characters.");
      }
    }
  }

  private static InvalidCellException explain(Origin start, MarkedYAMLException e) {
    String problem = String.valueOf(e.getProblem());
    String context = String.valueOf(e.getContext());
    Mark mark = e.getProblemMark();
    Origin origin = mark == null ? start : start.at(mark.getLine() + 1);
    Origin opened =
        e.getContextMark() == null ? origin : start.at(e.getContextMark().getLine() + 1);
    if (problem.contains("(TAB)")) {
      return new InvalidCellException(
          origin, "there is a tab here, and YAML does not say how wide it is. Use spaces.");
    } else if (problem.contains("'`'")) {
      return new InvalidCellException(
          origin, "a backtick is not YAML. If this is a Markdown code fence, remove it.");
    } else if (context.contains("flow") || context.contains("quoted")) {
      return new InvalidCellException(
          opened, "a bracket or quote is not closed, or a comma is missing (" + problem + ").");
    } else if (context.contains("simple key")) {
      return new InvalidCellException(opened, "this line needs a colon and a space after its key.");
    } else if (context.contains("block") || problem.contains("not allowed here")) {
      return new InvalidCellException(
          origin,
          "this line does not fit those above it ("
              + problem
              + "). Check its indentation, and that a space follows each colon and dash.");
    }
    return new InvalidCellException(origin, "this is not valid YAML: " + problem + ".");
  }
}
