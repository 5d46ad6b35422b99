package org.loadfc.runtime.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.loadfc.runtime.fuzzy.Hedge;
import org.loadfc.runtime.spec.Condition;

/** Reads a rule in words, as FCL and FLL have it. */
final class RuleParser {
  /** fuzzylite's "extremely" sharpens the contrast, where Octave's takes the cube. */
  private static final Map<String, Hedge> HEDGES =
      Map.of(
          "not", Hedge.NOT,
          "very", Hedge.power(2),
          "somewhat", Hedge.power(0.5),
          "extremely", Hedge.INDEED,
          "seldom", Hedge.SELDOM);

  private static final Set<String> AFTER_TERM = Set.of("and", "or", "then", "with");

  private final Tokens tokens;
  private final Draft draft;
  private final FileText source;
  private final int line;
  private int operands;

  private RuleParser(Tokens tokens, Draft draft) {
    this.tokens = tokens;
    this.draft = draft;
    this.source = draft.source;
    this.line = tokens.line();
  }

  static void read(Tokens tokens, Draft draft, DraftBlock block) {
    new RuleParser(tokens, draft).rule(block);
  }

  private void rule(DraftBlock block) {
    tokens.expect("if");
    Condition condition = condition(0);
    if (!tokens.skip("then")) {
      throw tokens.unexpected("'and', 'or' or 'then'");
    }
    List<DraftBlock.Outcome> outcomes = new ArrayList<>();
    // fuzzylite hedges the strength, and passes it on to the later conclusions as it is then.
    List<Hedge> hedges = new ArrayList<>();
    do {
      DraftVariable output = variable();
      if (!output.output) {
        throw source.refusal(line, "'" + output.written + "' is an input; conclude an output");
      }
      hedges.addAll(0, hedges(0));
      tokens.checkDepth(hedges.size());
      outcomes.add(new DraftBlock.Outcome(output, term(output), List.copyOf(hedges), List.of()));
    } while (tokens.skip("and", ","));
    double weight = tokens.skip("with") ? tokens.number() : 1;
    tokens.expectEnd();
    block.add(line, condition, outcomes, weight);
  }

  private Condition condition(int depth) {
    if (draft.format == Format.JFUZZYLOGIC_FCL) {
      return leftToRight(depth);
    }
    List<Condition> alternatives = new ArrayList<>();
    do {
      List<Condition> conjuncts = new ArrayList<>();
      do {
        conjuncts.add(clue(depth));
      } while (tokens.skip("and"));
      alternatives.add(DraftBlock.join(true, conjuncts));
    } while (tokens.skip("or"));
    return DraftBlock.join(false, alternatives);
  }

  private Condition leftToRight(int depth) {
    Condition left = clue(depth);
    boolean afterOr = false;
    for (int inner = depth; tokens.at("and", "or"); inner++) {
      boolean and = tokens.at("and");
      if (and && afterOr) {
        source.warn(
            line,
            "'a OR b AND c' is read as jFuzzyLogic does, as '(a OR b) AND c'; add brackets to say"
                + " what is meant");
      }
      List<Condition> joined = new ArrayList<>(List.of(left));
      while (tokens.skip(and ? "and" : "or")) {
        joined.add(clue(inner));
      }
      left = DraftBlock.join(and, joined);
      afterOr = !and;
    }
    return left;
  }

  private Condition clue(int depth) {
    tokens.checkDepth(depth);
    if (tokens.skip("not")) {
      return new Condition.Not(clue(depth + 1));
    } else if (tokens.skip("(")) {
      Condition inner = condition(depth + 1);
      tokens.expect(")");
      return inner;
    }
    tokens.checkLength(++operands);
    DraftVariable variable = variable();
    if (variable.output && draft.format == Format.JFUZZYLOGIC_FCL) {
      throw source.unsupported(
          line,
          "in jFuzzyLogic's FCL, the output '" + variable.written + "' in a condition",
          "jFuzzyLogic reads it before it is worked out, so write the condition on inputs");
    }
    List<Hedge> hedges = hedges(depth);
    boolean any = !variable.output && !variable.has("any") && tokens.skip("any");
    return DraftBlock.hedged(
        hedges, any ? variable.anything(line) : new Condition.Is(variable.name, term(variable)));
  }

  private DraftVariable variable() {
    DraftVariable variable = draft.variable(tokens.line(), tokens.word("the name of a variable"));
    tokens.expect("is");
    return variable;
  }

  // A word such as "very" is a term if nothing follows that could be one.
  private List<Hedge> hedges(int depth) {
    List<Hedge> hedges = new ArrayList<>();
    while (true) {
      Hedge hedge = HEDGES.get(tokens.peek(0).toLowerCase(Locale.ROOT));
      String next = tokens.peek(1).toLowerCase(Locale.ROOT);
      if (hedge == null || !Tokens.isWord(next) || AFTER_TERM.contains(next)) {
        return hedges;
      }
      tokens.word("a hedge");
      hedges.add(hedge);
      tokens.checkDepth(depth + hedges.size());
    }
  }

  private String term(DraftVariable variable) {
    return variable.term(tokens.line(), tokens.word("the name of a term"));
  }
}
