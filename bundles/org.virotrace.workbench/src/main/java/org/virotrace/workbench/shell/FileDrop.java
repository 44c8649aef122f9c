package org.virotrace.workbench.shell;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.util.List;
import javax.swing.TransferHandler;

/** Opens the files that are dropped on the window. */
final class FileDrop extends TransferHandler {

  private final Hub hub;

  FileDrop(Hub hub) {
    this.hub = hub;
  }

  @Override
  public boolean canImport(@SuppressWarnings("null") TransferSupport support) {
    boolean files = support.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    if (files && support.isDrop()) {
      // After a move, the file manager would delete the file.
      if ((support.getSourceDropActions() & COPY) == 0) {
        return false;
      }
      support.setDropAction(COPY);
    }
    return files;
  }

  @Override
  public boolean importData(@SuppressWarnings("null") TransferSupport support) {
    try {
      for (Object item :
          (List<?>) support.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)) {
        if (item instanceof File file) {
          hub.open(file.toPath());
        }
      }
      return true;
    } catch (UnsupportedFlavorException | IOException e) {
      hub.messages().failed("Taking the dropped files", e);
      return false;
    }
  }
}
