package org.loadfc.dsl.ide.result;

import java.util.List;

/**
 * The terms of a variable, from {@code min} to {@code max}. Terms that cannot be drawn are left
 * out.
 */
public record Plot(String variable, double min, double max, Axis axis, List<Curve> curves) {
  public Plot {
    curves = List.copyOf(curves);
  }

  /** Where the ends of the axis come from. */
  public enum Axis {
    /** The variable's range. */
    DECLARED,
    /** There is no range, so the axis spans the terms. */
    TERMS,
    /** The training data will decide; 0 and 1 stand for their lowest and highest value. */
    TRAINING
  }

  /** Points to join by straight lines; {@code current} marks the term under the cursor. */
  public record Curve(String name, boolean current, List<Point> points) {
    public Curve {
      points = List.copyOf(points);
    }
  }

  /** A value and its degree, from 0 to 1. */
  public record Point(double x, double y) {}
}
