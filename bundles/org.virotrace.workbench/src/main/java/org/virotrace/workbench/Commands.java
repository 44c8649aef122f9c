package org.virotrace.workbench;

import org.osgi.annotation.versioning.ConsumerType;
import java.util.List;

/** Entries for the menus and the toolbar. */
@ConsumerType
public interface Commands {
  /** Asked whenever the menus are built. Commands keep this order within their group. */
  List<Command> commands();
}
