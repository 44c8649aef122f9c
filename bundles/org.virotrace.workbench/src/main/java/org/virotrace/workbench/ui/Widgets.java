package org.virotrace.workbench.ui;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.KeyboardFocusManager;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.DefaultCaret;
import javax.swing.text.JTextComponent;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Small parts of views. Swing renders text that begins with an html tag; these never do. */
public final class Widgets {
  private static final int LONG_TIP = 70;
  private static final String LOOK = "Virotrace.look";

  private Widgets() {}

  /** The component, made to show any text literally. Call it before setting the text. */
  public static <T extends @NonNull JComponent> T literal(T component) {
    component.putClientProperty("html.disable", Boolean.TRUE);
    return component;
  }

  /** The component with a FlatLaf style, which follows the theme as a set colour would not. */
  public static <T extends @NonNull JComponent> T styled(T component, String style) {
    component.putClientProperty(FlatClientProperties.STYLE, style);
    return component;
  }

  /** The component with a name, for screen readers and for tests. */
  public static <T extends @NonNull JComponent> T named(T component, String name) {
    component.setName(name);
    component.getAccessibleContext().setAccessibleName(name);
    return component;
  }

  public static JLabel label(String text) {
    JLabel label = literal(new JLabel());
    label.setText(text);
    return label;
  }

  public static JLabel heading(String text) {
    return styled(label(text), "font: bold");
  }

  public static JLabel quiet(String text) {
    return styled(label(text), "foreground: $Virotrace.quiet");
  }

  /** Text that wraps and can be copied. In a MigLayout give it {@code growx, wmin 0}. */
  public static JTextArea paragraph(String text) {
    JTextArea area = new JTextArea();
    // Or else each new text scrolls its view to the text's end.
    DefaultCaret caret = new DefaultCaret();
    caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    area.setCaret(caret);
    area.setText(text);
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setOpaque(false);
    area.setBorder(BorderFactory.createEmptyBorder());
    area.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    area.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    return styled(area, "inactiveBackground: #0000; background: #0000");
  }

  /** A paragraph with an icon before it. */
  public static JPanel note(Icon icon, String text) {
    JPanel panel = new JPanel(new MigLayout("insets 0, fillx", "[]6[grow, fill]", "[top]"));
    panel.setOpaque(false);
    panel.add(new JLabel(icon));
    panel.add(paragraph(text), "wmin 0");
    return panel;
  }

  /** What a view shows when it has nothing to show: why, and what to do. */
  public static JPanel empty(String title, String advice) {
    JPanel panel = new JPanel(new MigLayout("fill, wrap, insets 16", "[center]", "push[]6[]push"));
    panel.add(styled(label(title), "font: bold +2; foreground: $Virotrace.quiet"), "wmin 0");
    JLabel text =
        styled(new JLabel("<html><center>" + escaped(advice)), "foreground: $Virotrace.quiet");
    text.setHorizontalAlignment(SwingConstants.CENTER);
    panel.add(text, "growx, w 0:260:460, h 64!");
    text.setVerticalAlignment(SwingConstants.TOP);
    return panel;
  }

  /** A tool tip that shows the text literally, wrapped if it is long. */
  public static @Nullable String tip(String text) {
    if (text.isBlank()) {
      return null;
    }
    return (text.length() > LONG_TIP ? "<html><body style='width: 320px'>" : "<html>")
        + escaped(text);
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\n", "<br>");
  }

  public static JButton button(String text, Runnable action) {
    JButton button = literal(new JButton());
    button.setText(text);
    button.addActionListener(event -> action.run());
    return named(button, text);
  }

  /** A button without a frame, whose name is also its tool tip. */
  public static JButton toolButton(Icon icon, String name, Runnable action) {
    JButton button = named(new JButton(icon), name);
    button.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    button.setToolTipText(tip(name));
    button.addActionListener(event -> action.run());
    return button;
  }

  public static JMenuItem item(String text, Runnable action) {
    JMenuItem item = literal(new JMenuItem());
    item.setText(text);
    item.addActionListener(event -> action.run());
    return item;
  }

  /** A drop-down list of words. */
  public static JComboBox<String> choice(String name, List<String> words, String chosen) {
    JComboBox<String> box = named(new JComboBox<>(), name);
    box.setRenderer(literal(new DefaultListCellRenderer()));
    words.forEach(box::addItem);
    box.setSelectedItem(chosen);
    box.setMaximumRowCount(16);
    return box;
  }

  /** A scroll pane without a border. */
  public static JScrollPane scroll(JComponent content) {
    return new InnerPane(content);
  }

  /** Makes the content all that the panel shows. */
  public static void fill(JPanel panel, JComponent content) {
    if (panel.getComponentCount() != 1 || panel.getComponent(0) != content) {
      // Content that was kept off screen has missed any change of theme.
      String look = UIManager.getLookAndFeel().getName();
      if (!look.equals(content.getClientProperty(LOOK))) {
        content.putClientProperty(LOOK, look);
        SwingUtilities.updateComponentTreeUI(content);
      }
      panel.removeAll();
      panel.setLayout(new BorderLayout());
      panel.add(content);
      panel.revalidate();
      panel.repaint();
    }
  }

  /** Runs the action on a key, spelt as for {@link KeyStroke}, while the focus is within. */
  public static void onKey(JComponent component, String key, Runnable action) {
    component.registerKeyboardAction(
        event -> action.run(),
        KeyStroke.getKeyStroke(key),
        JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
  }

  /** Runs the action after each change to the field's text. */
  public static void onEdit(JTextComponent field, Runnable action) {
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(@SuppressWarnings("null") DocumentEvent event) {
                action.run();
              }

              @Override
              public void removeUpdate(@SuppressWarnings("null") DocumentEvent event) {
                action.run();
              }

              @Override
              public void changedUpdate(@SuppressWarnings("null") DocumentEvent event) {
                // Only styles changed.
              }
            });
  }

  public static void copy(String text) {
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
  }

  /** A count with its noun: "1 run", "3 runs". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
