package org.armistice.cell;

/** What plans a robot's motion. */
public enum PlannerKind {
  /** Distributed model predictive control, after Gafur et al. */
  MPC,
  /** Rollout fabrics, after Bakker et al. */
  FABRICS,
  /** Taught paths that are coordinated by timing alone, after Montaño and Suárez. */
  FIXED_PATH,
  /** Carrying one object with other arms, after He et al. */
  CARRY,
}
