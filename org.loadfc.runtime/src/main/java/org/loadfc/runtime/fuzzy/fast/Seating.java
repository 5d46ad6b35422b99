package org.loadfc.runtime.fuzzy.fast;

import static org.loadfc.runtime.fuzzy.fast.Batch.BLOCK;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loadfc.runtime.fuzzy.FuzzySystem;

/**
 * Which row sits in which lane. If an input has few distinct values, as the hour has, rows with the
 * same value sit together in a section. That input's degrees are then constants there, and fold
 * into the rules' factors: five hour terms make the rule base five times smaller.
 */
final class Seating {
  /** Sections are filled up to a multiple of this, the most rows that a kernel takes at once. */
  static final int TILE = 64;

  static final int NO_INPUT = -1;

  /** Folding must save more than the lanes that it wastes. */
  private static final double MOST_WASTE = 1.5;

  /** The input that is folded, if any. */
  final int input;

  /** Its value in each section. */
  final double[] values;

  /** By lane: a row, or for a filler the complement of the row that it copies. */
  private final int[] rows;

  private final int[] sectionOfTile;

  private Seating(int input, double[] values, List<int[]> sections) {
    this.input = input;
    this.values = values;
    int lanes = sections.stream().mapToInt(section -> roundUp(section.length, TILE)).sum();
    rows = new int[roundUp(lanes, BLOCK)];
    sectionOfTile = new int[rows.length / TILE];
    int lane = 0;
    for (int index = 0; index < sections.size(); index++) {
      int[] section = sections.get(index);
      int end = index == sections.size() - 1 ? rows.length : lane + roundUp(section.length, TILE);
      for (int seat = 0; lane < end; seat++, lane++) {
        rows[lane] = seat < section.length ? section[seat] : ~section[0];
        sectionOfTile[lane / TILE] = index;
      }
    }
  }

  static Seating inOrder(int rows) {
    return new Seating(NO_INPUT, new double[1], List.of(IntStream.range(0, rows).toArray()));
  }

  /** Folds the input that pays best, or else seats the rows in their order. */
  static Seating of(FuzzySystem system, double[][] columns) {
    int rows = columns[0].length;
    Seating best = inOrder(rows);
    double bestGain = 1;
    for (int input = 0; input < columns.length; input++) {
      double[] column = columns[input];
      double[] values =
          Arrays.stream(column)
              .boxed()
              .distinct()
              .limit((long) (MOST_WASTE * rows / TILE) + 1)
              .mapToDouble(Double::doubleValue)
              .sorted()
              .toArray();
      if (values.length * TILE <= MOST_WASTE * rows && Plan.canFold(system, input)) {
        Seating seating = new Seating(input, values, sections(column, values));
        double waste = (double) seating.rows.length / roundUp(rows, BLOCK);
        double gain = system.inputs().get(input).terms().size() / waste;
        if (waste <= MOST_WASTE && gain > bestGain) {
          best = seating;
          bestGain = gain;
        }
      }
    }
    return best;
  }

  private static List<int[]> sections(double[] column, double[] values) {
    List<IntStream.Builder> sections =
        Stream.generate(IntStream::builder).limit(values.length).toList();
    for (int row = 0; row < column.length; row++) {
      sections.get(Arrays.binarySearch(values, column[row])).add(row);
    }
    return sections.stream().map(section -> section.build().toArray()).toList();
  }

  private static int roundUp(int count, int multiple) {
    return (count + multiple - 1) / multiple * multiple;
  }

  int blocks() {
    return rows.length / BLOCK;
  }

  /** Negative for a filler. */
  int row(int block, int lane) {
    return rows[block * BLOCK + lane];
  }

  int section(int block, int lane) {
    return sectionOfTile[(block * BLOCK + lane) / TILE];
  }

  /** The first lane of the block after this lane's section. */
  int sectionEnd(int block, int lane) {
    int end = lane + TILE;
    while (end < BLOCK && section(block, end) == section(block, lane)) {
      end += TILE;
    }
    return end;
  }
}
