package org.virotrace.modeleditor;

import com.formdev.flatlaf.FlatLaf;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.text.BadLocationException;
import javax.swing.text.Element;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.SquiggleUnderlineHighlightPainter;
import org.fife.ui.rsyntaxtextarea.Style;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.fife.ui.rtextarea.Gutter;
import org.fife.ui.rtextarea.RTextScrollPane;
import org.jspecify.annotations.Nullable;
import org.virotrace.model.file.ModelFault;
import org.virotrace.workbench.ui.Glyph;
import org.virotrace.workbench.ui.Widgets;

/** The text of a model, with line numbers, colours and a mark at its fault. */
final class CodePane {
  private final RSyntaxTextArea area = Widgets.named(new RSyntaxTextArea(), "Model text");
  private final RTextScrollPane scroll = new RTextScrollPane(area);
  private final List<Object> squiggles = new ArrayList<>();
  private final JPanel panel;
  private @Nullable ModelFault fault;

  CodePane() {
    ((RSyntaxDocument) area.getDocument()).setSyntaxStyle(new Highlighter());
    area.setTabsEmulated(true);
    area.setTabSize(2);
    area.setAnimateBracketMatching(false);
    area.setShowMatchedBracketPopup(false);
    area.setPopupMenu(null);
    // The text area would take these keys from the window's commands.
    for (String key : List.of("control K", "meta K", "control shift D", "meta shift D")) {
      area.getInputMap().put(KeyStroke.getKeyStroke(key), "none");
    }
    scroll.setIconRowHeaderEnabled(true);
    scroll.setBorder(BorderFactory.createEmptyBorder());
    panel =
        new JPanel(new BorderLayout()) {
          private static final long serialVersionUID = 1L;

          @Override
          public void updateUI() {
            super.updateUI();
            // After the children have been updated too, which would undo the colours.
            SwingUtilities.invokeLater(CodePane.this::applyTheme);
          }
        };
    panel.add(scroll);
    applyTheme();
  }

  JPanel component() {
    return panel;
  }

  RSyntaxTextArea area() {
    return area;
  }

  String text() {
    return area.getText();
  }

  void load(String text) {
    area.setText(text);
    area.setCaretPosition(0);
    area.discardAllEdits();
  }

  /** Marks the fault, which must be of the present text; null clears the mark. */
  void mark(@Nullable ModelFault found) {
    fault = found;
    squiggles.forEach(area.getHighlighter()::removeHighlight);
    squiggles.clear();
    area.removeAllLineHighlights();
    scroll.getGutter().removeAllTrackingIcons();
    if (found == null) {
      return;
    }
    Color red = UIManager.getColor("Actions.Red");
    int start = offsetOf(found);
    Element line = lineOf(found);
    try {
      int end = Math.min(start + found.length(), line.getEndOffset() - 1);
      // What is missing at the end of a line is marked on the last character.
      int from = end > start ? start : Math.max(line.getStartOffset(), start - 1);
      squiggles.add(
          area.getHighlighter()
              .addHighlight(
                  from, Math.max(end, start), new SquiggleUnderlineHighlightPainter(red)));
      int index = area.getLineOfOffset(start);
      area.addLineHighlight(index, new Color(red.getRed(), red.getGreen(), red.getBlue(), 36));
      scroll
          .getGutter()
          .addLineTrackingIcon(index, Glyph.ERROR, Widgets.tip(String.valueOf(found.getMessage())));
    } catch (BadLocationException e) {
      throw new IllegalStateException("The place was taken from this text.", e);
    }
  }

  void goToFault() {
    ModelFault found = fault;
    if (found != null) {
      area.setCaretPosition(offsetOf(found));
      area.requestFocusInWindow();
    }
  }

  private Element lineOf(ModelFault found) {
    Element root = area.getDocument().getDefaultRootElement();
    return root.getElement(Math.min(found.line(), root.getElementCount()) - 1);
  }

  private int offsetOf(ModelFault found) {
    Element line = lineOf(found);
    return Math.min(line.getStartOffset() + found.column() - 1, line.getEndOffset() - 1);
  }

  private void applyTheme() {
    boolean dark = FlatLaf.isLafDark();
    Color ground = plain("TextArea.background");
    Color ink = plain("TextArea.foreground");
    Color quiet = new Color(dark ? 0x9DA3AB : 0x646B73);
    Font font = new Font(Font.MONOSPACED, Font.PLAIN, UIManager.getFont("Label.font").getSize());
    area.setFont(font);
    area.setBackground(ground);
    area.setForeground(ink);
    area.setCaretColor(ink);
    area.setSelectionColor(new Color(dark ? 0x2F5480 : 0xC4DCF7));
    area.setCurrentLineHighlightColor(new Color(128, 128, 128, 24));
    area.setMatchedBracketBGColor(new Color(128, 128, 128, 80));
    area.setMatchedBracketBorderColor(null);
    Map.of(
            TokenTypes.COMMENT_EOL, quiet,
            TokenTypes.ANNOTATION, quiet,
            TokenTypes.SEPARATOR, ink,
            TokenTypes.RESERVED_WORD, new Color(dark ? 0x7DB8F5 : 0x0050A8),
            TokenTypes.FUNCTION, new Color(dark ? 0xD5A3F0 : 0x7A2FA8),
            TokenTypes.LITERAL_NUMBER_FLOAT, new Color(dark ? 0xF0B070 : 0xA34A00),
            TokenTypes.LITERAL_STRING_DOUBLE_QUOTE, new Color(dark ? 0x8FD0A0 : 0x0A6E3C))
        .forEach((type, colour) -> area.getSyntaxScheme().setStyle(type, new Style(colour)));
    area.setSyntaxScheme(area.getSyntaxScheme());
    Gutter gutter = scroll.getGutter();
    gutter.setBackground(ground);
    gutter.setIconRowHeaderInheritsGutterBackground(true);
    gutter.setBorderColor(plain("Component.borderColor"));
    gutter.setLineNumberColor(quiet);
    gutter.setLineNumberFont(font);
  }

  /** A copy that a change of theme does not replace on its own. */
  private static Color plain(String key) {
    return new Color(UIManager.getColor(key).getRGB());
  }
}
