package landmarkminer.workbench.window;

import java.awt.BorderLayout;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import landmarkminer.geometry.Point;
import landmarkminer.pipeline.Accuracy;
import landmarkminer.study.Status;
import landmarkminer.workbench.Editor;
import landmarkminer.workbench.SchemeEdits;
import landmarkminer.workbench.Session;
import landmarkminer.workbench.Workbench;
import org.jspecify.annotations.Nullable;

/** The landmarks, each with its state in the specimen on screen and the error to expect of it. */
@SuppressWarnings("serial")
final class SchemePanel extends JPanel {
  static final String NAME = "landmarks";

  private static final String[] COLUMNS = {"", "Landmark", "Here", "Error"};

  private final Workbench workbench;
  private final Session session;
  private final Rows rows = new Rows();
  private final JTable table;
  private final List<JButton> forSelected = new ArrayList<>();
  private List<String> labels = Collections.emptyList();
  private boolean isUpdating;

  SchemePanel(Workbench workbench, Dialogs dialogs) {
    super(new BorderLayout(0, 2));
    this.workbench = workbench;
    session = workbench.session;
    table = new JTable(rows);
    table.setName(NAME);
    table.setFocusable(false);
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.getTableHeader().setReorderingAllowed(false);
    table.setDefaultRenderer(Object.class, Widgets.plainCells());
    table.getColumnModel().getColumn(0).setCellRenderer(new MarkerCell());
    table.getColumnModel().getColumn(0).setMaxWidth(22);
    table.setRowHeight(Math.max(table.getRowHeight(), 18));
    table
        .getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (!isUpdating && table.getSelectedRow() >= 0) {
                session.select(session.image(), labels.get(table.getSelectedRow()));
              }
            });
    table.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2 && table.rowAtPoint(event.getPoint()) >= 0) {
              dialogs.renameLandmark();
            }
          }
        });
    forSelected.add(
        Widgets.button("Name...", "Renames the selected landmark", dialogs::renameLandmark));
    forSelected.add(
        Widgets.button("Colour...", "Gives it another colour", dialogs::recolourLandmark));
    forSelected.add(
        Widgets.button(
            "Remove",
            "Removes it from all specimens",
            () -> session.edit(study -> SchemeEdits.without(study, session.label()))));
    forSelected.add(Widgets.button("Up", "Moves it up in the order", () -> move(-1)));
    forSelected.add(Widgets.button("Down", "Moves it down in the order", () -> move(1)));
    JPanel buttons = new JPanel(new GridLayout(2, 3, 2, 2));
    forSelected.forEach(buttons::add);
    buttons.add(
        Widgets.button(
            "Add",
            "Each click on the picture adds a landmark",
            () -> workbench.editor.use(Editor.Tool.ADD)));
    add(new JScrollPane(table), BorderLayout.CENTER);
    add(buttons, BorderLayout.SOUTH);
  }

  void refresh() {
    isUpdating = true;
    if (!labels.equals(session.study().scheme().labels())) {
      labels = session.study().scheme().labels();
      rows.fireTableDataChanged();
    }
    int row = labels.indexOf(session.label());
    if (row >= 0 && row != table.getSelectedRow()) {
      table.setRowSelectionInterval(row, row);
      table.scrollRectToVisible(table.getCellRect(row, 0, true));
    }
    isUpdating = false;
    forSelected.forEach(button -> button.setEnabled(row >= 0));
    table.repaint();
  }

  private void move(int places) {
    session.edit(study -> SchemeEdits.moved(study, session.label(), places));
  }

  private final class Rows extends AbstractTableModel {
    @Override
    public int getRowCount() {
      return labels.size();
    }

    @Override
    public int getColumnCount() {
      return COLUMNS.length;
    }

    @Override
    public String getColumnName(int column) {
      return COLUMNS[column];
    }

    @Override
    public Object getValueAt(int row, int column) {
      String label = labels.get(row);
      if (column < 2) {
        return label;
      }
      if (column == 2) {
        Status status = session.specimen().landmark(label).status();
        return status == Status.UNKNOWN ? "" : status.name().toLowerCase(Locale.ROOT);
      }
      Accuracy accuracy = workbench.learner.accuracy();
      return accuracy == null || !accuracy.labels().contains(label)
          ? ""
          : String.format(Locale.ROOT, "%.1f px", accuracy.of(label).meanPixels());
    }
  }

  /** The landmark's marker, as on the picture. */
  private final class MarkerCell extends DefaultTableCellRenderer {
    private String label = "";

    @Override
    protected void setValue(@Nullable Object value) {
      label = String.valueOf(value);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      super.paintComponent(graphics);
      Graphics2D g = Markers.smooth(graphics);
      Markers.draw(
          g,
          session.specimen().landmark(label).status(),
          new Point(getWidth() / 2.0, getHeight() / 2.0),
          Markers.colourOf(session.study().scheme(), label),
          false);
      g.dispose();
    }
  }
}
