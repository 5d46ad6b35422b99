package org.loadfc.dsl.formatting;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.loadfc.dsl.fuzzy.ArgumentList;
import org.loadfc.dsl.fuzzy.BlockRuleDef;
import org.loadfc.dsl.fuzzy.Clause;
import org.loadfc.dsl.fuzzy.Definition;
import org.loadfc.dsl.fuzzy.Import;
import org.loadfc.dsl.fuzzy.ListLiteral;
import org.loadfc.dsl.fuzzy.RuleDef;
import org.loadfc.dsl.fuzzy.TermCount;
import org.loadfc.dsl.fuzzy.TermGroup;
import org.loadfc.dsl.fuzzy.TermName;

/** A visible token, the rule of the grammar that holds it, and the object that it belongs to. */
record Token(String text, String rule, EObject owner, boolean startsLine) {
  private static final Set<String> CHAINS =
      Set.of("Expression", "Product", "Premise", "Conjunction", "Addend");
  private static final Set<String> TIGHT_BEFORE = Set.of(",", ")", "]", ":", "%", ".", "..");
  private static final Set<String> TIGHT_AFTER = Set.of("(", "[", ".", "..");

  static Token of(ILeafNode leaf) {
    EObject owner = leaf.getSemanticElement();
    String text = leaf.getText();
    return new Token(
        text,
        GrammarUtil.containingRule(leaf.getGrammarElement()).getName(),
        owner,
        startsLine(leaf, owner));
  }

  private static boolean startsLine(ILeafNode leaf, EObject owner) {
    if (owner instanceof TermName && owner.eContainer() instanceof TermGroup group) {
      return group.getNames().get(0).equals(owner);
    }
    boolean ownsLine =
        owner instanceof Definition
            || owner instanceof Import
            || owner instanceof RuleDef
            || owner instanceof BlockRuleDef
            || owner instanceof TermCount
            || (owner instanceof Clause && owner.eContainer() instanceof Definition);
    return ownsLine && NodeModelUtils.getNode(owner).getOffset() == leaf.getOffset();
  }

  boolean is(String sign) {
    return text.equals(sign);
  }

  boolean isOperator() {
    return CHAINS.contains(rule) || (is("and") && rule.equals("RuleDef"));
  }

  boolean separatesItems() {
    return is(",") && (owner instanceof ArgumentList || owner instanceof ListLiteral);
  }

  /** Whether no space comes between this token and the one before it. */
  boolean touches(Token previous) {
    return TIGHT_BEFORE.contains(text)
        || TIGHT_AFTER.contains(previous.text)
        || (is("(") && owner instanceof ArgumentList)
        || (previous.is("-") && !previous.isOperator())
        || (is("}") && previous.is("{"));
  }
}
