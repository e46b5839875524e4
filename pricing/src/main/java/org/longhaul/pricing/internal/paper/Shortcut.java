package org.longhaul.pricing.internal.paper;

/** The ways in which {@link PaperPricer} saves work. None of them changes what it proves. */
public enum Shortcut {
  /** Preprocessing marks the requests that it is too late to serve (§4.5). */
  UNREACHABLE_REQUESTS,
  /** Preprocessing drops a label with up to three loads that it is too late to deliver (§4.5). */
  UNDELIVERABLE_LOADS,
  /** A label dominates those with more loads on board, and not only the same ones (§4.4). */
  FEWER_LOADS,
  /** Passes under relaxed rules and on few arcs come before the full one (§4.6). */
  HIERARCHY
}
