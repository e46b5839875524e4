package org.longhaul.solver;

/** Which techniques the exact search may use. All profiles prove the same optimum. */
public enum Profile {
  /** Everything that makes the search faster. */
  DEFAULT,

  /** Only the branch-and-price of the PDTDSP paper, as a baseline for experiments. */
  PAPER
}
