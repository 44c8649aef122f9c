package org.virotrace.workbench;

import com.formdev.flatlaf.util.SystemInfo;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.swing.Icon;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** A menu entry, which may also have a shortcut and a toolbar button. */
public final class Command {
  private final String menu;
  private final int group;
  private final String label;
  private final Runnable action;
  private final @Nullable KeyStroke shortcut;
  private final @Nullable Button button;
  private final BooleanSupplier enabled;

  /** A toolbar button; the text may be empty. */
  public record Button(Icon icon, String text) {}

  private Command(
      String menu,
      int group,
      String label,
      Runnable action,
      @Nullable KeyStroke shortcut,
      @Nullable Button button,
      BooleanSupplier enabled) {
    this.menu = menu;
    this.group = group;
    this.label = label;
    this.action = action;
    this.shortcut = shortcut;
    this.button = button;
    this.enabled = enabled;
  }

  /**
   * A command that is always enabled. If the action throws, the user sees the exception's message.
   *
   * @param menu File, Edit, Run, Window, Help, or the name of a new menu
   * @param group lower groups come first, with a line between them; the product uses 10, 20, ...
   */
  public static Command of(String menu, int group, String label, Runnable action) {
    return new Command(menu, group, label, action, null, null, () -> true);
  }

  /**
   * With a shortcut, spelt as for {@link KeyStroke#getKeyStroke(String)}. The modifier {@code menu}
   * is Command on macOS and Control elsewhere: {@code menu shift R}.
   */
  public Command withShortcut(String keys) {
    String modifier = SystemInfo.isMacOS ? "meta " : "control ";
    KeyStroke stroke = KeyStroke.getKeyStroke(keys.replace("menu ", modifier));
    if (stroke == null) {
      throw new IllegalArgumentException("'" + keys + "' is not a shortcut.");
    }
    return new Command(menu, group, label, action, stroke, button, enabled);
  }

  public Command withButton(Icon icon, String text) {
    return new Command(menu, group, label, action, shortcut, new Button(icon, text), enabled);
  }

  /** The condition is asked again whenever the selection, the jobs or the messages change. */
  public Command enabledWhen(BooleanSupplier condition) {
    return new Command(menu, group, label, action, shortcut, button, condition);
  }

  public String menu() {
    return menu;
  }

  public int group() {
    return group;
  }

  public String label() {
    return label;
  }

  public Optional<KeyStroke> shortcut() {
    return Optional.ofNullable(shortcut);
  }

  public Optional<Button> button() {
    return Optional.ofNullable(button);
  }

  public boolean enabled() {
    return enabled.getAsBoolean();
  }

  public void run() {
    action.run();
  }
}
