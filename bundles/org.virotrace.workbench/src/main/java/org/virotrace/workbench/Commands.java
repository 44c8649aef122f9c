package org.virotrace.workbench;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Entries for the menus and the toolbar. */
@ConsumerType
public interface Commands {
  /** Asked whenever the menus are built. Commands keep this order within their group. */
  List<Command> commands();
}
