package org.virotrace.viewer.views;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.virotrace.api.run.Run;
import org.virotrace.results.RunQueries;
import org.virotrace.results.RunText;
import org.virotrace.workbench.ui.Widgets;

/** For views of one run: which of the chosen ones. */
final class RunChooser {
  private final JComboBox<String> box = Widgets.choice("Run", List.of(), "");
  private List<String> names = List.of();
  private List<Run> runs = List.of();
  private Consumer<Run> show = run -> {};
  private boolean filling;

  RunChooser() {
    box.addActionListener(
        event -> {
          if (!filling) {
            show.accept(runs.get(box.getSelectedIndex()));
          }
        });
  }

  /** A toolbar would stretch the list, or be stretched by a long name in it. */
  static void fitToolbar(JComboBox<String> box) {
    Dimension wanted = box.getPreferredSize();
    box.setMaximumSize(new Dimension(Math.min(wanted.width, UIScale.scale(420)), wanted.height));
    box.setMinimumSize(new Dimension(UIScale.scale(80), wanted.height));
  }

  JComponent component() {
    return box;
  }

  /**
   * Hands the action one of the runs, now and whenever the user picks another. The last comes
   * first.
   */
  void choose(List<Run> chosen, Consumer<Run> action) {
    runs = chosen;
    show = action;
    String subject =
        RunQueries.byPatient(chosen).size() == 1 ? RunText.subject(chosen.get(0)) + ", " : "";
    List<String> fresh = RunText.names(chosen).stream().map(name -> subject + name).toList();
    if (!fresh.equals(names)) {
      names = fresh;
      filling = true;
      box.setModel(new DefaultComboBoxModel<>(fresh.toArray(String[]::new)));
      box.setSelectedIndex(fresh.size() - 1);
      fitToolbar(box);
      filling = false;
    }
    action.accept(runs.get(box.getSelectedIndex()));
  }
}
