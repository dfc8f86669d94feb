package landmarkminer.workbench.window;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import landmarkminer.workbench.Autosave;
import landmarkminer.workbench.Guidance;
import landmarkminer.workbench.Messages;
import landmarkminer.workbench.Workbench;

/** The foot of the window: messages, progress, and whether all is saved. */
@SuppressWarnings("serial")
final class StatusLine extends JPanel {
  private static final Color ALARM = new Color(0xb00020);
  private static final Color WARNING = new Color(0xa05000);

  private final Workbench workbench;
  private final Guidance guidance;
  private final JLabel status = Widgets.plainLabel();
  private final JLabel message = Widgets.plainLabel();
  private final JLabel saved = Widgets.plainLabel();
  private final JButton elsewhere;
  private final JButton warnings;

  StatusLine(Workbench workbench, Dialogs dialogs) {
    super(new BorderLayout(12, 0));
    this.workbench = workbench;
    guidance = new Guidance(workbench);
    status.setName("status");
    message.setName("message");
    saved.setName("saved");
    elsewhere =
        Widgets.button("Save elsewhere...", "Goes on in another folder", dialogs::saveElsewhere);
    warnings =
        Widgets.button(
            "Warnings...",
            "All warnings so far, in full",
            () -> dialogs.inform("Warnings", String.join("\n\n", workbench.messages.warnings())));
    JPanel lines = new JPanel(new GridLayout(2, 1));
    lines.add(message);
    lines.add(status);
    JPanel right = new JPanel(new FlowLayout(FlowLayout.RIGHT, 6, 4));
    Stream.of(saved, elsewhere, warnings).forEach(right::add);
    // A fixed height, or the picture would jump when a button appears.
    setPreferredSize(new Dimension(1, 2 * status.getPreferredSize().height + 10));
    setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 0));
    add(lines, BorderLayout.CENTER);
    add(right, BorderLayout.EAST);
  }

  void refresh() {
    Autosave autosave = workbench.autosave;
    Messages messages = workbench.messages;
    boolean failed = !autosave.failure().isEmpty();
    status.setText(guidance.status());
    message.setText(failed ? autosave.failure() : messages.latest());
    message.setForeground(failed ? ALARM : messages.isWarning() ? WARNING : status.getForeground());
    saved.setText(failed ? "NOT SAVED" : autosave.isSaved() ? "saved" : "saving...");
    saved.setForeground(failed ? ALARM : status.getForeground());
    saved.setToolTipText("The study is in " + autosave.folder());
    elsewhere.setVisible(failed);
    warnings.setVisible(!messages.warnings().isEmpty());
  }
}
