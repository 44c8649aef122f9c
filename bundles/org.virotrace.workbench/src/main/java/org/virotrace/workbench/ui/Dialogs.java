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
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.filechooser.FileNameExtensionFilter;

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
