package org.loadfc.runtime.fuzzy.fast;

import org.loadfc.runtime.fuzzy.Coefficients;

/**
 * The rules of a centroid, in groups that share a conclusion, a head and a weight. "And" never
 * falls when an operand rises, so only the highest tail of a group counts.
 */
final class RuleGroups {
  int size;

  // By group.
  final int[] terms;
  final int[] heads;
  final float[] weights;
  final int[] ends;

  /** By rule, group after group. */
  final int[] tails;

  RuleGroups(int capacity) {
    terms = new int[capacity];
    heads = new int[capacity];
    weights = new float[capacity];
    ends = new int[capacity];
    tails = new int[capacity];
  }

  void select(Plan plan, Coefficients numbers, int output) {
    size = 0;
    int rules = 0;
    for (int term = 0; term < numbers.outputs[output].length; term++) {
      for (int rule : plan.order) {
        if (numbers.conclusions[output][rule] == term && numbers.speaks(output, rule)) {
          open(term, plan.heads[rule], (float) numbers.weights[rule]);
          tails[rules++] = plan.tails[rule];
          ends[size - 1] = rules;
        }
      }
    }
  }

  private void open(int term, int head, float weight) {
    int last = size - 1;
    if (size == 0 || terms[last] != term || heads[last] != head || weights[last] != weight) {
      terms[size] = term;
      heads[size] = head;
      weights[size++] = weight;
    }
  }
}
