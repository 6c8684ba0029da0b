package org.armistice.drivers.ur.emulator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A running program in as much of URScript as the driver's script uses: one {@code def} with
 * assignments, calls, {@code while}, {@code if} and {@code elif}.
 *
 * <p>Mistakes are thrown as {@link IllegalArgumentException}.
 */
final class Program implements Expression.Scope {
  private static final Pattern BLOCK = Pattern.compile("(while|if|elif) (.*):");
  private static final Pattern ASSIGNMENT = Pattern.compile("(\\w+)(?:\\[(.*?)])? = (.*)");
  private static final int MOST_STEPS_A_CYCLE = 10_000;

  private final BiFunction<String, List<Object>, Object> functions;
  private final List<Runnable> code = new ArrayList<>();
  private final Map<String, Object> variables = new HashMap<>();
  private int next;

  /** A place in the code that may not be known yet. */
  private static final class Label {
    int place;
  }

  /** An open block: where a false condition leads, where it ends, and its loop's head or −1. */
  private record Block(Label otherwise, Label end, int head) {}

  Program(List<String> lines, BiFunction<String, List<Object>, Object> functions) {
    this.functions = functions;
    Deque<Block> open = new ArrayDeque<>();
    for (String written : lines) {
      String line = written.replaceFirst("#.*", "").strip();
      if (code.isEmpty() && open.isEmpty() && line.matches("def \\w+\\(\\):")) {
        open.push(new Block(new Label(), new Label(), -1));
      } else if (!line.isEmpty() && open.isEmpty()) {
        throw new IllegalArgumentException("\"" + line + "\" is outside the def");
      } else if (!line.isEmpty()) {
        compile(line, open);
      }
    }
    if (!open.isEmpty()) {
      throw new IllegalArgumentException("an end is missing");
    }
  }

  private void compile(String line, Deque<Block> open) {
    Matcher block = BLOCK.matcher(line);
    Matcher assignment = ASSIGNMENT.matcher(line);
    if (line.equals("end")) {
      Block closed = open.pop();
      if (closed.head() >= 0) {
        code.add(() -> next = closed.head());
      }
      closed.otherwise().place = code.size();
      closed.end().place = code.size();
    } else if (block.matches()) {
      Label end = block.group(1).equals("elif") ? leaveBranch(open.pop()) : new Label();
      Label otherwise = new Label();
      Expression condition = Expression.parse(block.group(2));
      open.push(new Block(otherwise, end, block.group(1).equals("while") ? code.size() : -1));
      code.add(
          () ->
              next = Expression.as(Boolean.class, condition.value(this)) ? next : otherwise.place);
    } else if (assignment.matches()) {
      code.add(
          assign(
              assignment.group(1),
              Optional.ofNullable(assignment.group(2)).map(Expression::parse),
              Expression.parse(assignment.group(3))));
    } else {
      Expression call = Expression.parse(line);
      code.add(() -> call.value(this));
    }
  }

  private Label leaveBranch(Block before) {
    code.add(() -> next = before.end().place);
    before.otherwise().place = code.size();
    return before.end();
  }

  /** Lists are values, so an assignment copies them. */
  private Runnable assign(String name, Optional<Expression> place, Expression source) {
    return () -> {
      Object value = source.value(this);
      if (place.isPresent()) {
        double[] list = Expression.as(double[].class, variable(name));
        list[Expression.index(place.get().value(this), list.length)] =
            Expression.as(Double.class, value);
      } else {
        variables.put(name, value instanceof double[] list ? list.clone() : value);
      }
    };
  }

  /** Runs until a call has taken up the cycle. False if the program ends first. */
  boolean runUntil(BooleanSupplier cycleIsTaken) {
    for (int steps = 0; next < code.size(); steps++) {
      if (steps == MOST_STEPS_A_CYCLE) {
        throw new IllegalArgumentException("it computes for too long without moving");
      }
      code.get(next++).run();
      if (cycleIsTaken.getAsBoolean()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Object variable(String name) {
    Object value = variables.get(name);
    if (value == null) {
      throw new IllegalArgumentException(name + " is not defined");
    }
    return value;
  }

  @Override
  public Object call(String function, List<Object> arguments) {
    return functions.apply(function, arguments);
  }
}
