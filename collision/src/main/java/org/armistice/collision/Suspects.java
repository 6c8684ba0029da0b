package org.armistice.collision;

import java.util.Arrays;

/** Pairs of things that a check could not yet clear, and the one among them that is worst off. */
final class Suspects {
  private int[] codes = new int[32];
  private int size;
  private int worst;
  private double worstGap;
  private double worstRequired;

  void clear() {
    size = 0;
  }

  void add(int code, double gap, double required) {
    if (size == 0 || gap - required < worstGap - worstRequired) {
      worst = code;
      worstGap = gap;
      worstRequired = required;
    }
    if (size == codes.length) {
      codes = Arrays.copyOf(codes, 2 * size);
    }
    codes[size++] = code;
  }

  int size() {
    return size;
  }

  int get(int index) {
    return codes[index];
  }

  int worst() {
    return worst;
  }

  /** Whether some pair is too close at the very posture that was tested. */
  boolean violated() {
    return size > 0 && worstGap < worstRequired;
  }

  Contact worstContact(String first, String second) {
    return new Contact(first, second, worstGap, worstRequired);
  }
}
