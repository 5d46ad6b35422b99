package org.loadfc.dsl.ide.result;

import java.util.List;

/**
 * The parameters of a call that is being written.
 *
 * @param parameters where each stands in the label
 * @param active the index of the one at the cursor; -1 if none fits
 */
public record Signature(String label, String documentation, List<Region> parameters, int active) {
  public Signature {
    parameters = List.copyOf(parameters);
  }
}
