package org.loadfc.dsl.lowering;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.loadfc.dsl.finding.Finding;
import org.loadfc.dsl.finding.Origin;
import org.loadfc.dsl.fuzzy.Definition;
import org.loadfc.runtime.problem.Place;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.spec.Element;
import org.loadfc.runtime.spec.Project;

/** A project, and where in the text each of its elements comes from. */
public final class Lowered {
  private final Project project;
  private final IdentityHashMap<Element, Origin> origins;

  Lowered(Project project, IdentityHashMap<Element, Origin> origins) {
    this.project = project;
    this.origins = origins;
  }

  public Project project() {
    return project;
  }

  /**
   * For a problem found in an earlier lowering: the place of an equal element in these definitions.
   */
  public Optional<Finding> locateEqual(Problem problem, Set<String> definitions) {
    return origins.entrySet().stream()
        .filter(each -> problem.place().equals(new Place.InModel(each.getKey())))
        .map(Map.Entry::getValue)
        .filter(
            origin ->
                definitions.contains(
                    EcoreUtil2.getContainerOfType(origin.object(), Definition.class).getName()))
        .map(origin -> origin.finding(problem))
        .min(Comparator.comparingInt(Finding::offset));
  }

  /** Empty unless the problem is about one of the very elements that were lowered. */
  public Optional<Finding> locate(Problem problem) {
    return problem.place() instanceof Place.InModel place
        ? Optional.ofNullable(origins.get(place.element())).map(origin -> origin.finding(problem))
        : Optional.empty();
  }
}
