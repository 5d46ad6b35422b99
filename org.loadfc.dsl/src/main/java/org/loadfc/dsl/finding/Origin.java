package org.loadfc.dsl.finding;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.jspecify.annotations.Nullable;
import org.loadfc.dsl.syntax.FuzzyResource;
import org.loadfc.runtime.problem.Problem;

/** A part of a parsed file: one feature of an object, or else its name, or else all of it. */
public record Origin(EObject object, @Nullable EStructuralFeature feature) {
  public static Origin of(EObject object) {
    return new Origin(object, object.eClass().getEStructuralFeature("name"));
  }

  /** "line 3", or "line 3 of other.fuzzy", for a message about the reader. */
  public String placeSeenFrom(EObject reader) {
    return finding(Problem.Severity.NOTE, "").placeSeenFrom(reader.eResource());
  }

  public Finding finding(Problem problem) {
    ITextRegion region = region();
    return new Finding(
        problem.severity(),
        (FuzzyResource) object.eResource(),
        region.getOffset(),
        region.getLength(),
        problem.message(),
        problem.remedy());
  }

  public ITextRegion region() {
    List<INode> nodes =
        feature == null ? List.of() : NodeModelUtils.findNodesForFeature(object, feature);
    return (nodes.isEmpty() ? NodeModelUtils.getNode(object) : nodes.get(0)).getTextRegion();
  }

  public Finding finding(Problem.Severity severity, String message) {
    ITextRegion region = region();
    return new Finding(
        severity,
        (FuzzyResource) object.eResource(),
        region.getOffset(),
        region.getLength(),
        message);
  }
}
