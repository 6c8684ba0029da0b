package org.armistice.coordinator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.armistice.cell.Task;
import org.armistice.collision.Overlap;
import org.armistice.collision.Solid;
import org.armistice.kinematics.Vec3;

/**
 * Tells which jobs could begin now.
 *
 * <p>Jobs are done in any order, but for these: jobs of one object keep their order, as do jobs
 * that pick or place one above the other, and a job waits while its place is taken or its object
 * covered.
 */
final class Precedence {
  private final ObjectLedger ledger;
  private final Map<String, String> takenBy = new HashMap<>();
  private final List<Claim> claims = new ArrayList<>();
  private final List<Haul> open = new ArrayList<>();
  private final Map<Long, String> waiting = new HashMap<>();

  /** A spot that an earlier job needs. One that is not yet free may be cleared by a later job. */
  private record Claim(long job, Solid spot, boolean free) {}

  Precedence(Collection<Member> members, ObjectLedger ledger) {
    this.ledger = ledger;
    for (Member member : members) {
      for (Task task : TaskLists.remaining(member)) {
        if (task instanceof Task.Pick pick) {
          takenBy.put(pick.object(), member.name());
        }
      }
    }
  }

  void underWay(Jobs.Ticket ticket) {
    takenBy.put(ticket.job().pick(), "job " + ticket.number());
    ledger
        .find(ticket.job().pick())
        .ifPresent(
            entry -> {
              Solid object = entry.object().solid();
              claims.add(new Claim(ticket.number(), ticket.job().placed(object), true));
              if (!entry.held()) {
                claims.add(new Claim(ticket.number(), object, true));
              }
            });
  }

  /** Takes the queued jobs, oldest first. */
  void offer(Jobs.Ticket ticket) {
    long number = ticket.number();
    ObjectLedger.Entry entry = ledger.find(ticket.job().pick()).orElseThrow();
    Haul haul = new Haul(number, ticket.job(), entry.object().solid());
    Solid to = haul.to();
    Optional<String> earlier =
        Optional.ofNullable(takenBy.put(ticket.job().pick(), "job " + number))
            .or(() -> Optional.of(ticket.job().pick()).filter(name -> entry.held()));
    Optional<String> occupant = resting(to, other -> Overlap.between(other, to));
    Optional<String> cover = resting(to, other -> liesOn(other, haul.from()));
    earlier
        .or(() -> claimant(haul.from(), to))
        .or(() -> cover)
        .or(() -> occupant)
        .ifPresentOrElse(cause -> waiting.put(number, cause), () -> open.add(haul));
    claims.add(new Claim(number, to, occupant.isEmpty()));
    if (earlier.isEmpty()) {
      claims.add(new Claim(number, haul.from(), cover.isEmpty()));
    }
  }

  List<Haul> open() {
    return open;
  }

  /** By job, what it waits for. */
  Map<Long, String> waiting() {
    return waiting;
  }

  private Optional<String> claimant(Solid from, Solid to) {
    for (Claim claim : claims) {
      if (shareColumn(claim.spot(), to) || (claim.free() && shareColumn(claim.spot(), from))) {
        return Optional.of("job " + claim.job());
      }
    }
    return Optional.empty();
  }

  /** The first object at rest, other than this one, that passes a test. */
  private Optional<String> resting(Solid spot, Predicate<Solid> test) {
    for (ObjectLedger.Entry entry : ledger.entries()) {
      Solid other = entry.object().solid();
      if (!entry.held() && test.test(other) && !other.name().equals(spot.name())) {
        return Optional.of(other.name());
      }
    }
    return Optional.empty();
  }

  private static boolean liesOn(Solid upper, Solid lower) {
    double bottom = upper.worldFromSolid().origin().z() - upper.shape().halfExtents().z();
    return shareColumn(upper, lower)
        && Math.abs(bottom - lower.gripPoint().z()) <= 2 * Overlap.SINKING;
  }

  /** Whether the largest upright cylinders within two solids, made endless, meet. */
  private static boolean shareColumn(Solid a, Solid b) {
    Vec3 apart = a.worldFromSolid().origin().minus(b.worldFromSolid().origin());
    double radii = innerRadius(a) + innerRadius(b);
    return apart.x() * apart.x() + apart.y() * apart.y() < radii * radii;
  }

  private static double innerRadius(Solid solid) {
    Vec3 half = solid.shape().halfExtents();
    return Math.min(half.x(), half.y());
  }
}
