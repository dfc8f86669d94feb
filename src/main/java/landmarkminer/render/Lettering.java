package landmarkminer.render;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Turns text into outlines in the system's font. Java2D throws on a server that has no fonts, as
 * many cluster nodes do, so there block capitals of our own stand in.
 */
final class Lettering {
  private static final int SIZE = 12;
  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);

  private static final String BLOCK_CHARACTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ.,:;-_()/ ?";

  /** Five octal digits for each character: its rows from the top, three blocks wide. */
  private static final String BLOCK_ROWS =
      "75557 26227 71747 71317 55711 74717 74757 71122 75757 75717 25755 65656 34443 65556 74647 "
          + "74644 34553 55755 72227 11152 55655 44447 57755 65555 25552 65644 25563 65655 34216 "
          + "72222 55557 55552 55775 55255 55222 71247 00002 00024 02020 02024 00700 00007 12221 "
          + "42224 11244 00000 61202";

  private static final int BLOCK = 2;

  private final @Nullable Font font;

  private Lettering(@Nullable Font font) {
    this.font = font;
  }

  static Lettering best() {
    try {
      Lettering system = new Lettering(new Font(Font.SANS_SERIF, Font.PLAIN, SIZE));
      return system.outline("0").getBounds2D().isEmpty() ? blocks() : system;
    } catch (RuntimeException | LinkageError | InternalError noFonts) {
      return blocks();
    }
  }

  static Lettering blocks() {
    return new Lettering(null);
  }

  /** The text, with its baseline starting at the origin. */
  Shape outline(String text) {
    if (font != null) {
      return font.createGlyphVector(CONTEXT, text).getOutline();
    }
    Path2D outline = new Path2D.Double();
    String capitals = text.toUpperCase(Locale.ROOT);
    for (int i = 0; i < capitals.length(); i++) {
      int known = BLOCK_CHARACTERS.indexOf(capitals.charAt(i));
      int first = 6 * (known < 0 ? BLOCK_CHARACTERS.indexOf('?') : known);
      for (int row = 0; row < 5; row++) {
        for (int column = 0; column < 3; column++) {
          if (((BLOCK_ROWS.charAt(first + row) - '0') & (4 >> column)) != 0) {
            outline.append(
                new Rectangle2D.Double(BLOCK * (4 * i + column), BLOCK * (row - 5), BLOCK, BLOCK),
                false);
          }
        }
      }
    }
    return outline;
  }
}
