package org.loadfc.dsl.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.loadfc.dsl.ide.Editor;
import org.loadfc.dsl.ide.result.Fold;
import org.loadfc.dsl.ide.result.Marker;
import org.loadfc.dsl.ide.result.OutlineItem;
import org.loadfc.dsl.ide.result.Token;
import org.loadfc.dsl.ui.Places;
import org.loadfc.dsl.ui.Plugin;

/** What an editor shows of its text without being asked. */
record Findings(
    List<Marker> markers,
    List<Token> tokens,
    List<OutlineItem> outline,
    List<Fold> folds,
    Set<Path> imports) {
  static final Findings NONE = new Findings(List.of(), List.of(), List.of(), List.of(), Set.of());

  static Findings of(Marker only) {
    return new Findings(List.of(only), List.of(), List.of(), List.of(), Set.of());
  }

  static Findings of(Editor services, Path file) {
    return new Findings(
        services.diagnostics(file).stream().limit(Plugin.MOST_PROBLEMS).toList(),
        services.tokens(file),
        services.outline(file),
        services.folds(file),
        services.imports(file).stream().map(Places::real).collect(Collectors.toSet()));
  }
}
