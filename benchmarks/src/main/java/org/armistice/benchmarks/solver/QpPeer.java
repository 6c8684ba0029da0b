package org.armistice.benchmarks.solver;

import org.armistice.mpc.qp.Qp;

/** Another QP solver. It is handed one episode's QPs in their order. */
interface QpPeer {
  /** Solves a recorded QP, which has been loaded into the workspace. */
  Answer solve(RecordedQp recorded, Qp qp);
}
