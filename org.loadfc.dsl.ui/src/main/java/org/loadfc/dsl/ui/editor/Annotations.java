package org.loadfc.dsl.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.jspecify.annotations.Nullable;
import org.loadfc.dsl.ide.result.Fold;
import org.loadfc.dsl.ide.result.Marker;
import org.loadfc.runtime.problem.Problem;

/** The squiggles and the folds of one editor. Those that still hold are left as they are. */
final class Annotations {
  private static final String PROBLEM_TYPE = "org.eclipse.ui.workbench.texteditor.";

  private final Set<Annotation> problems = new HashSet<>();
  private final Set<Annotation> folds = new HashSet<>();

  private record Key(String type, @Nullable String text, int offset, int length) {
    Key(Annotation annotation, Position position) {
      this(annotation.getType(), annotation.getText(), position.offset, position.length);
    }
  }

  void showProblems(IAnnotationModel model, List<Marker> markers, IDocument document) {
    Map<Annotation, Position> wanted = new HashMap<>();
    for (Marker marker : markers) {
      // A squiggle needs a character to go under.
      int length = Math.min(Math.max(1, marker.region().length()), document.getLength());
      int offset = Math.min(marker.region().offset(), document.getLength() - length);
      wanted.put(
          new Annotation(PROBLEM_TYPE + type(marker.severity()), false, marker.message()),
          new Position(offset, length));
    }
    replace(model, problems, wanted);
  }

  void showFolds(IAnnotationModel model, List<Fold> fresh, IDocument document) {
    Map<Annotation, Position> wanted = new HashMap<>();
    for (Fold fold : fresh) {
      try {
        int start = document.getLineOffset(document.getLineOfOffset(fold.region().offset()));
        int last = document.getLineOfOffset(fold.region().end());
        int end = document.getLineOffset(last) + document.getLineLength(last);
        wanted.put(new ProjectionAnnotation(), new Position(start, end - start));
      } catch (BadLocationException impossible) {
        throw new IllegalStateException(impossible);
      }
    }
    replace(model, folds, wanted);
  }

  private static String type(Problem.Severity severity) {
    return switch (severity) {
      case ERROR -> "error";
      case WARNING -> "warning";
      case NOTE -> "info";
    };
  }

  private static void replace(
      IAnnotationModel model, Set<Annotation> shown, Map<Annotation, Position> wanted) {
    Map<Key, Annotation> missing = new HashMap<>();
    wanted.forEach(
        (annotation, position) -> missing.put(new Key(annotation, position), annotation));
    List<Annotation> gone = new ArrayList<>();
    for (Annotation annotation : shown) {
      Position position = model.getPosition(annotation);
      if (position == null
          || position.isDeleted()
          || missing.remove(new Key(annotation, position)) == null) {
        gone.add(annotation);
      }
    }
    wanted.keySet().retainAll(new HashSet<>(missing.values()));
    gone.forEach(shown::remove);
    shown.addAll(wanted.keySet());
    ((IAnnotationModelExtension) model).replaceAnnotations(gone.toArray(Annotation[]::new), wanted);
  }
}
