package org.virotrace.workbench.shell;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.UIManager;

/** The light and the dark look. */
enum Theme {
  LIGHT("#ffffff", "#f3f4f6", "#59616b", "#fdecea"),
  DARK("#26282c", "#33363b", "#a3aab3", "#553034");

  private final String ground;
  private final String chrome;
  private final String quiet;
  private final String alarm;

  Theme(String ground, String chrome, String quiet, String alarm) {
    this.ground = ground;
    this.chrome = chrome;
    this.quiet = quiet;
    this.alarm = alarm;
  }

  void apply() {
    Map<String, String> defaults = new HashMap<>();
    defaults.put("@background", ground);
    defaults.put("@componentBackground", this == DARK ? chrome : ground);
    defaults.put("@foreground", this == DARK ? "#dfe1e5" : "#1b1f24");
    defaults.put("@accentColor", this == DARK ? "#3d85c6" : "#0072b2");
    defaults.put("@disabledForeground", this == DARK ? "#767c85" : "#969ca5");
    defaults.put("Virotrace.chrome", chrome);
    defaults.put("Virotrace.quiet", quiet);
    defaults.put("Virotrace.alarm", alarm);
    defaults.put("Actions.Red", this == DARK ? "#f58a8a" : "#c9303e");
    defaults.put("Actions.Green", this == DARK ? "#6cc07a" : "#3d9450");
    defaults.put("TextField.placeholderForeground", quiet);
    for (String part : List.of("MenuBar", "ToolBar", "TabbedPane", "SplitPane", "TableHeader")) {
      defaults.put(part + ".background", chrome);
    }
    for (String part : List.of("Table", "Tree", "List")) {
      defaults.put(part + ".background", ground);
      // Soft enough that the icons of a marked row can still be told apart.
      defaults.put(part + ".selectionBackground", this == DARK ? "#2d5277" : "#c4e0f5");
      defaults.put(part + ".selectionForeground", "@foreground");
      defaults.put(part + ".selectionInactiveBackground", this == DARK ? "#36404c" : "#e1edf6");
    }
    defaults.put("TabbedPane.selectedBackground", ground);
    defaults.put("TabbedPane.tabHeight", "28");
    defaults.put("TabbedPane.tabInsets", "2,8,2,4");
    defaults.put("TabbedPane.tabSelectionHeight", "2");
    defaults.put("TabbedPane.closeSize", "14,14");
    defaults.put("TabbedPane.closeCrossPlainSize", "6");
    defaults.put("TabbedPane.closeCrossFilledSize", "6");
    defaults.put("SplitPaneDivider.style", "plain");
    defaults.put("SplitPane.dividerSize", "4");
    defaults.put("ScrollBar.thumbArc", "999");
    defaults.put("ScrollBar.thumbInsets", "2,2,2,2");
    defaults.put("ScrollBar.track", ground);
    defaults.put("Table.rowHeight", "22");
    defaults.put("Table.cellMargins", "2,6,2,6");
    defaults.put("Table.showHorizontalLines", "true");
    defaults.put("Table.intercellSpacing", "0,1");
    defaults.put("Table.gridColor", chrome);
    defaults.put("TableHeader.cellMargins", "2,6,2,6");
    defaults.put("TableHeader.height", "24");
    defaults.put("TableHeader.sortIconPosition", "top");
    defaults.put("Tree.rowHeight", "22");
    defaults.put("ComboBox.noActionOnKeyNavigation", "true");
    defaults.put("Component.hideMnemonics", "true");
    FlatLaf look = this == DARK ? new FlatDarkLaf() : new FlatLightLaf();
    look.setExtraDefaults(defaults);
    // Swing would look for the look's classes in the loader of each component's bundle.
    UIManager.put("ClassLoader", FlatLaf.class.getClassLoader());
    FlatLaf.setup(look);
    FlatLaf.updateUI();
  }

  /** The window's icon at several sizes: steps under a peak. */
  static List<Image> icons() {
    return Stream.of(16, 32, 64, 128).map(Theme::icon).toList();
  }

  private static Image icon(int size) {
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.scale(size / 32.0, size / 32.0);
    g.setColor(new Color(0x0072b2));
    g.fillRoundRect(0, 0, 32, 32, 9, 9);
    g.setStroke(new BasicStroke(2.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.setColor(Color.WHITE);
    g.drawPolyline(new int[] {5, 11, 16, 21, 27}, new int[] {26, 6, 15, 18, 18}, 5);
    g.dispose();
    return image;
  }
}
