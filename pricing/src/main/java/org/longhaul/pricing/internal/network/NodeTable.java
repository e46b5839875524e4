package org.longhaul.pricing.internal.network;

/**
 * What a backward pass reads and writes for each node, in half a cache line. The pass spends most
 * of its time waiting for this.
 */
final class NodeTable {
  private static final int SETTLED = 0;
  private static final int PUSHED = 1;
  private static final int TIMES = 2; // the earliest departure, and the step of PUSHED
  private static final int LINKS = 3; // the first arc in, and the place
  private static final int ROW = 4;

  private final long[] rows;

  NodeTable(LoadNetwork network) {
    int nodes = network.nodes();
    rows = new long[(nodes + 1) * ROW];
    for (int node = 0; node < nodes; node++) {
      rows[node * ROW + TIMES] = (long) network.nodeEarliest[node] << 32;
      rows[node * ROW + LINKS] = (long) network.firstIn[node] << 32 | network.nodePlace[node];
      setSettled(node, Double.NEGATIVE_INFINITY);
      setPushed(node, Double.NEGATIVE_INFINITY, 0);
    }
    rows[nodes * ROW + LINKS] = (long) network.firstIn[nodes] << 32;
  }

  /** The best value of a settled label. */
  double settled(int node) {
    return Double.longBitsToDouble(rows[node * ROW + SETTLED]);
  }

  void setSettled(int node, double value) {
    rows[node * ROW + SETTLED] = Double.doubleToRawLongBits(value);
  }

  /** The best value of a label that has been pushed. It dominates most later pushes. */
  double pushed(int node) {
    return Double.longBitsToDouble(rows[node * ROW + PUSHED]);
  }

  int pushedStep(int node) {
    return (int) rows[node * ROW + TIMES];
  }

  void setPushed(int node, double value, int step) {
    rows[node * ROW + PUSHED] = Double.doubleToRawLongBits(value);
    rows[node * ROW + TIMES] = (long) earliest(node) << 32 | step;
  }

  int earliest(int node) {
    return (int) (rows[node * ROW + TIMES] >> 32);
  }

  int firstIn(int node) {
    return (int) (rows[node * ROW + LINKS] >> 32);
  }

  int place(int node) {
    return (int) rows[node * ROW + LINKS];
  }
}
