package org.loadfc.dsl.ide.result;

import java.util.List;

/**
 * What a word means.
 *
 * @param code a heading in the language
 * @param paragraphs plain text, which a front end must escape
 */
public record Hover(Region region, String code, List<String> paragraphs) {
  public Hover {
    paragraphs = List.copyOf(paragraphs);
  }
}
