package org.loadfc.dsl.ui.editor;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.loadfc.dsl.ide.result.Token;
import org.loadfc.dsl.ui.Plugin;

/** The colours of tokens. They go by the editor's background, and so suit any theme. */
public final class Palette {
  private Palette() {}

  public static boolean isDark(Color background) {
    return 0.299 * background.getRed()
            + 0.587 * background.getGreen()
            + 0.114 * background.getBlue()
        < 128;
  }

  static Map<Token.Kind, TextAttribute> on(Color background) {
    ColorRegistry colours =
        PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    String prefix = Plugin.ID + (isDark(background) ? ".dark." : ".light.");
    Map<Token.Kind, TextAttribute> styles = new EnumMap<>(Token.Kind.class);
    for (Token.Kind kind : Token.Kind.values()) {
      int style =
          switch (kind) {
            case KEYWORD -> SWT.BOLD;
            case TERM -> SWT.ITALIC;
            default -> SWT.NORMAL;
          };
      styles.put(
          kind,
          new TextAttribute(
              colours.get(prefix + kind.name().toLowerCase(Locale.ROOT)), null, style));
    }
    return styles;
  }
}
