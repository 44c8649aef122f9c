package org.virotrace.workbench.docking;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.virotrace.workbench.Layout;

/**
 * Where views are: in the main window, and in floating ones.
 *
 * @param main null if the main window is empty
 */
public record Arrangement(@Nullable Layout main, List<Floating> floating) {
  private static final double SAME_SHARE = 0.03;

  /** A window of its own. */
  record Floating(Rectangle bounds, Layout layout) {}

  public static Arrangement of(Layout main) {
    return new Arrangement(main, List.of());
  }

  /** Every stack of tabs, those of the main window first. */
  List<Layout.Tabs> stacks() {
    Layout first = main;
    return Stream.concat(
            first == null ? Stream.empty() : stacks(first),
            floating.stream().flatMap(window -> stacks(window.layout())))
        .toList();
  }

  private static Stream<Layout.Tabs> stacks(Layout layout) {
    return layout instanceof Layout.Split split
        ? Stream.concat(stacks(split.first()), stacks(split.second()))
        : Stream.of((Layout.Tabs) layout);
  }

  boolean holds(String view) {
    return stacks().stream().anyMatch(stack -> stack.views().contains(view));
  }

  /** With these views alone, each in the first place that names it. */
  Arrangement only(Set<String> views) {
    Set<String> unplaced = new HashSet<>(views);
    Layout kept = only(main, unplaced);
    List<Floating> windows = new ArrayList<>();
    for (Floating window : floating) {
      Layout layout = only(window.layout(), unplaced);
      if (layout != null) {
        windows.add(new Floating(window.bounds(), layout));
      }
    }
    return new Arrangement(kept, windows);
  }

  private static @Nullable Layout only(@Nullable Layout layout, Set<String> unplaced) {
    if (layout instanceof Layout.Split split) {
      Layout first = only(split.first(), unplaced);
      Layout second = only(split.second(), unplaced);
      if (first == null || second == null) {
        return first == null ? second : first;
      }
      return new Layout.Split(split.sideBySide(), first, split.share(), second);
    }
    if (layout instanceof Layout.Tabs tabs) {
      List<String> kept = tabs.views().stream().filter(unplaced::remove).toList();
      return kept.isEmpty()
          ? null
          : new Layout.Tabs(kept, kept.contains(tabs.front()) ? tabs.front() : kept.get(0));
    }
    return null;
  }

  /** Whether the two differ by no more than the rounding of dividers to pixels. */
  boolean resembles(Arrangement other) {
    return floating.equals(other.floating) && resemble(main, other.main);
  }

  private static boolean resemble(@Nullable Layout a, @Nullable Layout b) {
    if (a instanceof Layout.Split one && b instanceof Layout.Split two) {
      return one.sideBySide() == two.sideBySide()
          && Math.abs(one.share() - two.share()) < SAME_SHARE
          && resemble(one.first(), two.first())
          && resemble(one.second(), two.second());
    }
    return Objects.equals(a, b);
  }
}
