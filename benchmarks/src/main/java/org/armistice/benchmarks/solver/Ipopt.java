package org.armistice.benchmarks.solver;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The C interface of IPOPT, as Debian's coinor-libipopt-dev has it. */
@SuppressWarnings("checkstyle:MethodName")
public interface Ipopt extends Library {
  static Ipopt load() {
    return Native.load("ipopt", Ipopt.class);
  }

  /** The objective or its gradient. */
  interface Objective extends Callback {
    int invoke(int n, Pointer x, int newX, Pointer out, Pointer user);
  }

  /** The constraints' values. */
  interface Constraints extends Callback {
    int invoke(int n, Pointer x, int newX, int m, Pointer out, Pointer user);
  }

  /** The Jacobian's values, or without room for them its pattern. */
  interface Jacobian extends Callback {
    int invoke(
        int n,
        Pointer x,
        int newX,
        int m,
        int entries,
        Pointer rows,
        Pointer columns,
        @Nullable Pointer values,
        Pointer user);
  }

  /** The same for the Lagrangian's Hessian. */
  interface Hessian extends Callback {
    int invoke(
        int n,
        Pointer x,
        int newX,
        double objectiveFactor,
        int m,
        Pointer multipliers,
        int newMultipliers,
        int entries,
        Pointer rows,
        Pointer columns,
        @Nullable Pointer values,
        Pointer user);
  }

  Pointer CreateIpoptProblem(
      int n,
      double[] lowerX,
      double[] upperX,
      int m,
      double[] lowerG,
      double[] upperG,
      int jacobianEntries,
      int hessianEntries,
      int indexStyle,
      Objective objective,
      Constraints constraints,
      Objective gradient,
      Jacobian jacobian,
      Hessian hessian);

  int AddIpoptStrOption(Pointer problem, String name, String value);

  int AddIpoptNumOption(Pointer problem, String name, double value);

  int AddIpoptIntOption(Pointer problem, String name, int value);

  int IpoptSolve(
      Pointer problem,
      double[] x,
      double[] g,
      double[] objective,
      double[] multipliers,
      double[] lowerMultipliers,
      double[] upperMultipliers,
      @Nullable Pointer user);

  void FreeIpoptProblem(Pointer problem);
}
