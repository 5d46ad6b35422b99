package org.loadfc.dsl.ui.site.tour;

import java.net.URL;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.ui.browser.AbstractWebBrowser;
import org.eclipse.ui.browser.AbstractWorkbenchBrowserSupport;
import org.eclipse.ui.browser.IWebBrowser;

/** Stands for the user's own browser, so that the tours start none. */
public final class OutsideBrowser extends AbstractWorkbenchBrowserSupport {
  static final List<URL> OPENED = new CopyOnWriteArrayList<>();

  @Override
  public IWebBrowser createBrowser(int style, String id, String name, String tooltip) {
    return createBrowser(id);
  }

  @Override
  public IWebBrowser createBrowser(String id) {
    return new AbstractWebBrowser(id) {
      @Override
      public void openURL(URL url) {
        OPENED.add(url);
      }
    };
  }
}
