package org.loadfc.dsl.scoping;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.linking.lazy.LazyLinker;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.loadfc.dsl.fuzzy.FuzzyDef;
import org.loadfc.dsl.fuzzy.FuzzyPackage.Literals;
import org.loadfc.dsl.fuzzy.VariableDef;
import org.loadfc.dsl.syntax.Names;

/**
 * Links a rule at once to the variables and terms that its own system declares, since no import or
 * parent can hide those. A proxy for each would take a third of the time in thousands of rules. All
 * other names are linked lazily.
 */
public class FuzzyLinker extends LazyLinker {
  private final Map<EObject, Map<String, ? extends EObject>> declared = new HashMap<>();

  @Override
  protected void createAndSetProxy(EObject owner, INode node, EReference reference) {
    EObject scope = scope(owner, reference);
    EObject target =
        scope == null
            ? null
            : declared
                .computeIfAbsent(scope, FuzzyLinker::names)
                .get(Names.read(NodeModelUtils.getTokenText(node)));
    if (reference.getEReferenceType().isInstance(target)) {
      owner.eSet(reference, target);
    } else {
      super.createAndSetProxy(owner, node, reference);
    }
  }

  private static @Nullable EObject scope(EObject owner, EReference reference) {
    if (reference.equals(Literals.MEMBERSHIP__VARIABLE)
        || reference.equals(Literals.OUTCOME__VARIABLE)) {
      return EcoreUtil2.getContainerOfType(owner, FuzzyDef.class);
    } else if (reference.equals(Literals.MEMBERSHIP__TERM)) {
      return (EObject) owner.eGet(Literals.MEMBERSHIP__VARIABLE, false);
    }
    return reference.equals(Literals.OUTCOME__TERM)
        ? (EObject) owner.eGet(Literals.OUTCOME__VARIABLE, false)
        : null;
  }

  /** A variable that is still a proxy has no terms. */
  private static Map<String, ? extends EObject> names(EObject scope) {
    if (scope instanceof VariableDef variable) {
      return Members.terms(variable);
    }
    Map<String, VariableDef> variables = new HashMap<>();
    EcoreUtil2.typeSelect(scope.eContents(), VariableDef.class)
        .forEach(variable -> variables.put(variable.getName(), variable));
    return variables;
  }
}
