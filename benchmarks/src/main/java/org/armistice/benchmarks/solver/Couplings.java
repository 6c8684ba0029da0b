package org.armistice.benchmarks.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.armistice.cell.Cell;
import org.armistice.collision.Body;
import org.armistice.collision.Distance;
import org.armistice.collision.Ellipsoids;
import org.armistice.collision.Posture;
import org.armistice.kinematics.Vec3;
import org.armistice.mpc.qp.Horizon;
import org.armistice.mpc.qp.Qp;
import org.armistice.mpc.qp.Rows;
import org.armistice.mpc.solver.Berth;
import org.armistice.mpc.solver.Request;

/**
 * The constraints between robots that are planned together. They are those that each would have
 * alone, but with gradients for both robots' joints.
 */
final class Couplings {
  private final Berth berth;
  private final Ellipsoids ellipsoids;
  private final Distance distance = new Distance();
  private final Rows rows;
  private final double near;
  private final double[] gradient;
  private final List<Member> members = new ArrayList<>();
  private double violation;

  /** A robot, whose joints start at {@code offset} among all. */
  private static final class Member {
    final Request request;
    final int offset;
    final Posture posture;
    final double[] q;
    final double[] gradient;
    final double[] strides;

    Member(Request request, int offset, Horizon horizon) {
      this.request = request;
      this.offset = offset;
      posture = new Posture(request.body());
      q = new double[request.committed().joints()];
      gradient = new double[q.length];
      strides = new double[horizon.positions()];
      Vec3 before = toolAt(request.start());
      for (int s = 0; s < strides.length; s++) {
        Vec3 tool = toolAt(request.start() + (s + 1) * horizon.step() / 2);
        strides[s] = tool.distanceTo(before);
        before = tool;
      }
    }

    private Vec3 toolAt(double time) {
      request.committed().position(time, q);
      request.body().place(q, posture);
      return new Vec3(posture.toolPoint()[0], posture.toolPoint()[1], posture.toolPoint()[2]);
    }
  }

  Couplings(Cell cell, Qp qp, double near) {
    this.near = near;
    berth = new Berth(cell);
    ellipsoids = new Ellipsoids(cell.mpc().asPublished());
    rows = qp.rows;
    gradient = new double[qp.joints];
  }

  void clear() {
    members.clear();
  }

  void join(Request request, int offset, Horizon horizon) {
    members.add(new Member(request, offset, horizon));
  }

  /** Adds one sample's rows, and returns the most by which they are violated. */
  double linearise(int sample, double[][] y) {
    violation = 0;
    for (Member member : members) {
      for (int j = 0; j < member.q.length; j++) {
        member.q[j] = y[member.offset + j][sample];
      }
      member.request.body().place(member.q, member.posture);
    }
    for (Member own : members) {
      for (Member other : members) {
        if (own.offset != other.offset) {
          avoid(sample, own, other);
        }
      }
    }
    return violation;
  }

  private void avoid(int sample, Member own, Member other) {
    double gap = berth.gap(own.strides[sample] + other.strides[sample]);
    boolean round = berth.isRound(other.strides[sample]);
    Posture a = own.posture;
    Posture b = other.posture;
    for (int part = 0; part < a.body().parts() && a.mayBeWithin(gap + near, b); part++) {
      if (a.body().frame(part) == 0 || !a.mayBeWithin(gap + near, part, b)) {
        continue;
      }
      for (int foreign = 0; foreign < b.body().parts(); foreign++) {
        if (!a.mayBeWithin(gap + near, part, b, foreign)) {
          continue;
        }
        double slack =
            round
                ? ellipsoids.slack(a, part, b, foreign, gap)
                : distance.betweenCapsules(a, part, b, foreign) - gap;
        if (slack < near) {
          double[] point = round ? ellipsoids.point() : distance.point();
          double[] normal = round ? ellipsoids.normal() : distance.normal();
          Arrays.fill(gradient, 0);
          // Moving both parts as one leaves the slack as it is, so the two pulls are opposite.
          double bound =
              pull(own, part, point, normal, 1) + pull(other, foreign, point, normal, -1) - slack;
          int key = ((own.offset * 128 + other.offset) * 64 + part) * 64 + foreign;
          rows.add(sample, key, gradient, bound, berth.softness());
          violation = Math.max(violation, -slack);
        }
      }
    }
  }

  /** Writes one robot's share of the gradient, and returns its product with the joints. */
  private double pull(Member member, int part, double[] point, double[] normal, int sign) {
    Body body = member.request.body();
    body.chain().gradient(0, body.frame(part), point, normal, member.gradient);
    double product = 0;
    for (int j = 0; j < member.q.length; j++) {
      gradient[member.offset + j] = sign * member.gradient[j];
      product += sign * member.gradient[j] * member.q[j];
    }
    return product;
  }
}
