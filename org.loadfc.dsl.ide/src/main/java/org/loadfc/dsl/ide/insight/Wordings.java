package org.loadfc.dsl.ide.insight;

import java.util.List;
import java.util.stream.Stream;
import org.loadfc.dsl.fuzzy.EntryCall;
import org.loadfc.dsl.fuzzy.TermCount;
import org.loadfc.dsl.fuzzy.TermDef;
import org.loadfc.dsl.fuzzy.TermGroup;
import org.loadfc.runtime.catalogue.Entry;
import org.loadfc.runtime.catalogue.Parameter;
import org.loadfc.runtime.catalogue.Type;
import org.loadfc.runtime.problem.ExprText;
import org.loadfc.runtime.spec.Expr;

/** How the catalogue is explained, in hovers and beside proposals. */
public final class Wordings {
  private Wordings() {}

  /** Its description, then a line for each parameter. */
  public static List<String> explain(Entry entry) {
    return Stream.concat(
            Stream.of(entry.description()), entry.parameters().stream().map(Wordings::explain))
        .toList();
  }

  public static String explain(Parameter parameter) {
    return parameter.name()
        + ": "
        + parameter.description()
        + " ("
        + parameter.type().describe()
        + ")";
  }

  public static String withDefault(Parameter parameter) {
    Expr preset = parameter.preset();
    return preset == null ? parameter.name() : parameter.name() + ": " + ExprText.of(preset);
  }

  /** The bare words that a type takes. */
  public static List<String> words(Type type) {
    if (type instanceof Type.Either either) {
      return Stream.concat(Stream.of(either.word()), words(either.type()).stream()).toList();
    }
    return type instanceof Type.Choice choice ? choice.words() : List.of();
  }

  /** The call that gives a term its shape. */
  public static EntryCall shape(TermDef term) {
    return term instanceof TermCount count
        ? count.getCall()
        : ((TermGroup) term.eContainer()).getCall();
  }
}
