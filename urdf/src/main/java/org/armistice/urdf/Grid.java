package org.armistice.urdf;

import java.util.stream.DoubleStream;
import org.armistice.kinematics.Vec3;

/** Distances on a regular grid, with trilinear values between its nodes. */
final class Grid {
  private final Vec3 low;
  private final double cell;
  private final int[] counts;
  private final int[] strides;
  private final float[] values;

  /** A box divided among about {@code nodes} nodes. */
  Grid(Vec3 low, Vec3 size, int nodes) {
    this(low, size, StrictMath.cbrt(size.x() * size.y() * size.z() / nodes));
  }

  private Grid(Vec3 low, Vec3 size, double cell) {
    this.low = low;
    this.cell = cell;
    counts =
        DoubleStream.of(size.x(), size.y(), size.z()).mapToInt(s -> 2 + (int) (s / cell)).toArray();
    strides = new int[] {1, counts[0], counts[0] * counts[1]};
    values = new float[strides[2] * counts[2]];
  }

  /** A grid of zeros with the same nodes. */
  Grid(Grid like) {
    low = like.low;
    cell = like.cell;
    counts = like.counts;
    strides = like.strides;
    values = new float[like.values.length];
  }

  double cell() {
    return cell;
  }

  int nodes() {
    return values.length;
  }

  double get(int node) {
    return values[node];
  }

  void set(int node, double value) {
    values[node] = (float) value;
  }

  Vec3 position(int node) {
    return new Vec3(index(node, 0), index(node, 1), index(node, 2)).times(cell).plus(low);
  }

  /** The node nearest to a point inside the box. */
  int nodeAt(Vec3 point) {
    Vec3 at = point.minus(low).times(1 / cell);
    return node((int) (at.x() + 0.5), (int) (at.y() + 0.5), (int) (at.z() + 0.5));
  }

  private int node(int x, int y, int z) {
    return x + y * strides[1] + z * strides[2];
  }

  /** The next node along an axis, for a step of 1 or −1; or −1 at the box's side. */
  int neighbour(int node, int axis, int step) {
    int index = index(node, axis) + step;
    return index < 0 || index >= counts[axis] ? -1 : node + step * strides[axis];
  }

  private int index(int node, int axis) {
    return node / strides[axis] % counts[axis];
  }

  double at(Vec3 point) {
    return at(point.x(), point.y(), point.z());
  }

  /** Outside the box, the distance from the box is added to the value on its side. */
  double at(double x, double y, double z) {
    double gx = (x - low.x()) / cell;
    double gy = (y - low.y()) / cell;
    double gz = (z - low.z()) / cell;
    double cx = inBox(gx, 0);
    double cy = inBox(gy, 1);
    double cz = inBox(gz, 2);
    int node = node((int) cx, (int) cy, (int) cz);
    double tx = cx - (int) cx;
    double ty = cy - (int) cy;
    double near = bilinear(node, tx, ty);
    double value = near + (cz - (int) cz) * (bilinear(node + strides[2], tx, ty) - near);
    double outside = (gx - cx) * (gx - cx) + (gy - cy) * (gy - cy) + (gz - cz) * (gz - cz);
    return outside > 0 ? value + cell * Math.sqrt(outside) : value;
  }

  private double inBox(double index, int axis) {
    double last = counts[axis] - 1.001;
    return index > last ? last : index > 0 ? index : 0;
  }

  private double bilinear(int node, double tx, double ty) {
    int far = node + strides[1];
    double first = values[node] + tx * (values[node + 1] - values[node]);
    return first + ty * (values[far] + tx * (values[far + 1] - values[far]) - first);
  }
}
