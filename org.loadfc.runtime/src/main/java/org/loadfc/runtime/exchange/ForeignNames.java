package org.loadfc.runtime.exchange;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Fits names to the rules of a format, and keeps them apart. */
final class ForeignNames {
  /** The words of fuzzylite's rules, its functions, and the words that end a statement of FCL. */
  private static final String FUZZYLITE =
      "if then is and or with not very somewhat extremely seldom any nan inf abs fabs acos asin"
          + " atan atan2 ceil cos cosh exp floor log log10 log1p sin sinh sqrt tan tanh acosh asinh"
          + " atanh pow fmod round min max gt ge eq neq le lt";

  private static final String FCL =
      "accu act default defuzzify enabled end_defuzzify end_function_block end_fuzzify"
          + " end_ruleblock end_var function function_block fuzzify method option range rule"
          + " ruleblock term var var_input var_output";
  private static final String JFUZZYLOGIC =
      "asum bdif bsum coa cog cogf cogs cosine dmax dmin dsigm einstein gauss gauss2 gbell hamacher"
          + " lm ln mm nc nipmax nipmin nsum probor prod real rm sigm singletons sum trape trian";

  private final Format format;
  private final Set<String> reserved;
  private final UniqueNames names = new UniqueNames();

  ForeignNames(Format format) {
    this.format = format;
    String words =
        switch (format) {
          case FIS -> "";
          case FLL -> FUZZYLITE;
          case FCL -> FUZZYLITE + " " + FCL;
          case JFUZZYLOGIC_FCL -> FUZZYLITE + " " + FCL + " " + JFUZZYLOGIC;
        };
    this.reserved = Set.copyOf(List.of(words.split(" ", -1)));
  }

  /** The name itself if it is allowed; else as much of it as is, or failing that the stand-in. */
  String fit(String name, String standIn) {
    if (format == Format.FIS) {
      // Octave splits a line at these signs, and MATLAB runs it as code.
      return names.claim(name.replaceAll("['\":=,\\[\\]%#\\s]+", "_"));
    }
    String ascii = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    String plain =
        ascii.matches("\\w+") ? ascii : ascii.replaceAll("\\W+", "_").replaceAll("^_|_$", "");
    if (!plain.matches("[A-Za-z].*")) {
      plain = plain.matches("_*") ? standIn : standIn.substring(0, 1) + "_" + plain;
    }
    return names.claim(reserved.contains(plain.toLowerCase(Locale.ROOT)) ? plain + "_" : plain);
  }
}
