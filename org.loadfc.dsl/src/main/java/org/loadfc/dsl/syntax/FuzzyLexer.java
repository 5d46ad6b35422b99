package org.loadfc.dsl.syntax;

import org.antlr.runtime.RecognitionException;
import org.loadfc.dsl.parser.antlr.internal.InternalFuzzyLexer;

/** The generated lexer, with numbers, dates and times read by {@link Numerals}. */
public class FuzzyLexer extends InternalFuzzyLexer {
  @Override
  public void mTokens() throws RecognitionException {
    if (Numerals.startsAt(input)) {
      state.type =
          switch (Numerals.consume(input)) {
            case NUMBER -> RULE_NUMBER;
            case DATE -> RULE_DATE;
            case TIME -> RULE_TIME;
          };
    } else if (input.LA(1) == ' ' || input.LA(1) == '\n') {
      // Half of all tokens are spaces, which need no prediction.
      mRULE_WS();
    } else {
      super.mTokens();
    }
  }
}
