package org.loadfc.runtime.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.loadfc.runtime.problem.Place;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.Project;

/** A project as generated Java carries it: the JSON of a model file's "spec", and its format. */
public final class SpecText {
  private SpecText() {}

  public static String of(Project project) {
    return ModelFile.layout(project);
  }

  /** Refuses text that a later release wrote. */
  public static Project read(String text, String file) {
    try {
      ObjectNode root = (ObjectNode) Json.MAPPER.readTree(text);
      if (root.remove(ModelFile.FORMAT_FIELD).intValue() == ModelFile.FORMAT) {
        return Json.MAPPER.treeToValue(root, Project.class);
      }
    } catch (JsonProcessingException unknown) {
      throw later(file);
    }
    throw later(file);
  }

  private static Refusal later(String file) {
    return new Refusal(
        new Problem(
            Problem.Severity.ERROR,
            new Place.InFile(file, 0),
            "loadfc "
                + Product.version()
                + " cannot read the Java that was generated from this file; generate it again, with"
                + " the same release as the runtime"));
  }
}
