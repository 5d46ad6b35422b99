package org.loadfc.dsl.ui.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.jspecify.annotations.Nullable;
import org.loadfc.dsl.ide.Editor;
import org.loadfc.dsl.ide.result.Location;
import org.loadfc.dsl.ide.result.Occurrence;
import org.loadfc.dsl.ui.Places;
import org.loadfc.dsl.ui.Plugin;
import org.loadfc.dsl.ui.editor.Services;
import org.loadfc.runtime.problem.Wording;

/** The search for a name, and its result. */
public final class References extends AbstractTextSearchResult implements ISearchQuery {
  private static final int LONGEST_EXCERPT = 200;

  private final Name name;

  /** A line with matches; {@code shown} is how its file is named to the user. */
  record Line(Path file, String shown, int number, String text) {}

  public References(Name name) {
    this.name = name;
  }

  @Override
  public IStatus run(IProgressMonitor monitor) {
    removeAll();
    try {
      List<Path> candidates = Name.candidates();
      addMatches(Services.call(services -> matches(services, candidates)).join());
      return Status.OK_STATUS;
    } catch (CoreException fault) {
      return fault.getStatus();
    }
  }

  private Match[] matches(Editor services, List<Path> candidates) {
    Map<Path, IDocument> texts = new HashMap<>();
    Map<Path, String> shown = new HashMap<>();
    List<Match> matches = new ArrayList<>();
    for (Occurrence found : services.references(name.file().path(), name.offset(), candidates)) {
      Location place = found.location();
      IDocument text =
          texts.computeIfAbsent(place.file(), file -> new Document(services.text(file)));
      try {
        int number = text.getLineOfOffset(place.region().offset());
        String line = text.get(text.getLineOffset(number), text.getLineLength(number)).strip();
        matches.add(
            new Match(
                new Line(
                    place.file(),
                    shown.computeIfAbsent(place.file(), References::shown),
                    number + 1,
                    line.substring(0, Math.min(LONGEST_EXCERPT, line.length()))),
                place.region().offset(),
                place.region().length()));
      } catch (BadLocationException ignored) {
        // The file was shortened during the search.
      }
    }
    return matches.toArray(Match[]::new);
  }

  private static String shown(Path file) {
    return Places.file(file)
        .map(known -> known.getFullPath().makeRelative().toString())
        .orElse(file.toString());
  }

  @Override
  public String getLabel() {
    return "'" + name.text() + "': " + Wording.count(getMatchCount(), "place");
  }

  @Override
  public String getTooltip() {
    return getLabel();
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Plugin.icon("fuzzy");
  }

  /** The name may have moved since. */
  @Override
  public boolean canRerun() {
    return false;
  }

  @Override
  public boolean canRunInBackground() {
    return true;
  }

  @Override
  public ISearchResult getSearchResult() {
    return this;
  }

  @Override
  public ISearchQuery getQuery() {
    return this;
  }

  @Override
  public @Nullable IEditorMatchAdapter getEditorMatchAdapter() {
    return null;
  }

  @Override
  public @Nullable IFileMatchAdapter getFileMatchAdapter() {
    return null;
  }
}
