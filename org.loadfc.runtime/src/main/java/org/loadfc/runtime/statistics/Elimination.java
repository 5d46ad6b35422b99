package org.loadfc.runtime.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves sparse normal equations by Cholesky's method, in an order that keeps them sparse: the
 * unknown with the fewest links goes first (minimum degree; Tinney and Walker 1967). Unknowns with
 * much the same links go together, in a small dense matrix called a front. Immutable.
 */
final class Elimination {
  /** Filling and emptying a front costs about as much as eliminating this many unknowns in it. */
  private static final int OVERHEAD = 4;

  private final List<Front> fronts = new ArrayList<>();

  /** The first {@code kept} unknowns, in ascending order, stay; the others are eliminated. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Front(int[] unknowns, int kept) {}

  /** For sums of the outer products of these rows, at any weights. */
  Elimination(int size, List<SparseRow> rows) {

    BitSet[] links = links(size, rows);
    BitSet left = new BitSet();
    left.set(0, size);
    while (!left.isEmpty()) {
      int first =
          left.stream()
              .boxed()
              .min(Comparator.comparingInt(unknown -> links[unknown].cardinality()))
              .orElseThrow();
      BitSet members = (BitSet) links[first].clone();
      BitSet pivots = widen(members, links);
      members.andNot(pivots);
      left.andNot(pivots);
      members.stream()
          .forEach(
              unknown -> {
                links[unknown].or(members);
                links[unknown].andNot(pivots);
              });
      fronts.add(
          new Front(
              IntStream.concat(members.stream(), pivots.stream()).toArray(),
              members.cardinality()));
    }
  }

  /** For each unknown: itself, and those that share a row with it. */
  private static BitSet[] links(int size, List<SparseRow> rows) {
    BitSet[] links = new BitSet[size];
    for (int unknown = 0; unknown < size; unknown++) {
      links[unknown] = new BitSet(size);
      links[unknown].set(unknown);
    }
    BitSet together = new BitSet(size);
    // Two unknowns that were both in the row before are linked already.
    BitSet before = new BitSet(size);
    for (SparseRow row : rows) {
      together.clear();
      for (int unknown : row.indices) {
        together.set(unknown);
      }
      for (int unknown : row.indices) {
        if (!before.get(unknown)) {
          links[unknown].or(together);
        }
      }
      before.clear();
      before.or(together);
    }
    for (int unknown = 0; unknown < size; unknown++) {
      for (int other : links[unknown].stream().toArray()) {
        links[other].set(unknown);
      }
    }
    return links;
  }

  /** Adds members while that is cheaper than a new front. Returns those with no link outside. */
  private static BitSet widen(BitSet members, BitSet[] links) {
    BitSet pivots = new BitSet();
    BitSet outside = new BitSet();
    int zeros = 0;
    while (true) {
      int next = -1;
      int least = Integer.MAX_VALUE;
      for (int unknown : members.stream().filter(member -> !pivots.get(member)).toArray()) {
        outside.clear();
        outside.or(links[unknown]);
        outside.andNot(members);
        int growth = outside.cardinality();
        if (growth == 0) {
          pivots.set(unknown);
        } else if (growth < least) {
          next = unknown;
          least = growth;
        }
      }
      // Each new member adds a 0 to the row of each pivot so far.
      zeros += next < 0 ? 0 : least * pivots.cardinality();
      if (next < 0 || zeros > OVERHEAD * members.cardinality()) {
        return pivots;
      }
      members.or(links[next]);
    }
  }

  /** The factor of G + ridge I, which uses the matrix up. Empty if rounding makes it singular. */
  Optional<Factor> factor(Gram gram, double ridge) {
    Gram dense =
        new Gram(fronts.stream().mapToInt(front -> front.unknowns().length).max().orElse(0));
    Factor factor = new Factor();
    for (Front front : fronts) {
      gather(gram, front, ridge, dense);
      if (!dense.eliminate(front.kept(), front.unknowns().length)) {
        return Optional.empty();
      }
      scatter(dense, front, gram);
      double[][] rows = new double[front.unknowns().length - front.kept()][];
      Arrays.setAll(rows, pivot -> dense.row(front.kept() + pivot).clone());
      factor.add(front.unknowns(), rows);
    }
    return Optional.of(factor);
  }

  private static void gather(Gram gram, Front front, double ridge, Gram dense) {
    int[] unknowns = front.unknowns();
    for (int i = 0; i < front.kept(); i++) {
      Arrays.fill(dense.row(i), 0);
    }
    for (int i = front.kept(); i < unknowns.length; i++) {
      double[] row = dense.row(i);
      for (int j = 0; j <= i; j++) {
        row[j] = gram.get(unknowns[i], unknowns[j]);
      }
      row[i] += ridge;
    }
  }

  private static void scatter(Gram dense, Front front, Gram gram) {
    int[] unknowns = front.unknowns();
    for (int i = 0; i < front.kept(); i++) {
      double[] change = dense.row(i);
      double[] row = gram.row(unknowns[i]);
      for (int j = 0; j < change.length; j++) {
        row[unknowns[j]] += change[j];
      }
    }
  }
}
