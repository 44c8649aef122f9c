package org.virotrace.workbench.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.WindowConstants;
import javax.swing.filechooser.FileNameExtensionFilter;
import net.miginfocom.swing.MigLayout;
import org.virotrace.api.InputException;

/** Questions and file choosers. Call them on the event thread. */
public final class Dialogs {
  private static Path folder = Path.of("").toAbsolutePath();

  private Dialogs() {}

  /** Asks before an action, which the verb names. Cancel is the default. */
  public static boolean confirm(JFrame owner, String title, String text, String verb) {
    Object[] options = {verb, "Cancel"};
    return JOptionPane.showOptionDialog(
            owner,
            wrapped(text),
            title,
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.PLAIN_MESSAGE,
            null,
            options,
            options[1])
        == 0;
  }

  /**
   * Asks for values in fields, each labelled by its name, until the action takes them or the user
   * cancels.
   *
   * @param action whose {@link InputException} is shown in place of the text
   */
  public static void form(
      JFrame owner,
      String title,
      String text,
      String verb,
      List<JComponent> fields,
      Runnable action) {
    Object[] options = {verb, "Cancel"};
    for (String shown = text; ; ) {
      JPanel panel = new JPanel(new MigLayout("insets 0, wrap 2, fillx", "[][grow, fill]"));
      panel.add(wrapped(shown), "span");
      for (JComponent field : fields) {
        panel.add(Widgets.label(field instanceof JCheckBox ? "" : field.getName()));
        panel.add(field);
      }
      JOptionPane pane =
          new JOptionPane(
              panel, JOptionPane.PLAIN_MESSAGE, JOptionPane.DEFAULT_OPTION, null, options, verb) {
            private static final long serialVersionUID = 1L;

            @Override
            public void selectInitialValue() {
              super.selectInitialValue();
              fields.get(0).requestFocusInWindow();
            }
          };
      JDialog dialog = pane.createDialog(owner, title);
      dialog.setVisible(true);
      dialog.dispose();
      try {
        if (verb.equals(pane.getValue())) {
          action.run();
        }
        return;
      } catch (InputException e) {
        shown = String.valueOf(e.getMessage());
      }
    }
  }

  /**
   * Shows a dialog that does not block, with the keyboard in it; its owner gets the keyboard back.
   */
  public static void present(JDialog dialog) {
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    Widgets.onKey(dialog.getRootPane(), "ESCAPE", dialog::dispose);
    Keyboard.lendTo(dialog);
    dialog.setLocationRelativeTo(dialog.getOwner());
    dialog.setVisible(true);
  }

  public static void inform(JFrame owner, String title, String text) {
    JOptionPane.showMessageDialog(owner, wrapped(text), title, JOptionPane.PLAIN_MESSAGE);
  }

  private static JComponent wrapped(String text) {
    JTextArea area = Widgets.paragraph(text);
    area.setFocusable(false);
    // Wrapped text knows its height only once it has a width.
    area.setSize(UIScale.scale(460), Short.MAX_VALUE);
    JScrollPane pane = Widgets.scroll(area);
    pane.setPreferredSize(
        new Dimension(
            UIScale.scale(480), Math.min(area.getPreferredSize().height + 4, UIScale.scale(420))));
    return pane;
  }

  /** Files to read; none if the user cancels. With no endings, all files are listed. */
  public static List<Path> open(JFrame owner, String title, String... endings) {
    JFileChooser chooser = chooser(title);
    chooser.setMultiSelectionEnabled(true);
    if (endings.length > 0) {
      chooser.setFileFilter(
          new FileNameExtensionFilter("*." + String.join(", *.", endings), endings));
    }
    if (chooser.showOpenDialog(owner) != JFileChooser.APPROVE_OPTION) {
      return List.of();
    }
    Keyboard.awaitReturn(owner);
    folder = chooser.getCurrentDirectory().toPath();
    return Arrays.stream(chooser.getSelectedFiles()).map(File::toPath).toList();
  }

  /** A file to write, with this ending. An existing one is returned only if the user agrees. */
  public static Optional<Path> save(JFrame owner, String title, String name, String ending) {
    JFileChooser chooser = chooser(title);
    chooser.setFileFilter(new FileNameExtensionFilter("*." + ending, ending));
    chooser.setSelectedFile(
        new File(name.replaceAll("[^\\p{Alnum}_]+", "-").replaceAll("^-|-$", "") + "." + ending));
    while (chooser.showSaveDialog(owner) == JFileChooser.APPROVE_OPTION) {
      folder = chooser.getCurrentDirectory().toPath();
      String typed = chooser.getSelectedFile().getPath();
      Path file =
          Path.of(
              typed.toLowerCase(Locale.ROOT).endsWith("." + ending) ? typed : typed + "." + ending);
      if (!Files.exists(file)
          || confirm(owner, "Replace the file?", file + " exists already.", "Replace")) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  private static JFileChooser chooser(String title) {
    JFileChooser chooser = new JFileChooser(folder.toFile());
    chooser.setDialogTitle(title);
    chooser.setPreferredSize(UIScale.scale(new Dimension(720, 460)));
    return chooser;
  }
}
