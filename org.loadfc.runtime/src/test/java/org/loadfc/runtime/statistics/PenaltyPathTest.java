package org.loadfc.runtime.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

class PenaltyPathTest {
  private static final int SIZE = 70;

  /** Features in a short stretch and a few anywhere, so that there are several fronts. */
  private static SparseRow row(Random random, int stretch, int anywhere) {
    int first = random.nextInt(SIZE - stretch);
    int[] indices =
        IntStream.concat(IntStream.range(first, first + stretch), random.ints(anywhere, 0, SIZE))
            .distinct()
            .sorted()
            .toArray();
    return new SparseRow(indices, random.doubles(indices.length, -1, 1).toArray());
  }

  private static RealVector dense(SparseRow row) {
    double[] values = new double[SIZE];
    row.addTo(values, 1);
    return new ArrayRealVector(values);
  }

  private static RealMatrix outerSum(List<SparseRow> rows) {
    return rows.stream()
        .map(row -> dense(row).outerProduct(dense(row)))
        .reduce(RealMatrix::add)
        .orElseThrow();
  }

  @Property(tries = 20, seed = "1")
  void everyPenaltyGetsTheSolutionOfTheDenseEquations(@ForAll long seed) {
    Random random = new Random(seed);
    int stretch = 1 + random.nextInt(8);
    List<SparseRow> rows =
        Stream.generate(() -> row(random, stretch, random.nextInt(5) / 3)).limit(60).toList();
    List<SparseRow> differences = Stream.generate(() -> row(random, 2, 0)).limit(20).toList();
    Gram gram = new Gram(SIZE + 1);
    RealVector right = new ArrayRealVector(SIZE);
    for (SparseRow row : rows) {
      double target = random.nextDouble();
      gram.add(row, target, 1);
      right = right.add(dense(row).mapMultiply(target));
    }
    Elimination elimination =
        new Elimination(SIZE, Stream.concat(rows.stream(), differences.stream()).toList());
    PenaltyPath path = new PenaltyPath(() -> Gram.sum(List.of(gram)), differences, elimination);
    RealMatrix squares = outerSum(rows);
    RealMatrix penalized = outerSum(differences).add(MatrixUtils.createRealIdentityMatrix(SIZE));
    for (double penalty : new double[] {0.1, 0.3, 0.9, 0.1 / 9, 10}) {
      RealVector expected =
          new CholeskyDecomposition(squares.add(penalized.scalarMultiply(penalty)))
              .getSolver()
              .solve(right);
      boolean exact = penalty == 0.1 || penalty == 10;
      assertThat(path.solve(penalty))
          .containsExactly(expected.toArray(), within(exact ? 1e-11 : 1e-4));
    }
  }
}
