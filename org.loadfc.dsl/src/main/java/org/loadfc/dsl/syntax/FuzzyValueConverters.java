package org.loadfc.dsl.syntax;

import com.google.inject.Singleton;
import java.util.function.UnaryOperator;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractNullSafeConverter;
import org.eclipse.xtext.nodemodel.INode;

/** Takes the quotes off names and texts, and puts them back. */
@Singleton
public class FuzzyValueConverters extends AbstractDeclarativeValueConverterService {
  @ValueConverter(rule = "Name")
  public IValueConverter<String> name() {
    return converter(Names::read, Names::write);
  }

  @ValueConverter(rule = "AnyName")
  public IValueConverter<String> anyName() {
    return name();
  }

  @ValueConverter(rule = "SignedNumber")
  public IValueConverter<String> signedNumber() {
    return converter(token -> token.replace(" ", ""), number -> number);
  }

  @ValueConverter(rule = "STRING")
  public IValueConverter<String> text() {
    return converter(Names::unquote, Names::quote);
  }

  private static IValueConverter<String> converter(
      UnaryOperator<String> read, UnaryOperator<String> write) {
    return new AbstractNullSafeConverter<>() {
      @Override
      protected String internalToValue(String token, INode node) {
        return read.apply(token);
      }

      @Override
      protected String internalToString(String value) {
        return write.apply(value);
      }
    };
  }
}
