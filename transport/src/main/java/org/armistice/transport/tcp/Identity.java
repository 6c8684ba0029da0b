package org.armistice.transport.tcp;

import org.armistice.transport.Node;

/**
 * Who a daemon or a person is.
 *
 * @param name for a daemon, the name by which its peers' nodes know it
 */
public record Identity(Role role, String name) {
  public static final Identity COORDINATOR = new Identity(Role.COORDINATOR, Node.COORDINATOR);
  public static final Identity PLANT = new Identity(Role.PLANT, Node.PLANT);
  public static final Identity OPERATOR = new Identity(Role.OPERATOR, "operator");

  public static Identity agent(String robot) {
    return new Identity(Role.AGENT, robot);
  }

  /** A name that no other identity shares. */
  public String fileName() {
    return role == Role.AGENT ? "agent-" + name : name;
  }

  /** The identity in a sentence. */
  public String describe() {
    return role == Role.AGENT ? "the agent of " + name : "the " + name;
  }
}
