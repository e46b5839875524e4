package org.longhaul.model;

/** One stop of a route: the pickup of the request with this id, or else its delivery. */
public record Visit(String request, boolean pickup) {
  /** The form in plan files: {@code +r1} or {@code -r1}. */
  @Override
  public String toString() {
    return (pickup ? "+" : "-") + request;
  }
}
