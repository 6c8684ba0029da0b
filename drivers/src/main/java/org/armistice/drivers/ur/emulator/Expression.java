package org.armistice.drivers.ur.emulator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An expression of URScript. Its value is a Double, a Boolean, or a double[] for a list. */
@FunctionalInterface
interface Expression {
  Object value(Scope scope);

  /** What names mean. Mistakes are thrown as {@link IllegalArgumentException}. */
  interface Scope {
    Object variable(String name);

    /** Named arguments count by their places. */
    Object call(String function, List<Object> arguments);
  }

  static Expression parse(String text) {
    Parser parser = new Parser(text);
    Expression whole = parser.binary(0);
    parser.expect("");
    return whole;
  }

  static <T> T as(Class<T> type, Object value) {
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException("a value has the wrong type");
    }
    return type.cast(value);
  }

  /** A whole number below {@code size}. */
  static int index(Object value, int size) {
    double number = as(Double.class, value);
    if (number != Math.rint(number) || number < 0 || number >= size) {
      throw new IllegalArgumentException("index " + number + " is out of range");
    }
    return (int) number;
  }

  /** Recursive descent. */
  final class Parser {
    private static final Pattern TOKEN =
        Pattern.compile("\\d+(\\.\\d+)?|\\w+(=(?!=))?|[<>=!]=|\\S");
    private static final int MOST_TOKENS = 400;

    /** From the loosest to the tightest. */
    private static final List<Set<String>> OPERATORS =
        List.of(
            Set.of("or"),
            Set.of("and"),
            Set.of("==", "!=", "<", "<=", ">", ">="),
            Set.of("+", "-"),
            Set.of("*", "/"));

    private final Deque<String> tokens = new ArrayDeque<>();

    private Parser(String text) {
      for (Matcher token = TOKEN.matcher(text); token.find(); ) {
        tokens.add(token.group());
      }
      if (tokens.size() > MOST_TOKENS) {
        throw new IllegalArgumentException("the line is too long");
      }
    }

    private String peek() {
      return tokens.isEmpty() ? "" : tokens.getFirst();
    }

    private boolean accept(String token) {
      boolean there = peek().equals(token);
      if (there) {
        tokens.pollFirst();
      }
      return there;
    }

    private void expect(String token) {
      if (!accept(token)) {
        throw new IllegalArgumentException("\"" + peek() + "\" is out of place");
      }
    }

    private Expression binary(int level) {
      if (level == OPERATORS.size()) {
        return operand();
      }
      Expression whole = binary(level + 1);
      while (OPERATORS.get(level).contains(peek())) {
        String operator = tokens.removeFirst();
        Expression left = whole;
        Expression right = binary(level + 1);
        whole = scope -> apply(operator, left.value(scope), right.value(scope));
      }
      return whole;
    }

    /** Both sides are always evaluated, so that no script can rely on the opposite. */
    private static Object apply(String operator, Object left, Object right) {
      if (left instanceof Boolean a && (operator.equals("or") || operator.equals("and"))) {
        boolean b = as(Boolean.class, right);
        return operator.equals("or") ? a || b : a && b;
      }
      double a = as(Double.class, left);
      double b = as(Double.class, right);
      return switch (operator) {
        case "+" -> a + b;
        case "-" -> a - b;
        case "*" -> a * b;
        case "/" -> a / b;
        case "==" -> a == b;
        case "!=" -> a != b;
        case "<" -> a < b;
        case "<=" -> a <= b;
        case ">" -> a > b;
        case ">=" -> a >= b;
        default -> throw new IllegalArgumentException(operator + " does not take numbers");
      };
    }

    private Expression operand() {
      String token = peek();
      tokens.pollFirst();
      if (token.equals("-")) {
        Expression positive = operand();
        return scope -> -as(Double.class, positive.value(scope));
      } else if (token.equals("(")) {
        Expression inner = binary(0);
        expect(")");
        return inner;
      } else if (token.equals("[") || (token.equals("p") && accept("["))) {
        List<Expression> items = items("]");
        return scope ->
            items.stream().mapToDouble(item -> as(Double.class, item.value(scope))).toArray();
      } else if (token.matches("[\\d.]+")) {
        Double number = Double.valueOf(token);
        return scope -> number;
      } else if (!token.matches("\\w+")) {
        throw new IllegalArgumentException("\"" + token + "\" is out of place");
      } else if (accept("(")) {
        List<Expression> arguments = items(")");
        return scope ->
            scope.call(token, arguments.stream().map(item -> item.value(scope)).toList());
      } else if (accept("[")) {
        Expression place = binary(0);
        expect("]");
        return scope -> {
          double[] list = as(double[].class, scope.variable(token));
          return list[index(place.value(scope), list.length)];
        };
      }
      return scope -> scope.variable(token);
    }

    private List<Expression> items(String closing) {
      List<Expression> items = new ArrayList<>();
      while (!accept(closing)) {
        if (!items.isEmpty()) {
          expect(",");
        }
        if (peek().matches("\\w+=")) {
          tokens.removeFirst();
        }
        items.add(binary(0));
      }
      return items;
    }
  }
}
