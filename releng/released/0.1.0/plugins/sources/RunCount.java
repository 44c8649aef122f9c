package org.example.runcount;

import javax.swing.JComponent;
import javax.swing.JLabel;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.virotrace.api.run.Run;
import org.virotrace.workbench.Selection;
import org.virotrace.workbench.View;
import org.virotrace.workbench.Workbench;

/** The manual's example of a view: it counts the chosen runs. */
@Component
public class RunCount implements View {
  @Reference Workbench workbench;

  @Override
  public String id() {
    return "example.run-count";
  }

  @Override
  public String title() {
    return "Run Count";
  }

  @Override
  public JComponent create() {
    JLabel label = new JLabel();
    Selection selection = workbench.selection();
    selection
        .changes(Run.class)
        .watch(label, () -> label.setText(selection.get(Run.class).size() + " runs"));
    return label;
  }
}
