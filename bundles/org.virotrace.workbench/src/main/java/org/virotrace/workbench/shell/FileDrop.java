package org.virotrace.workbench.shell;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DropTarget;
import java.awt.dnd.DropTargetAdapter;
import java.awt.dnd.DropTargetDragEvent;
import java.awt.dnd.DropTargetDropEvent;
import java.io.File;
import java.io.IOException;
import java.util.List;
import javax.swing.JFrame;

/** Opens the files that are dropped anywhere on the window. */
final class FileDrop extends DropTargetAdapter {
  private final Hub hub;

  private FileDrop(Hub hub) {
    this.hub = hub;
  }

  /** Call it before the window has content. */
  static void install(JFrame frame, Hub hub) {
    // Or else each tree, table and text would be a target of its own, and refuse files.
    System.setProperty("suppressSwingDropSupport", "true");
    // Never a move, after which the file manager would delete the file.
    frame.setDropTarget(new DropTarget(frame, DnDConstants.ACTION_COPY, new FileDrop(hub)));
  }

  @Override
  public void dragOver(@SuppressWarnings("null") DropTargetDragEvent event) {
    if (event.isDataFlavorSupported(DataFlavor.javaFileListFlavor)) {
      event.acceptDrag(DnDConstants.ACTION_COPY);
    } else {
      event.rejectDrag();
    }
  }

  @Override
  public void drop(@SuppressWarnings("null") DropTargetDropEvent event) {
    event.acceptDrop(DnDConstants.ACTION_COPY);
    try {
      for (Object item :
          (List<?>) event.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)) {
        if (item instanceof File file) {
          hub.open(file.toPath());
        }
      }
      event.dropComplete(true);
    } catch (UnsupportedFlavorException | IOException e) {
      event.dropComplete(false);
      hub.messages().failed("Taking the dropped files", e);
    }
  }
}
