package org.loadfc.dsl.ide.insight;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.jspecify.annotations.Nullable;
import org.loadfc.dsl.fuzzy.ArgumentDef;
import org.loadfc.dsl.fuzzy.EntryCall;
import org.loadfc.dsl.fuzzy.FuzzyFile;
import org.loadfc.dsl.fuzzy.FuzzyPackage.Literals;
import org.loadfc.dsl.fuzzy.Reference;
import org.loadfc.dsl.fuzzy.TextLiteral;
import org.loadfc.dsl.ide.result.Region;
import org.loadfc.dsl.ide.result.Token;
import org.loadfc.dsl.ide.result.Token.Kind;
import org.loadfc.dsl.ide.source.Source;
import org.loadfc.dsl.ide.source.Unit;
import org.loadfc.dsl.ide.symbol.Mention;
import org.loadfc.dsl.scoping.Calls;
import org.loadfc.dsl.syntax.Lexeme;

/** Says what each token is. Most keywords are names too, so that takes the parser. */
public final class Colours {
  private Colours() {}

  public static List<Token> of(Unit unit) {
    Map<Integer, Kind> parsed = new HashMap<>();
    for (ILeafNode leaf : unit.resource().root().getLeafNodes()) {
      if (leaf.getGrammarElement() instanceof Keyword keyword
          && Character.isLetter(keyword.getValue().charAt(0))) {
        parsed.put(leaf.getOffset(), Kind.KEYWORD);
      }
    }
    Mention.all(unit.resource())
        .forEach(mention -> parsed.put(mention.region().offset(), kind(mention)));
    return tokens(unit.source().text(), unit.source().lexemes(), parsed);
  }

  /** What the lexer alone can tell. */
  public static List<Token> lexical(String text) {
    return tokens(text, Lexeme.all(text), Map.of());
  }

  private static List<Token> tokens(String text, List<Lexeme> lexemes, Map<Integer, Kind> parsed) {
    List<Token> tokens = new ArrayList<>();
    for (Lexeme lexeme : lexemes) {
      Kind kind = parsed.getOrDefault(lexeme.offset(), kind(lexeme, text));
      if (kind != null) {
        tokens.add(
            new Token(new Region(lexeme.offset(), lexeme.text().stripTrailing().length()), kind));
      }
    }
    return tokens;
  }

  private static @Nullable Kind kind(Lexeme lexeme, String text) {
    return switch (lexeme.kind()) {
      case COMMENT -> Kind.COMMENT;
      case STRING -> Kind.STRING;
      case NUMBER, DATE, TIME -> Kind.NUMBER;
      case WORD ->
          lexeme.isReserved() || Source.startsLine(text, lexeme.offset()) ? Kind.KEYWORD : null;
      case BROKEN ->
          lexeme.text().startsWith("\"")
              ? Kind.STRING
              : lexeme.text().startsWith("/*") ? Kind.COMMENT : null;
      default -> null;
    };
  }

  private static Kind kind(Mention mention) {
    EObject owner = mention.owner();
    if (owner instanceof TextLiteral) {
      return Kind.STRING;
    } else if (owner instanceof EntryCall) {
      return Kind.FUNCTION;
    } else if (mention.isInFormula()) {
      return Kind.VARIABLE;
    } else if (owner instanceof ArgumentDef) {
      return Kind.PARAMETER;
    } else if (mention.feature().equals(Literals.EXPECT_CLAUSE__METRIC)) {
      return Kind.CONSTANT;
    } else if (owner instanceof Reference use
        && mention.feature().equals(Literals.REFERENCE__TARGET)
        && use.getTarget().eIsProxy()) {
      return use.getArguments() != null
          ? Kind.FUNCTION
          : Calls.isWord(use) ? Kind.CONSTANT : Kind.DEFINITION;
    }
    EClass type =
        mention.feature() instanceof EReference reference
            ? reference.getEReferenceType()
            : owner.eClass();
    if (Literals.TERM_DEF.isSuperTypeOf(type)) {
      return Kind.TERM;
    }
    return Literals.DEFINITION.isSuperTypeOf(type) || owner instanceof FuzzyFile
        ? Kind.DEFINITION
        : Kind.VARIABLE;
  }
}
