package org.virotrace.modeleditor;

import org.osgi.service.component.annotations.Component;
import org.virotrace.workbench.Layout;
import org.virotrace.workbench.Perspective;

/** Write a model, run it, and hold it against another. */
@Component
public final class ModellingPerspective implements Perspective {
  @Override
  public String id() {
    return "modelling";
  }

  @Override
  public String title() {
    return "Model";
  }

  @Override
  public int rank() {
    return 40;
  }

  @Override
  public Layout layout() {
    return Layout.beside(
        Layout.above(Layout.tabs("runs"), 0.38, Layout.tabs("settings", "progress", "messages")),
        0.24,
        Layout.tabs(ModelEditorView.ID, "reconstruction", "comparison", "estimates"));
  }
}
