package org.loadfc.runtime.fuzzy;

/** A weighted mean in the making. */
final class Mass {
  private double total;
  private double moment;

  void add(double weight, double position) {
    total += weight;
    moment += weight * position;
  }

  double moment() {
    return moment;
  }

  double total() {
    return total;
  }

  /** NaN while there is no weight. */
  double center() {
    return moment / total;
  }
}
