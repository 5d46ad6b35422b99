package org.loadfc.dsl.ide.source;

import com.google.inject.Injector;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.IGrammarAccess;
import org.loadfc.dsl.FuzzyStandaloneSetup;
import org.loadfc.dsl.scoping.Imports;
import org.loadfc.dsl.scoping.SourceFiles;
import org.loadfc.dsl.validation.Analyzer;

/** What all units share: the compiler's parts, and what is known of data files. */
public record Language(
    Grammar grammar, SourceFiles files, Imports imports, Analyzer analyzer, Headers headers) {
  public static Language create() {
    Injector injector = FuzzyStandaloneSetup.unregistered();
    return new Language(
        injector.getInstance(IGrammarAccess.class).getGrammar(),
        injector.getInstance(SourceFiles.class),
        injector.getInstance(Imports.class),
        injector.getInstance(Analyzer.class),
        new Headers());
  }
}
