package org.loadfc.runtime.exchange;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.loadfc.runtime.fuzzy.Defuzzification;
import org.loadfc.runtime.fuzzy.Inference.Conorm;
import org.loadfc.runtime.fuzzy.Inference.Norm;

/** What each format calls the norms, the conorms and the ways to defuzzify. */
final class Operators {
  // Columns go as in Format. The first of several names is the one that is written.
  private static final List<Row<Norm>> NORMS =
      List.of(
          new Row<>(Norm.MIN, "min Minimum MIN MIN"),
          new Row<>(Norm.PRODUCT, "prod,algebraic_product AlgebraicProduct PROD PROD"),
          new Row<>(Norm.BOUNDED_DIFFERENCE, "bounded_difference BoundedDifference BDIF BDIF"),
          new Row<>(Norm.DRASTIC_PRODUCT, "drastic_product DrasticProduct DPROD DMIN"),
          new Row<>(Norm.EINSTEIN_PRODUCT, "einstein_product EinsteinProduct EPROD -"),
          new Row<>(Norm.HAMACHER_PRODUCT, "hamacher_product HamacherProduct HPROD HAMACHER"),
          new Row<>(Norm.NILPOTENT_MIN, "nilpotent_minimum NilpotentMinimum NMIN NIPMIN"));

  // Both fuzzylite and jFuzzyLogic normalise two degrees at a time, which is the bounded sum.
  private static final List<Row<Conorm>> CONORMS =
      List.of(
          new Row<>(Conorm.MAX, "max Maximum MAX MAX"),
          new Row<>(Conorm.PROBOR, "probor,algebraic_sum AlgebraicSum ASUM ASUM,PROBOR"),
          new Row<>(
              Conorm.BOUNDED_SUM,
              "bounded_sum,normalized_sum BoundedSum,NormalizedSum BSUM,NSUM BSUM,NSUM"),
          new Row<>(Conorm.DRASTIC_SUM, "drastic_sum DrasticSum DSUM DMAX"),
          new Row<>(Conorm.EINSTEIN_SUM, "einstein_sum EinsteinSum ESUM EINSTEIN"),
          new Row<>(Conorm.HAMACHER_SUM, "hamacher_sum HamacherSum HSUM -"),
          new Row<>(Conorm.NILPOTENT_MAX, "nilpotent_maximum NilpotentMaximum NMAX NIPMAX"),
          new Row<>(Conorm.SUM, "sum UnboundedSum UnboundedSum SUM"));

  private static final List<Row<Defuzzification>> METHODS =
      List.of(
          new Row<>(Defuzzification.CENTROID, "centroid Centroid COG COG"),
          new Row<>(Defuzzification.BISECTOR, "bisector Bisector COA COA"),
          new Row<>(Defuzzification.SMALLEST_OF_MAXIMA, "som SmallestOfMaximum LM LM"),
          new Row<>(Defuzzification.LARGEST_OF_MAXIMA, "lom LargestOfMaximum RM RM"),
          new Row<>(Defuzzification.MEAN_OF_MAXIMA, "mom - - MM"),
          new Row<>(Defuzzification.FIRST_PLATEAU, "- MeanOfMaximum MM -"),
          new Row<>(Defuzzification.WEIGHTED_AVERAGE, "wtaver WeightedAverage COGS COGS,COGF"),
          new Row<>(Defuzzification.WEIGHTED_SUM, "wtsum WeightedSum COGSS -"));

  private record Row<T>(T meaning, String columns) {
    Stream<String> names(Format format) {
      String cell = List.of(columns.split(" ", -1)).get(List.of(Format.values()).indexOf(format));
      return cell.equals("-") ? Stream.empty() : Arrays.stream(cell.split(",", -1));
    }
  }

  private Operators() {}

  static Map<String, Norm> norms(Format format) {
    return byName(NORMS, format);
  }

  /** The ways to say "or", which the plain sum is not. */
  static Map<String, Conorm> conorms(Format format) {
    Map<String, Conorm> names = aggregates(format);
    names.values().remove(Conorm.SUM);
    return names;
  }

  static Map<String, Conorm> aggregates(Format format) {
    return byName(CONORMS, format);
  }

  static Map<String, Defuzzification> methods(Format format) {
    return byName(METHODS, format);
  }

  /** Either dialect of FCL is read with the words of the other too, and with those of FLL. */
  private static <T> Map<String, T> byName(List<Row<T>> rows, Format format) {
    Map<String, T> names = new LinkedHashMap<>();
    for (Format column :
        format == Format.FIS || format == Format.FLL
            ? List.of(format)
            : List.of(format, Format.FCL, Format.JFUZZYLOGIC_FCL, Format.FLL)) {
      rows.forEach(
          row -> row.names(column).forEach(name -> names.putIfAbsent(name, row.meaning())));
    }
    return names;
  }

  /** The name that is written; empty if the format has none. */
  static Optional<String> name(Enum<?> meaning, Format format) {
    return Stream.of(NORMS, CONORMS, METHODS)
        .flatMap(List::stream)
        .filter(row -> row.meaning().equals(meaning))
        .flatMap(row -> row.names(format))
        .findFirst();
  }

  /** The conorm that jFuzzyLogic sets together with a norm. */
  static Conorm partner(Norm norm) {
    return norm == Norm.HAMACHER_PRODUCT ? Conorm.EINSTEIN_SUM : norm.dual();
  }

  /** The word of the language. */
  static String word(Enum<?> meaning) {
    return meaning.name().toLowerCase(Locale.ROOT);
  }
}
