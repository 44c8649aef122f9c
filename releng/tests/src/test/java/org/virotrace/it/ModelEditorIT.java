package org.virotrace.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.virotrace.it.WindowDriver.act;
import static org.virotrace.it.WindowDriver.ask;
import static org.virotrace.it.WindowDriver.await;
import static org.virotrace.it.WindowDriver.chartTitles;
import static org.virotrace.it.WindowDriver.find;
import static org.virotrace.it.WindowDriver.press;
import static org.virotrace.it.WindowDriver.until;

import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.virotrace.api.model.Model;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Request;

/** The model editor in the real window. */
@Tag("window")
class ModelEditorIT {
  @TempDir Path home;

  private static void awaitText(String start) {
    await(start, JTextArea.class, area -> area.getText().startsWith(start));
  }

  @Test
  void aModelIsMendedPreviewedInstalledAndKept() throws Exception {
    Path example = Distribution.install().resolve("examples/influenza.model");
    String text = Files.readString(example);
    String edited = text.replace("delta = 2 ", "delta = 3 ");
    try (WindowDriver window = new WindowDriver(home)) {
      window.skipWelcome();
      window.workbench.open(example);
      awaitText("influenza: 3 states");
      until("the preview is drawn", () -> chartTitles().contains("Viral titre"));

      JTextArea code = find(JTextArea.class, "Model text");
      act(() -> code.setText(text.replace("- delta*I", "- detla*I")));
      awaitText("Line 17, column 23: 'detla' is an unknown name");
      press("Go to Fault");
      assertTrue(ask(() -> code.getText().startsWith("detla", code.getCaretPosition())));
      act(
          () -> {
            code.setCaretPosition(0);
            KeyboardFocusManager.getCurrentKeyboardFocusManager()
                .redispatchEvent(
                    code,
                    new KeyEvent(
                        code, KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_F8, KeyEvent.CHAR_UNDEFINED));
          });
      assertTrue(ask(() -> code.getText().startsWith("detla", code.getCaretPosition())), "F8");
      assertTrue(ask(() -> chartTitles().contains("Viral titre")), "the last good preview stays");

      act(() -> code.setText(edited));
      press("Use for Runs");
      assertEquals(
          edited, ask(() -> window.workbench.selection().get(Request.class).get(0).modelSource()));
      press("Install");
      awaitInService(window, edited);
      assertEquals(text, Files.readString(example));
      Request next = ask(() -> window.workbench.selection().get(Request.class).get(0));
      assertEquals(
          List.of("influenza", ""),
          List.of(next.model(), next.modelSource()),
          "the next fit uses the installed file");

      savesNeverTakeTheIdFromThemselves(window, code, edited);
      act(() -> code.append("# not saved"));
      Await.until(
          "the draft is kept",
          () -> Files.readString(home.resolve("model-draft.properties")).contains("not saved"));
    }
    try (WindowDriver window = new WindowDriver(home)) {
      window.workbench.show("model-editor");
      assertEquals(edited + "# not saved", ask(find(JTextArea.class, "Model text")::getText));
    }
  }

  private static void savesNeverTakeTheIdFromThemselves(
      WindowDriver window, JTextArea code, String edited) throws Exception {
    // The window gets to see each step of a reload, however short.
    window
        .felix
        .service(Engine.class)
        .addListener(
            () -> {
              if (!SwingUtilities.isEventDispatchThread()) {
                act(() -> {});
              }
            });
    Files.writeString(
        window.workbench.home().resolve("dropins/influenza.model"), edited + "# by another editor");
    awaitInService(window, edited + "# by another editor");
    act(() -> code.setText(edited));
    press("Save");
    press("Replace");
    awaitInService(window, edited);
    window.workbench.show("messages");
    WindowDriver.message("The next runs use the model 'influenza'.");
    assertThat(
            ask(
                () ->
                    WindowDriver.showing(JTextArea.class).stream()
                        .map(JTextArea::getText)
                        .toList()))
        .noneMatch(text -> text.contains("taken"));
    window.workbench.show("model-editor");
  }

  private static void awaitInService(WindowDriver window, String text) {
    Await.until(
        "the model is in service",
        () ->
            window.felix.services(Model.class).stream()
                .anyMatch(model -> model.source().equals(Optional.of(text))));
  }
}
