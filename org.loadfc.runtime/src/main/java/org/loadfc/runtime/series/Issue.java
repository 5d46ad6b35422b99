package org.loadfc.runtime.series;

import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.time.Timetable;

/**
 * The point of view of one issued forecast. It notes what it is asked, as the basis of the value
 * being worked out: one that only asked whether some moments are known, and was told yes, is the
 * same for every later issue.
 */
public final class Issue {
  /** No one similar day has its turn. */
  public static final int ALL_DAYS = -1;

  /** The basis of a value that holds for one issue alone. */
  static final long NEVER = Long.MAX_VALUE;

  private final Timetable.Run run;
  private final int turn;
  private final long knowledge;
  private final boolean hindsight;
  private final int target;
  private final Trail trail;

  /** What an evaluation leaves behind. All views of one issue share it. */
  private static final class Trail {
    Gap gap = new Gap(Gap.Cause.NOT_KNOWN, new Expr.Num(0), 0);

    /** The latest moment that was asked about; {@code NEVER} once anything else was. */
    long basis = NEVER;
  }

  public Issue(Timetable.Run run) {
    this(run, ALL_DAYS, run.time(), false, Integer.MAX_VALUE, new Trail());
  }

  private Issue(
      Timetable.Run run, int turn, long knowledge, boolean hindsight, int target, Trail trail) {
    this.turn = turn;
    this.knowledge = knowledge;
    this.run = run;
    this.hindsight = hindsight;
    this.target = target;
    this.trail = trail;
  }

  /** Sees everything, as a score does when it reads the actual values. */
  public static Issue afterTheFact() {
    return new Issue(
        new Timetable.Run(Long.MAX_VALUE / 1024, Integer.MAX_VALUE, Integer.MAX_VALUE));
  }

  public Timetable.Run run() {
    pin();
    return run;
  }

  public boolean knows(long moment) {
    restOn(moment);
    return moment <= (hindsight ? Long.MAX_VALUE : knowledge);
  }

  /**
   * The same run, with the columns as they were known at a later moment: how training sees targets.
   */
  public Issue lookingBackFrom(long moment) {
    pin();
    return new Issue(run, turn, moment, false, target, trail);
  }

  Issue withHindsight() {
    pin();
    return new Issue(run, turn, knowledge, true, target, trail);
  }

  /** The view of a model that forecasts one slot in a run; it does not inherit hindsight. */
  public Issue forecasting(int slot, Timetable.Run in) {
    pin();
    return new Issue(in, turn, in.time(), false, slot, trail);
  }

  /** The same issue, with a horizon that also holds a slot whose value has not arrived. */
  Issue reachingBackTo(int slot) {
    return new Issue(
        new Timetable.Run(run.time(), Math.min(slot, run.first()), run.end()),
        turn,
        knowledge,
        hindsight,
        target,
        trail);
  }

  /** The same issue, in which one of the similar days, counted from the nearest, has its turn. */
  public Issue withTurn(int day) {
    return new Issue(run, day, knowledge, hindsight, target, trail);
  }

  int turn() {
    pin();
    return turn;
  }

  /** The slot that the innermost model is forecasting. */
  int target() {
    pin();
    return target;
  }

  /**
   * Whether hindsight would show the slot being forecast, or a later one. A recursive model trains
   * with hindsight on the slots before its target, and those after it may be past the training.
   */
  boolean peeksAtTarget(int slot) {
    return hindsight && slot >= target;
  }

  /** Two issues with the same key see the same values. */
  long key() {
    return 1024 * run.time() + 4L * (turn + 1) + (hindsight ? 1 : knowledge != run.time() ? 2 : 0);
  }

  /** Starts to note the basis of a value, and returns that of the value which needs it. */
  long openBasis() {
    long outer = trail.basis;
    trail.basis = Long.MIN_VALUE;
    return outer;
  }

  /** The basis since it was opened, which now counts for the outer value too. */
  long closeBasis(long outer) {
    long basis = trail.basis;
    restOn(outer);
    return basis;
  }

  /** Whether a value with this basis holds for the issue; if so, it joins the present basis. */
  boolean mayRelyOn(long basis) {
    boolean holds = !hindsight && basis != NEVER && basis <= knowledge;
    if (holds) {
      restOn(basis);
    }
    return holds;
  }

  /** For notes only: no value may depend on it. */
  long knowledge() {
    return knowledge;
  }

  private void restOn(long moment) {
    trail.basis = Math.max(trail.basis, moment);
  }

  /** Marks the value being worked out as this issue's alone. */
  void pin() {
    trail.basis = NEVER;
  }

  /** Notes why a value is missing, and returns NaN. */
  public double miss(Gap gap) {
    trail.gap = gap;
    return Double.NaN;
  }

  double miss(Gap.Cause cause, Expr where, int slot) {
    return miss(new Gap(cause, where, slot));
  }

  /** The reason for the NaN that was last returned. */
  public Gap gap() {
    return trail.gap;
  }
}
