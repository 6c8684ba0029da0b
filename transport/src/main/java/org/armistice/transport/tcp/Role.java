package org.armistice.transport.tcp;

import org.armistice.transport.Message;

/** The part that a peer plays, which decides what it may say. */
public enum Role {
  COORDINATOR,
  AGENT,
  PLANT,
  /** A person or a program that uses the HTTP API. It has no say among the daemons. */
  OPERATOR;

  boolean maySend(Message message, Role receiver) {
    if (message instanceof Message.Round || message instanceof Message.Verdict) {
      return this == COORDINATOR && receiver == AGENT;
    }
    if (message instanceof Message.Status) {
      return this == AGENT && receiver == COORDINATOR;
    }
    if (message instanceof Message.Attach
        || message instanceof Message.Commit
        || message instanceof Message.Withdraw
        || message instanceof Message.Poll) {
      return this == AGENT && receiver == PLANT;
    }
    if (message instanceof Message.Attached
        || message instanceof Message.Acknowledgement
        || message instanceof Message.Withdrawn
        || message instanceof Message.Telemetry) {
      return this == PLANT && receiver == AGENT;
    }
    return false;
  }
}
