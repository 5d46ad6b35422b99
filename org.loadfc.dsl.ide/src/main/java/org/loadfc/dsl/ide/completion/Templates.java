package org.loadfc.dsl.ide.completion;

import java.util.List;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EClass;
import org.loadfc.dsl.fuzzy.Definition;
import org.loadfc.dsl.fuzzy.FuzzyPackage.Literals;
import org.loadfc.dsl.fuzzy.VariableDef;
import org.loadfc.dsl.scoping.Members;
import org.loadfc.dsl.syntax.GrammarWalk.Option;
import org.loadfc.dsl.syntax.Names;

/** Whole definitions and clauses, with placeholders. */
final class Templates {
  /** It is offered wherever a rule of the grammar may begin with its first word. */
  private record Template(String rule, String label, String detail, String pattern) {}

  private static final List<Template> ALL =
      List.of(
          new Template(
              "CalendarDef",
              "calendar",
              "a zone and its holidays",
              """
              calendar ${Local} {
                  zone "${Europe/Berlin}"
                  holidays public("${DE}")
              }\
              """),
          new Template(
              "DataDef",
              "data",
              "a file and its columns",
              """
              data ${Grid} from "${grid.csv}" {
                  step ${1 hour}
                  measured ${load}
              }\
              """),
          new Template(
              "SeriesDef",
              "series",
              "a named expression",
              "series ${yesterday} = ${lag(Grid.load, 1 day)}"),
          new Template(
              "FuzzyDef",
              "fuzzy learned",
              "a system that learns its rules",
              """
              fuzzy ${Learned} {
                  input ${hour} = ${hour_of_day()} { ${5 gauss} }
                  input ${history} = ${lag(Grid.load, 1 day)} { ${5 gauss} }
                  output ${load} = ${Grid.load} { ${5 gauss} }
                  learn wang_mendel()
              }\
              """),
          new Template(
              "FuzzyDef",
              "fuzzy written",
              "a system with rules of your own",
              """
              fuzzy ${Written} {
                  input x in ${0..1} { low, high = triangle }
                  output y in ${0..1} { low, high = triangle }
                  rules {
                      if x is low then y is ${high}
                      if x is high then y is ${low}
                  }
              }\
              """),
          new Template(
              "MethodDef",
              "model",
              "another method",
              """
              model ${Linear} = ${regression()} {
                  input ${history} = ${lag(Grid.load, 1 day)}
                  output ${load} = ${Grid.load}
              }\
              """),
          new Template(
              "ForecastDef",
              "forecast",
              "a day ahead, every day",
              """
              forecast ${DayAhead} {
                  predict ${Grid.load} with ${seasonal_naive(1 week)}
                  issue daily at ${00:00} for ${1 day}
                  test last ${3 months}
              }\
              """),
          new Template(
              "HolidayDef",
              "holiday",
              "a date in every year",
              "holiday ${NewYear} = gregorian(${1}, ${1})"),
          new Template(
              "BandDef", "band", "a part of the day", "band ${peak} = hours(${17}, ${21})"),
          new Template(
              "ColumnDef",
              "measured",
              "a column under another name",
              "measured ${demand} from \"${Demand}\" unit \"${MW}\""),
          new Template(
              "InputDef", "input", "bound to a series", "input ${name} = ${hour_of_day()}"),
          new Template("RulesClause", "rules", "a block of rules", "rules {\n    ${}\n}"),
          new Template(
              "ForecastClause", "issue", "a schedule", "issue ${daily} at ${00:00} for ${1 day}"),
          new Template("ForecastClause", "intervals", "two levels", "intervals ${80}%, ${95}%"),
          new Template("ForecastClause", "expect", "a limit on a score", "expect ${mape} < ${5%}"));

  private Templates() {}

  static void propose(Option option, Cursor cursor, Proposals proposals) {
    for (Template template : ALL) {
      if (option.owner().equals(template.rule())
          && template.pattern().startsWith(option.symbol() + " ")) {
        proposals.template(template.label(), template.detail(), template.pattern());
      }
    }
    if (option.owner().equals("RuleDef")) {
      cursor
          .definition()
          .ifPresent(
              system ->
                  proposals.template(
                      "if ... then",
                      "a rule over all variables",
                      "if "
                          + clauses(system, Literals.INPUT_DEF)
                          + " then "
                          + clauses(system, Literals.OUTPUT_DEF)));
    }
  }

  private static String clauses(Definition system, EClass kind) {
    StringJoiner clauses = new StringJoiner(" and ").setEmptyValue("${variable} is ${term}");
    Members.of(system, kind)
        .forEach(
            (name, variable) ->
                Members.terms((VariableDef) variable).keySet().stream()
                    .findFirst()
                    .ifPresent(
                        term ->
                            clauses.add(Names.write(name) + " is ${" + Names.write(term) + "}")));
    return clauses.toString();
  }
}
