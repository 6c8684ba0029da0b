package org.armistice.app.http;

import java.util.Map;
import org.armistice.coordinator.Objection;

/** A request that is not carried out, with the status and the cause that its sender gets. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  private final int status;

  public Refusal(int status, String cause) {
    super(cause, null, false, false);
    this.status = status;
  }

  Refusal(Objection objection) {
    this(
        switch (objection.kind()) {
          case UNKNOWN -> 404;
          case CONFLICT -> 409;
          case FORGOTTEN -> 410;
          case FULL -> 429;
        },
        String.valueOf(objection.getMessage()));
  }

  Response.Whole response() {
    Response.Whole response = Response.json(status, Map.of("error", String.valueOf(getMessage())));
    return status == 429 || status == 503 ? response.withHeader("retry-after", "1") : response;
  }
}
