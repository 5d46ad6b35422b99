package org.loadfc.dsl.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loadfc.dsl.ide.result.Region;
import org.loadfc.dsl.ide.result.Token;

class TokenListTest {
  private static final Region EVERYWHERE = new Region(0, 1000);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      textBlock =
          """
          0|0|x |one two three
          3|0|s|ones two three
          3|0|,|one two three
          5|1|--|one t--o three
          4|3||one three
          2|4||three
          6|1||one tw three
          13|0|s|one two threes
          """)
  void tokensStayOnTheirWords(int offset, int removed, @Nullable String typed, String words) {
    String inserted = Objects.requireNonNullElse(typed, "");
    TokenList tokens = new TokenList();
    tokens.replace(List.of(token(0, 3), token(4, 3), token(8, 5)));
    tokens.edit(offset, removed, inserted);

    String text =
        new StringBuilder("one two three").replace(offset, offset + removed, inserted).toString();
    assertThat(tokens.within(EVERYWHERE).stream().map(token -> token.region().in(text)))
        .containsExactly(words.split(" "));
  }

  @Test
  void onlyWhatDiffersIsPaintedAgain() {
    TokenList tokens = new TokenList();
    assertThat(tokens.replace(List.of(token(0, 3), token(4, 6), token(12, 2))))
        .contains(new Region(0, 14));
    List<Token> split = List.of(token(0, 3), token(5, 1), token(7, 1), token(12, 2));
    assertThat(tokens.replace(split)).contains(new Region(4, 6));
    assertThat(tokens.replace(split)).isEmpty();
  }

  @Test
  void theLexerFillsOnlyGaps() {
    TokenList tokens = new TokenList();
    tokens.replace(List.of(token(0, 3), token(8, 5)));
    tokens.fillIn(token(2, 3));
    tokens.fillIn(token(3, 5));
    assertThat(tokens.within(EVERYWHERE)).containsExactly(token(0, 3), token(3, 5), token(8, 5));
  }

  private static Token token(int offset, int length) {
    return new Token(new Region(offset, length), Token.Kind.TERM);
  }
}
