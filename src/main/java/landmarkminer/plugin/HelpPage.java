package landmarkminer.plugin;

import landmarkminer.commands.Declaration;
import landmarkminer.commands.MinerCommand;
import landmarkminer.commands.Option;

/**
 * The page behind a dialog's Help button, made from the declarations so that it needs no network.
 */
final class HelpPage {
  /** Swing does not wrap a page's text unless the page states a width. */
  private static final int WIDTH = 520;

  private HelpPage() {}

  static String of(Declaration declaration) {
    StringBuilder page = new StringBuilder("<html><body style='width:" + WIDTH + "px'>");
    page.append("<h2>").append(escaped(declaration.title())).append("</h2>");
    page.append("<p>").append(escaped(declaration.usage().summary())).append("</p><dl>");
    MinerCommand defaults = declaration.create();
    for (Option option : declaration.options()) {
      page.append("<dt><b>").append(escaped(option.label())).append("</b> (in a macro: <tt>");
      page.append(option.key()).append('=').append(escaped(option.get(defaults)));
      page.append("</tt>)</dt><dd>").append(escaped(option.description())).append("</dd>");
    }
    return page.append("</dl></body></html>").toString();
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
