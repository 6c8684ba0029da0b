package org.armistice.collision;

import java.util.Arrays;

/** Up to four points of a Minkowski difference A − B, and their combination nearest the origin. */
final class Simplex {
  /** For each vertex, its point of A − B and then its point of A. */
  private final double[] vertices = new double[4 * 6];

  private final double[] weights = new double[4];
  private final double[] trial = new double[4];
  private final int[] chosen = new int[3];
  private final double[] edges = new double[9];
  private int size;

  /** The nearest point to the origin. */
  final double[] nearest = new double[3];

  void clear() {
    size = 0;
  }

  /**
   * Adds a vertex and keeps the face nearest the origin, which always holds the newest vertex.
   *
   * @return the squared distance to the origin; 0 if the simplex encloses it
   */
  double add(double[] onA, double[] onB) {
    int newest = size;
    for (int i = 0; i < 3; i++) {
      vertices[6 * newest + i] = onA[i] - onB[i];
      vertices[6 * newest + 3 + i] = onA[i];
    }
    double best = Double.POSITIVE_INFINITY;
    for (int face = 0; face < 1 << newest; face++) {
      best = tryFace(face, newest, best);
    }
    size = 0;
    for (int v = 0; v <= newest; v++) {
      if (weights[v] > 0) {
        System.arraycopy(vertices, 6 * v, vertices, 6 * size, 6);
        weights[size++] = weights[v];
      }
    }
    return size == 4 ? 0 : best;
  }

  /** Writes the point of A that belongs to the nearest point. */
  void witness(double[] out) {
    for (int i = 0; i < 3; i++) {
      out[i] = 0;
      for (int v = 0; v < size; v++) {
        out[i] += weights[v] * vertices[6 * v + 3 + i];
      }
    }
  }

  /** Projects the origin on the newest vertex and those in the bit set {@code face}. */
  private double tryFace(int face, int newest, double best) {
    int count = 0;
    int base = 6 * newest;
    for (int v = 0; v < newest; v++) {
      if ((face >> v & 1) != 0) {
        for (int i = 0; i < 3; i++) {
          edges[3 * count + i] = vertices[6 * v + i] - vertices[base + i];
        }
        chosen[count++] = v;
      }
    }
    project(count, base);
    double rest = 1;
    double x = vertices[base];
    double y = vertices[base + 1];
    double z = vertices[base + 2];
    for (int e = 0; e < count; e++) {
      if (!(trial[e] > 0)) {
        return best;
      }
      rest -= trial[e];
      x += trial[e] * edges[3 * e];
      y += trial[e] * edges[3 * e + 1];
      z += trial[e] * edges[3 * e + 2];
    }
    double squared = x * x + y * y + z * z;
    if (!(rest > 0 && squared < best)) {
      return best;
    }
    Arrays.fill(weights, 0);
    weights[newest] = rest;
    for (int e = 0; e < count; e++) {
      weights[chosen[e]] = trial[e];
    }
    nearest[0] = x;
    nearest[1] = y;
    nearest[2] = z;
    return squared;
  }

  /** Solves for the edges' weights by Cramer's rule. A flat face gives weights that are refused. */
  private void project(int count, int base) {
    if (count == 1) {
      trial[0] = -dot(0, vertices, base) / dot(0, edges, 0);
    } else if (count == 2) {
      double a = dot(0, edges, 0);
      double b = dot(0, edges, 3);
      double c = dot(3, edges, 3);
      double d = -dot(0, vertices, base);
      double e = -dot(3, vertices, base);
      trial[0] = (d * c - e * b) / (a * c - b * b);
      trial[1] = (e * a - d * b) / (a * c - b * b);
    } else if (count == 3) {
      double volume = triple(3, 6, edges, 0);
      double scale = Math.abs(volume) > 1e-18 ? -1 / volume : Double.NaN;
      trial[0] = scale * triple(3, 6, vertices, base);
      trial[1] = scale * triple(6, 0, vertices, base);
      trial[2] = scale * triple(0, 3, vertices, base);
    }
  }

  private double dot(int edge, double[] other, int at) {
    return edges[edge] * other[at]
        + edges[edge + 1] * other[at + 1]
        + edges[edge + 2] * other[at + 2];
  }

  private double triple(int a, int b, double[] other, int at) {
    double[] e = edges;
    return (e[a + 1] * e[b + 2] - e[a + 2] * e[b + 1]) * other[at]
        + (e[a + 2] * e[b] - e[a] * e[b + 2]) * other[at + 1]
        + (e[a] * e[b + 1] - e[a + 1] * e[b]) * other[at + 2];
  }
}
