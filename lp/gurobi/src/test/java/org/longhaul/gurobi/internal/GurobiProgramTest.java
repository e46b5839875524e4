package org.longhaul.gurobi.internal;

import static org.junit.jupiter.api.Assumptions.abort;

import org.junit.jupiter.api.BeforeEach;
import org.longhaul.lp.LpBackend;
import org.longhaul.lp.testing.BackendContract;
import org.longhaul.model.InputException;

/** The back ends' shared tests. Without a licence each is reported as skipped, with the reason. */
class GurobiProgramTest extends BackendContract {
  @Override
  protected LpBackend backend() {
    return LpBackend.named("gurobi");
  }

  @BeforeEach
  void needALicence() {
    LpBackend gurobi = backend();
    try {
      gurobi.check();
    } catch (InputException missing) {
      abort(missing.getMessage());
    }
  }
}
