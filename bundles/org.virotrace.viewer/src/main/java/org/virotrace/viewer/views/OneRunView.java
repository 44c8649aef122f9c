package org.virotrace.viewer.views;

import java.util.function.Consumer;
import javax.swing.JComponent;
import org.virotrace.api.run.Run;
import org.virotrace.viewer.Session;

/** A view of one run at a time, which the user picks from however many are chosen. */
abstract class OneRunView extends RunView {
  /** A view's content, and how to fill it with a run. */
  record OneRun(JComponent component, Consumer<Run> show) {}

  OneRunView(Session session, String title) {
    super(session, title);
  }

  /** The content, with the list to pick from somewhere in it. */
  abstract OneRun around(JComponent list);

  @Override
  final int capacity() {
    return Integer.MAX_VALUE;
  }

  @Override
  final Content content() {
    RunChooser chooser = new RunChooser();
    OneRun content = around(chooser.component());
    return new Content(content.component(), runs -> chooser.choose(runs, content.show()));
  }
}
