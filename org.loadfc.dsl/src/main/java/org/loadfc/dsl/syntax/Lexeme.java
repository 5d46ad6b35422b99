package org.loadfc.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;

/** A token other than space. */
public record Lexeme(Kind kind, String text, int offset) {
  /** Named like the grammar's terminals. A keyword is a WORD or a SIGN. */
  public enum Kind {
    ID,
    QUOTED_NAME,
    STRING,
    NUMBER,
    DATE,
    TIME,
    WORD,
    SIGN,
    BROKEN,
    COMMENT,
    END
  }

  /** All tokens of a text, comments included. */
  public static List<Lexeme> all(String text) {
    return upTo(text, token -> false);
  }

  /** The same, but none after the first that passes the test. */
  static List<Lexeme> upTo(String text, Predicate<Lexeme> last) {
    FuzzyLexer lexer = new FuzzyLexer();
    lexer.setCharStream(new ANTLRStringStream(text));
    List<Lexeme> all = new ArrayList<>();
    // Thousands of rules repeat a few words, and an editor keeps the tokens.
    Map<String, String> words = new HashMap<>();
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      if (token.getType() != FuzzyLexer.RULE_WS) {
        CommonToken found = (CommonToken) token;
        String letters =
            text.substring(
                found.getStartIndex(), Math.min(found.getStopIndex() + 1, text.length()));
        all.add(
            new Lexeme(
                kind(token.getType(), letters),
                words.computeIfAbsent(letters, first -> first),
                found.getStartIndex()));
        if (last.test(all.get(all.size() - 1))) {
          break;
        }
      }
    }
    return all;
  }

  /** Shows the inspector each token but comments, then an empty END, until it finds a flaw. */
  static Optional<Flaw> scan(List<Lexeme> tokens, Function<Lexeme, Optional<Flaw>> inspector) {
    int end = 0;
    for (Lexeme token : tokens) {
      if (token.kind != Kind.COMMENT) {
        Optional<Flaw> flaw = inspector.apply(token);
        if (flaw.isPresent()) {
          return flaw;
        }
        end = token.end();
      }
    }
    return inspector.apply(new Lexeme(Kind.END, "", end));
  }

  private static Kind kind(int type, String text) {
    return switch (type) {
      case FuzzyLexer.RULE_ML_COMMENT, FuzzyLexer.RULE_SL_COMMENT -> Kind.COMMENT;
      case FuzzyLexer.RULE_ID -> Kind.ID;
      case FuzzyLexer.RULE_QUOTED_NAME -> Kind.QUOTED_NAME;
      case FuzzyLexer.RULE_STRING -> Kind.STRING;
      case FuzzyLexer.RULE_NUMBER -> Kind.NUMBER;
      case FuzzyLexer.RULE_DATE -> Kind.DATE;
      case FuzzyLexer.RULE_TIME -> Kind.TIME;
      case FuzzyLexer.RULE_ANY_OTHER, Token.INVALID_TOKEN_TYPE -> Kind.BROKEN;
      default -> Character.isLetter(text.charAt(0)) ? Kind.WORD : Kind.SIGN;
    };
  }

  public int end() {
    return offset + text.length();
  }

  public boolean is(String keyword) {
    return text.equals(keyword);
  }

  public boolean isName() {
    return kind == Kind.ID || kind == Kind.QUOTED_NAME || (kind == Kind.WORD && !isReserved());
  }

  public boolean isReserved() {
    return Names.RESERVED.contains(text);
  }

  Optional<Flaw> flaw(String message) {
    return Optional.of(new Flaw(offset, text.length(), message));
  }
}
