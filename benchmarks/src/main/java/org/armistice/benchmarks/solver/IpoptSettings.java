package org.armistice.benchmarks.solver;

import com.sun.jna.Pointer;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How IPOPT is asked. The usual settings are the fastest found that reach our solver's cost.
 *
 * @param options IPOPT's own, and {@code transcription} and {@code hessian}
 */
record IpoptSettings(Map<String, String> options) {
  private static final String USUAL =
      "transcription=condensed,hessian=gauss-newton,print_level=0,sb=yes,max_iter=100,"
          + "tol=1e-1,compl_inf_tol=1e-5,constr_viol_tol=1e-1,mu_strategy=adaptive,"
          + "mu_oracle=probing,"
          + "warm_start_init_point=yes,warm_start_bound_push=1e-3,warm_start_mult_bound_push=1e-4,"
          + "warm_start_slack_bound_push=1e-3,min_refinement_steps=0,mumps_permuting_scaling=0,"
          + "mumps_scaling=0,mumps_pivot_order=0,mumps_mem_percent=100";

  static IpoptSettings usual() {
    return with("");
  }

  /** The usual settings, with changes such as {@code hessian=exact,tol=1e-4}. */
  static IpoptSettings with(String changes) {
    Map<String, String> options = new LinkedHashMap<>();
    for (String setting : (changes.isEmpty() ? USUAL : USUAL + "," + changes).split(",")) {
      String[] parts = setting.split("=");
      if (parts.length != 2) {
        throw new IllegalArgumentException("--ipopt: \"" + setting + "\" is not NAME=VALUE");
      }
      options.put(parts[0], parts[1]);
    }
    return new IpoptSettings(options);
  }

  boolean condensed() {
    return "condensed".equals(options.get("transcription"));
  }

  /** Whether the Hessian holds the constraints' curvature, beside the cost's. */
  boolean exactHessian() {
    return "exact".equals(options.get("hessian"));
  }

  void applyTo(Ipopt ipopt, Pointer problem) {
    options.forEach(
        (name, value) -> {
          if (name.equals("transcription") || name.equals("hessian")) {
            return;
          }
          int accepted =
              value.matches("-?\\d+")
                  ? ipopt.AddIpoptIntOption(problem, name, Integer.parseInt(value))
                  : value.matches("-?[\\d.]+(e-?\\d+)?")
                      ? ipopt.AddIpoptNumOption(problem, name, Double.parseDouble(value))
                      : ipopt.AddIpoptStrOption(problem, name, value);
          if (accepted == 0) {
            throw new IllegalArgumentException("--ipopt: IPOPT refuses " + name + "=" + value);
          }
        });
  }
}
