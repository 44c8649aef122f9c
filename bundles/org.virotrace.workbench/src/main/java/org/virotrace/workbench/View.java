package org.virotrace.workbench;

import javax.swing.JComponent;
import org.osgi.annotation.versioning.ConsumerType;

/** A panel that users dock, stack, float and close. */
@ConsumerType
public interface View {
  /** Where a view opens when the perspective does not place it. */
  enum Place {
    /** With the large views. */
    CENTRE,
    /** With the narrow views at the side. */
    SIDE
  }

  /** A name that never changes, of letters, digits, dots and hyphens; saved layouts use it. */
  String id();

  String title();

  default Place place() {
    return Place.CENTRE;
  }

  /** Builds the content. It is called once, when the view is first seen. */
  JComponent create();
}
