package org.loadfc.runtime.exchange;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a format calls one of the shapes, and how it orders the parameters.
 *
 * @param order for each of the format's parameters, its place among those of the language
 */
record ShapeName(String foreign, String shape, List<Integer> order) {
  private static final List<ShapeName> MATLAB =
      table(
          "trimf triangle 012",
          "trapmf trapezoid 0123",
          "gaussmf gauss 10",
          "gauss2mf gauss2 1032",
          "gbellmf bell 012",
          "sigmf sigmoid 01",
          "dsigmf sigmoid_difference 0123",
          "psigmf sigmoid_product 0123",
          "smf s_shape 01",
          "zmf z_shape 01",
          "pimf pi_shape 0123",
          "constant constant 0");

  /** Read but not written: the first two are only in recent MATLAB, the others in fuzzylite. */
  private static final List<ShapeName> MORE_FIS =
      table(
          "linsmf ramp 01",
          "linzmf ramp 10",
          "rampmf ramp 01",
          "rectmf crisp 01",
          "cosinemf cosine 01",
          "spikemf spike 01",
          "concavemf concave 01",
          "binarymf binary 01");

  private static final List<ShapeName> FUZZYLITE =
      table(
          "Triangle triangle 012",
          "Trapezoid trapezoid 0123",
          "Gaussian gauss 01",
          "GaussianProduct gauss2 0123",
          "Bell bell 201",
          "Sigmoid sigmoid 10",
          "SigmoidDifference sigmoid_difference 1023",
          "SigmoidProduct sigmoid_product 1023",
          "SShape s_shape 01",
          "ZShape z_shape 01",
          "PiShape pi_shape 0123",
          "Ramp ramp 01",
          "Rectangle crisp 01",
          "Cosine cosine 01",
          "Spike spike 01",
          "Concave concave 01",
          "Binary binary 01",
          "Constant constant 0");

  /** Its COSINE takes half of the width. */
  private static final List<ShapeName> JFUZZYLOGIC =
      table(
          "TRIAN triangle 012",
          "TRAPE trapezoid 0123",
          "GAUSS gauss 01",
          "GAUSS2 gauss2 0123",
          "GBELL bell 012",
          "SIGM sigmoid 01",
          "DSIGM sigmoid_difference 0123",
          "COSINE cosine 10");

  private static List<ShapeName> table(String... rows) {
    return Arrays.stream(rows)
        .map(row -> List.of(row.split(" ", -1)))
        .map(
            cells ->
                new ShapeName(
                    cells.get(0),
                    cells.get(1),
                    cells.get(2).chars().mapToObj(digit -> digit - '0').toList()))
        .toList();
  }

  private static List<ShapeName> of(Format format) {
    return switch (format) {
      case FIS -> MATLAB;
      case FLL, FCL -> FUZZYLITE;
      case JFUZZYLOGIC_FCL -> JFUZZYLOGIC;
    };
  }

  static Map<String, ShapeName> read(Format format) {
    Map<String, ShapeName> names = new LinkedHashMap<>();
    Stream.concat(of(format).stream(), format == Format.FIS ? MORE_FIS.stream() : Stream.empty())
        .forEach(name -> names.put(name.foreign(), name));
    return names;
  }

  static Optional<ShapeName> written(Format format, String shape) {
    return of(format).stream().filter(name -> name.shape().equals(shape)).findFirst();
  }

  /** The parameters in the order of the language. */
  double[] toOurs(double[] theirs) {
    double[] ours = new double[order.size()];
    for (int place = 0; place < ours.length; place++) {
      ours[order.get(place)] = theirs[place] * unit(place);
    }
    return ours;
  }

  double[] toTheirs(double[] ours) {
    return IntStream.range(0, order.size())
        .mapToDouble(place -> ours[order.get(place)] / unit(place))
        .toArray();
  }

  private double unit(int place) {
    return foreign.equals("COSINE") && place == 0 ? 2 : 1;
  }
}
