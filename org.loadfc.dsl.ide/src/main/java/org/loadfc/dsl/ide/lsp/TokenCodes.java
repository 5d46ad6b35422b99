package org.loadfc.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.loadfc.dsl.ide.result.Token;

/** Writes tokens as the protocol's runs of five numbers, each relative to the one before. */
final class TokenCodes {
  private static final List<Token.Kind> KINDS = List.of(Token.Kind.values());

  private TokenCodes() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(KINDS.stream().map(TokenCodes::type).toList(), List.of());
  }

  static SemanticTokens of(List<Token> tokens, Lines lines) {
    List<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    for (Token token : tokens) {
      Position start = lines.position(token.region().offset());
      Position end = lines.position(token.region().end());
      // Not every editor takes a token of several lines.
      for (int line = start.getLine(); line <= end.getLine(); line++) {
        int from = line == start.getLine() ? start.getCharacter() : 0;
        int to = line == end.getLine() ? end.getCharacter() : lines.length(line);
        if (to > from) {
          data.addAll(
              List.of(
                  line - last.getLine(),
                  line == last.getLine() ? from - last.getCharacter() : from,
                  to - from,
                  KINDS.indexOf(token.kind()),
                  0));
          last = new Position(line, from);
        }
      }
    }
    return new SemanticTokens(data);
  }

  private static String type(Token.Kind kind) {
    return switch (kind) {
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case COMMENT -> SemanticTokenTypes.Comment;
      case STRING -> SemanticTokenTypes.String;
      case NUMBER -> SemanticTokenTypes.Number;
      case DEFINITION -> SemanticTokenTypes.Class;
      case VARIABLE -> SemanticTokenTypes.Variable;
      case TERM -> SemanticTokenTypes.EnumMember;
      case FUNCTION -> SemanticTokenTypes.Function;
      case PARAMETER -> SemanticTokenTypes.Parameter;
      case CONSTANT -> SemanticTokenTypes.Macro;
    };
  }
}
