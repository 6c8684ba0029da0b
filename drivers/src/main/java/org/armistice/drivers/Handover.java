package org.armistice.drivers;

import java.util.Optional;
import java.util.function.Consumer;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Plan;
import org.armistice.transport.PlanChain;

/**
 * A real arm's plans: those that its controller is known to hold, and one that is on its way.
 *
 * <p>A plan is acknowledged only when the controller has it. Until then the gate keeps both it and
 * its parent clear, so the arm is safe on either if the connection breaks.
 */
final class Handover {
  /** How much of the past a course holds, for an arm that has fallen behind. */
  private static final double PAST = 1;

  private final PlanFollower rules;
  private final double lag;
  private final double notice;
  private PlanChain history = PlanChain.EMPTY;
  private Optional<Offer> offer = Optional.empty();
  private Optional<Trajectory> motion = Optional.empty();
  private long revisions;
  private long held;

  private static final class Offer {
    final Plan plan;
    final double offset;
    final Consumer<Optional<String>> answer;
    double refuseAt = Double.POSITIVE_INFINITY;

    /** Whether the plan is to be taken out, and not put in. */
    boolean withdraws;

    Offer(Plan plan, double offset, Consumer<Optional<String>> answer) {
      this.plan = plan;
      this.offset = offset;
      this.answer = answer;
    }
  }

  Handover(PlanFollower rules, double lag, double notice) {
    this.rules = rules;
    this.lag = lag;
    this.notice = notice;
  }

  /** The acknowledged plans, from a while ago on. */
  PlanChain history() {
    return history;
  }

  boolean isOpen() {
    return offer.isPresent();
  }

  /** Commits to a plan at once, as is right for a measured one. */
  void take(Plan plan, double offset) {
    rules.take(plan, offset);
    history = history.then(plan);
    motion = Optional.empty();
  }

  void begin(Plan plan, double offset, double now, Consumer<Optional<String>> answer) {
    Offer next = new Offer(plan, offset, answer);
    offer = Optional.of(next);
    revisions++;
    motion = Optional.empty();
    if (plan.start() + offset < now + lag + notice) {
      miss(next, now);
    }
  }

  /** Sends the course without the newest plan, as a revision like any other. */
  void withdraw(long number, double now, Runnable done) {
    if (offer.isEmpty()
        && history.without(number).number() != history.number()
        && history.newest().start() + rules.offset() >= now + lag + notice) {
      begin(
          history.newest(),
          rules.offset(),
          now,
          refusal -> {
            if (refusal.isEmpty()) {
              done.run();
            }
          });
      offer.orElseThrow().withdraws = true;
    }
  }

  /** Until this cell time it is known which plan the controller runs. */
  double certainUntil() {
    return offer
        .filter(open -> open.withdraws)
        .map(open -> Math.nextDown(open.plan.start()))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private PlanChain after(Offer taken) {
    return taken.withdraws ? history.without(taken.plan.number()) : history.then(taken.plan);
  }

  /** The answer waits as long as the plan came too late, so the coordinator plans further ahead. */
  private void miss(Offer late, double now) {
    late.refuseAt = Math.min(late.refuseAt, now + lag + notice);
    motion = Optional.empty();
  }

  private Optional<Offer> underWay() {
    return offer.filter(open -> open.refuseAt == Double.POSITIVE_INFINITY);
  }

  /** Answers the open offer, if its fate is known. It is, once the arm stands off its plan. */
  void resolve(Controller controller, boolean over, double now) {
    if (offer.isEmpty()) {
      return;
    }
    Offer open = offer.get();
    Controller.Receipt receipt =
        underWay().isPresent() ? controller.receipt(revisions) : Controller.Receipt.OPEN;
    if (receipt == Controller.Receipt.TAKEN) {
      offer = Optional.empty();
      held = revisions;
      if (open.withdraws) {
        history = after(open);
        rules.revertTo(history);
      } else {
        take(open.plan, open.offset);
      }
      open.answer.accept(Optional.empty());
    } else if (over || now >= open.refuseAt) {
      offer = Optional.empty();
      motion = Optional.empty();
      open.answer.accept(Optional.of("it did not reach the controller in time"));
    } else if (receipt == Controller.Receipt.MISSED) {
      miss(open, now);
    }
  }

  /**
   * The course for the controller.
   *
   * @param planTime how far the arm is known to have got
   * @param skew the plant's clock less the controller's
   */
  Course course(double planTime, double skew) {
    history = history.since(planTime - PAST);
    Optional<Offer> open = underWay();
    PlanChain plans = open.map(this::after).orElse(history);
    Trajectory whole = motion.orElseGet(() -> joined(plans, planTime - PAST));
    motion = Optional.of(whole);
    double shift = skew + lag - open.map(next -> next.offset).orElse(rules.offset());
    boolean moves = plans.plans().stream().anyMatch(plan -> plan.trajectory().intervals() > 0);
    return new Course(
            whole,
            shift,
            moves ? whole.end() - shift : Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            open.isPresent() ? revisions : held,
            open.map(next -> next.plan.start() - shift).orElse(Double.POSITIVE_INFINITY))
        .brakingBy(rules.allClear() - skew - lag);
  }

  private static Trajectory joined(PlanChain plans, double from) {
    return plans.plans().stream()
        .map(plan -> plan.trajectory().from(from))
        .reduce(Trajectory::then)
        .orElseThrow();
  }
}
