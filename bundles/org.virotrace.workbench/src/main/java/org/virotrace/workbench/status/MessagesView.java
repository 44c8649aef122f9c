package org.virotrace.workbench.status;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.virotrace.workbench.View;
import org.virotrace.workbench.ui.Glyph;
import org.virotrace.workbench.ui.Page;
import org.virotrace.workbench.ui.Widgets;

/** Everything that the user has been told, the newest first. */
public final class MessagesView implements View {
  public static final String ID = "messages";

  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);
  private static final int SHOWN = 100;

  private final MessageLog log;

  public MessagesView(MessageLog log) {
    this.log = log;
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String title() {
    return "Messages";
  }

  @Override
  public Place place() {
    return Place.SIDE;
  }

  @Override
  public JComponent create() {
    JPanel panel = new JPanel();
    log.changes()
        .watch(
            panel,
            () -> {
              List<MessageLog.Message> messages = log.all();
              Widgets.fill(
                  panel,
                  messages.isEmpty()
                      ? Widgets.empty(
                          "No messages",
                          "Warnings and errors from runs, files and plugins are kept here.")
                      : list(messages));
              log.markRead();
            });
    return panel;
  }

  private JComponent list(List<MessageLog.Message> messages) {
    Page page = new Page("fillx, wrap, insets 8, gapy 6", "[grow, fill]");
    String all =
        messages.stream()
            .map(message -> message.severity() + " " + line(message))
            .collect(Collectors.joining("\n"));
    page.add(Widgets.button("Copy All", () -> Widgets.copy(all)), "split 2, grow 0");
    page.add(Widgets.button("Clear", log::clear), "grow 0, gapright push");
    messages.stream()
        .limit(SHOWN)
        .forEach(
            message ->
                page.add(Widgets.note(Glyph.of(message.severity()), line(message)), "wmin 0"));
    if (messages.size() > SHOWN) {
      page.add(
          Widgets.quiet("Copy All has " + (messages.size() - SHOWN) + " older ones too."),
          "wmin 0");
    }
    return Widgets.scroll(page);
  }

  private static String line(MessageLog.Message message) {
    return CLOCK.format(message.time()) + "  " + message.text();
  }
}
