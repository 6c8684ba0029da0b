package org.armistice.transport;

import java.util.ArrayList;
import java.util.List;
import org.armistice.kinematics.Trajectory;

/**
 * The plans that a robot has committed to, each taking over from the one before at its start.
 * Immutable.
 *
 * @param plans oldest first
 */
public record PlanChain(List<Plan> plans) {
  public static final PlanChain EMPTY = new PlanChain(List.of());

  public PlanChain {
    plans = List.copyOf(plans);
  }

  public boolean isEmpty() {
    return plans.isEmpty();
  }

  /** The plan that the next one must branch from. */
  public Plan newest() {
    return plans.get(plans.size() - 1);
  }

  /** The newest plan's number, or {@link Plan#MEASURED} if there is none. */
  public long number() {
    return isEmpty() ? Plan.MEASURED : newest().number();
  }

  /** The plan that runs at a time. */
  public Plan at(double time) {
    return plans.get(indexAt(time));
  }

  /** This chain with one more plan. A measured plan starts a new chain. */
  public PlanChain then(Plan next) {
    List<Plan> longer = new ArrayList<>(next.parent() == Plan.MEASURED ? List.of() : plans);
    longer.add(next);
    return new PlanChain(longer);
  }

  /** This chain without its newest plan, if that has this number and a parent to go on with. */
  public PlanChain without(long number) {
    return plans.size() > 1 && number() == number
        ? new PlanChain(plans.subList(0, plans.size() - 1))
        : this;
  }

  /** This chain without the plans that were replaced before a time. */
  public PlanChain since(double time) {
    int first = indexAt(time);
    return first == 0 ? this : new PlanChain(plans.subList(first, plans.size()));
  }

  /** The whole motion from a time on. */
  public Trajectory motionFrom(double time) {
    int first = indexAt(time);
    Trajectory motion = plans.get(first).trajectory();
    for (Plan later : plans.subList(first + 1, plans.size())) {
      motion = motion.then(later.trajectory());
    }
    return motion.from(time);
  }

  private int indexAt(double time) {
    int index = Math.max(0, plans.size() - 1);
    while (index > 0 && plans.get(index).start() > time) {
      index--;
    }
    return index;
  }
}
