package landmarkminer.workbench.window;

import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.Insets;
import java.util.Arrays;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.table.DefaultTableCellRenderer;

/** Small parts that the panels share. */
final class Widgets {
  /** Swing would take a file's name that starts with an HTML tag for a page to show. */
  private static final String NO_HTML = "html.disable";

  private Widgets() {}

  /** It never takes the focus, so the keys go on working after a click on it. */
  static JButton button(String text, String tip, Runnable action) {
    JButton button = new JButton(text);
    button.setName(text);
    button.setToolTipText(tip);
    button.setFocusable(false);
    button.setMargin(new Insets(2, 6, 2, 6));
    button.addActionListener(event -> action.run());
    return button;
  }

  static JLabel plainLabel() {
    JLabel label = new JLabel(" ");
    label.putClientProperty(NO_HTML, true);
    return label;
  }

  static DefaultTableCellRenderer plainCells() {
    DefaultTableCellRenderer cells = new DefaultTableCellRenderer();
    cells.putClientProperty(NO_HTML, true);
    return cells;
  }

  static JPanel row(Component... parts) {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, 4, 2));
    Arrays.stream(parts).forEach(row::add);
    return row;
  }

  /** Text that wraps, for a dialog. */
  static JComponent paragraph(String text) {
    JTextArea area = new JTextArea(text, 0, 46);
    area.setFont(UIManager.getFont("Label.font"));
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setEditable(false);
    area.setFocusable(false);
    area.setOpaque(false);
    area.setSize(area.getPreferredSize().width, 1);
    return area;
  }
}
