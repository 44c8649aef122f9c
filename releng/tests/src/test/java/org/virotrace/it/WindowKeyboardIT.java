package org.virotrace.it;

import static org.virotrace.it.WindowDriver.act;
import static org.virotrace.it.WindowDriver.ask;
import static org.virotrace.it.WindowDriver.await;
import static org.virotrace.it.WindowDriver.find;
import static org.virotrace.it.WindowDriver.mark;
import static org.virotrace.it.WindowDriver.pick;
import static org.virotrace.it.WindowDriver.press;
import static org.virotrace.it.WindowDriver.set;
import static org.virotrace.it.WindowDriver.type;
import static org.virotrace.it.WindowDriver.until;

import java.awt.Component;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JTextField;
import javax.swing.JTree;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.virotrace.api.refinement.RefinementCriterion;

/** Real keys and clicks, through the display. */
@Tag("window")
class WindowKeyboardIT {
  @TempDir Path folder;

  private static void keys(Robot robot, int... together) {
    IntStream.of(together).forEach(robot::keyPress);
    IntStream.of(together).forEach(robot::keyRelease);
  }

  private static void click(Robot robot, Component part) {
    Point corner = ask(part::getLocationOnScreen);
    robot.mouseMove(corner.x + part.getWidth() / 2, corner.y + part.getHeight() / 2);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  @Test
  void aFieldTakesTypingAfterAnImportWhileTwoJobsRun() throws Exception {
    Path file =
        Files.writeString(folder.resolve("visits.csv"), "id,day,VL\nA,0,900\nA,9,3e6\nA,28,9e4\n");
    HeldCriterion held = new HeldCriterion();
    try (WindowDriver window = new WindowDriver(folder.resolve("home"))) {
      window.skipWelcome();
      Robot robot = new Robot();
      window.felix.context().registerService(RefinementCriterion.class, held, null);
      try {
        pick("Criterion", "held");
        set("optimizer.iterations", "2");
        window.menu("Compare CGA and ACGA");
        window.menu("Compare CGA and ACGA");
        held.awaitRuns(2);
        type("Filter settings", "");
        JTextField filter = find(JTextField.class, "Filter settings");
        click(robot, filter);
        until("the window has the keyboard", filter::isFocusOwner);

        keys(robot, KeyEvent.VK_CONTROL, KeyEvent.VK_O);
        JFileChooser chooser = await("a file chooser", JFileChooser.class, any -> true);
        JTextField name =
            await(
                "its name field, with the keyboard",
                JTextField.class,
                one -> one.isFocusOwner() && chooser.isAncestorOf(one));
        act(() -> name.setText(file.toString()));
        keys(robot, KeyEvent.VK_ENTER);
        await(
            "the import dialog, with the keyboard",
            JDialog.class,
            one -> one.getTitle().startsWith("Import") && one.isFocused());
        click(
            robot,
            await(
                "its button",
                JButton.class,
                one -> one.isEnabled() && "Import and Fit All".equals(one.getText())));
        until("the field has the keyboard back", filter::isFocusOwner);
        keys(robot, KeyEvent.VK_C);
        until("it takes typing", () -> "c".equals(filter.getText()));
      } finally {
        held.release();
      }
    }
  }

  @Test
  void f2RenamesTheRunThatIsMarkedInTheTree() throws Exception {
    try (WindowDriver window = new WindowDriver(folder.resolve("home"))) {
      window.skipWelcome();
      mark("Patient 2");
      window.menu("Fit");
      window.runs(1);
      Robot robot = new Robot();
      JTree tree = find(JTree.class, "Patients and runs");
      click(robot, tree);
      until("the tree has the keyboard", tree::isFocusOwner);
      mark("Gauss-Newton");
      keys(robot, KeyEvent.VK_F2);
      type("Run name", "Mine");
      press("Rename");
      until(
          "it is renamed",
          () -> "Mine".equals(String.valueOf(tree.getLastSelectedPathComponent())));
    }
  }
}
