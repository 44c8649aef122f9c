package org.virotrace.workbench.status;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;
import org.virotrace.workbench.ui.Glyph;
import org.virotrace.workbench.ui.Widgets;

/** The line under the views, and the banner that an error puts above them. */
public final class StatusBar {
  private static final int POLL_MILLIS = 150;

  private StatusBar() {}

  public static JComponent create(Jobs jobs, MessageLog messages, Runnable showMessages) {
    JLabel latest = Widgets.named(Widgets.label(""), "Status");
    JLabel working = Widgets.quiet("");
    JProgressBar progress = new JProgressBar();
    JButton cancel = Widgets.toolButton(Glyph.STOP, "Cancel all jobs", jobs::cancelAll);
    JButton unread = Widgets.toolButton(Glyph.WARNING, "Show the unread warnings", showMessages);
    JPanel bar = new JPanel(new MigLayout("insets 0 8 0 6, fill, hidemode 3", "", "[26!]"));
    bar.setOpaque(false);
    bar.add(latest, "pushx, growx, w 0:0:");
    bar.add(working, "w 0:pref:45%");
    bar.add(progress, "w 120!");
    bar.add(cancel);
    bar.add(unread);
    messages
        .changes()
        .watch(
            bar,
            () -> {
              Optional<MessageLog.Message> message = messages.latest();
              latest.setText(message.map(MessageLog.Message::text).orElse("Ready"));
              latest.setIcon(message.isEmpty() ? null : Glyph.of(message.get().severity()));
              latest.setToolTipText(Widgets.tip(latest.getText()));
              unread.setText(Integer.toString(messages.unread()));
              unread.setVisible(messages.unread() > 0);
            });
    whileBusy(
        jobs,
        bar,
        () -> {
          List<Jobs.Task> running = jobs.running();
          List.of(working, progress, cancel).forEach(part -> part.setVisible(!running.isEmpty()));
          if (!running.isEmpty()) {
            working.setText(
                running.size() == 1 ? running.get(0).title() : running.size() + " jobs");
            progress.setValue(running.stream().mapToInt(Jobs.Task::percent).sum() / running.size());
          }
        });
    return bar;
  }

  /** Updates a component when jobs start or end, and a few times a second in between. */
  static void whileBusy(Jobs jobs, JComponent component, Runnable update) {
    Timer timer = new Timer(POLL_MILLIS, null);
    timer.addActionListener(
        event -> {
          update.run();
          if (jobs.running().isEmpty() || !component.isDisplayable()) {
            timer.stop();
          }
        });
    jobs.changes()
        .watch(
            component,
            () -> {
              update.run();
              timer.start();
            });
  }

  public static JComponent banner(MessageLog messages) {
    JTextArea text = Widgets.named(Widgets.paragraph(""), "Error");
    text.setFocusable(false);
    JPanel banner =
        Widgets.styled(
            new JPanel(new MigLayout("insets 4 10 4 6, fill")), "background: $Virotrace.alarm");
    banner.add(new JLabel(Glyph.ERROR));
    banner.add(text, "pushx, growx, wmin 0, hmax 72");
    banner.add(Widgets.toolButton(Glyph.CLOSE, "Dismiss", messages::dismiss));
    JPanel holder = new JPanel(new BorderLayout());
    holder.add(banner);
    banner.setVisible(false);
    // The holder stays visible, with no height, so that it is still told of changes.
    messages
        .changes()
        .watch(
            holder,
            () -> {
              Optional<MessageLog.Message> alarm = messages.alarm();
              text.setText(alarm.map(MessageLog.Message::text).orElse(""));
              banner.setVisible(alarm.isPresent());
            });
    return holder;
  }
}
