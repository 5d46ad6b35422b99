package org.loadfc.dsl.lowering;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.loadfc.dsl.finding.Finding;
import org.loadfc.dsl.finding.Origin;
import org.loadfc.dsl.fuzzy.Clause;
import org.loadfc.dsl.fuzzy.Definition;

/** The clauses of a block or the options of a clause, which come in any order. */
final class Clauses {
  private final EObject owner;
  private final Ledger ledger;

  Clauses(EObject owner, Ledger ledger) {
    this.owner = owner;
    this.ledger = ledger;
  }

  <T extends Clause> List<T> all(Class<T> kind) {
    return owner.eContents().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  <T extends Clause> Optional<T> optional(Class<T> kind) {
    return optional(kind, clause -> true);
  }

  <T extends Clause> Optional<T> optional(Class<T> kind, Predicate<T> counts) {
    List<T> given = all(kind).stream().filter(counts).toList();
    for (T repeated : given.subList(Math.min(1, given.size()), given.size())) {
      ledger.error(
          Finding.error(
              repeated,
              "'"
                  + keyword(repeated)
                  + "' is already given on "
                  + Origin.of(given.get(0)).placeSeenFrom(repeated)
                  + "; remove one"));
    }
    return given.stream().findFirst();
  }

  <T extends Clause> Optional<T> required(Class<T> kind, String example) {
    Optional<T> given = optional(kind);
    if (given.isEmpty()) {
      ledger.error(
          Finding.error(
              owner,
              keyword(owner)
                  + " "
                  + ((Definition) owner).getName()
                  + " has no '"
                  + example.substring(0, example.indexOf(' '))
                  + "'; add a line such as: "
                  + example));
    }
    return given;
  }

  private static String keyword(EObject clause) {
    INode node = NodeModelUtils.getNode(clause);
    return NodeModelUtils.findLeafNodeAtOffset(node, node.getOffset()).getText();
  }
}
