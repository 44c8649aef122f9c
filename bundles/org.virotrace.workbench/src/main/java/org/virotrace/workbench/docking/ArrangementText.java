package org.virotrace.workbench.docking;

import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.virotrace.workbench.Layout;

/**
 * An arrangement as words, in prefix order: {@code beside 0.25 tabs *runs tabs data,*fit}. A star
 * marks the view in front. Each floating window follows as {@code window X,Y,WIDTH,HEIGHT} and its
 * layout.
 */
public final class ArrangementText {
  private static final int MOST_WORDS = 2000;

  private ArrangementText() {}

  public static String write(Arrangement arrangement) {
    Layout main = arrangement.main();
    StringBuilder text = new StringBuilder(main == null ? "empty" : write(main));
    for (Arrangement.Floating window : arrangement.floating()) {
      text.append(" window ")
          .append(write(window.bounds()))
          .append(' ')
          .append(write(window.layout()));
    }
    return text.toString();
  }

  public static String write(Rectangle bounds) {
    return bounds.x + "," + bounds.y + "," + bounds.width + "," + bounds.height;
  }

  private static String write(Layout layout) {
    if (layout instanceof Layout.Split split) {
      String share = String.format(Locale.ROOT, "%.3f", split.share());
      return String.join(
          " ",
          split.sideBySide() ? "beside" : "above",
          share,
          write(split.first()),
          write(split.second()));
    }
    Layout.Tabs tabs = (Layout.Tabs) layout;
    return tabs.views().stream()
        .map(view -> view.equals(tabs.front()) ? "*" + view : view)
        .collect(Collectors.joining(",", "tabs ", ""));
  }

  /** Reads what was written; any other text gives an {@link IllegalArgumentException}. */
  public static Arrangement read(String text) {
    Deque<String> words = new ArrayDeque<>(List.of(text.strip().split(" +", MOST_WORDS)));
    Layout main = take(words, "empty") ? null : layout(words);
    List<Arrangement.Floating> floating = new ArrayList<>();
    while (take(words, "window")) {
      floating.add(new Arrangement.Floating(bounds(next(words)), layout(words)));
    }
    if (!words.isEmpty()) {
      throw new IllegalArgumentException("Unexpected word " + words.peek());
    }
    return new Arrangement(main, floating);
  }

  public static Rectangle bounds(String text) {
    int[] n = Arrays.stream(text.split(",")).mapToInt(Integer::parseInt).toArray();
    if (n.length != 4) {
      throw new IllegalArgumentException("Bounds are four numbers, not " + text);
    }
    return new Rectangle(n[0], n[1], n[2], n[3]);
  }

  private static Layout layout(Deque<String> words) {
    String kind = next(words);
    if ("tabs".equals(kind)) {
      List<String> views = List.of(next(words).split(","));
      String front = views.stream().filter(view -> view.startsWith("*")).findFirst().orElse("");
      return new Layout.Tabs(
          views.stream().map(view -> view.replace("*", "")).toList(), front.replace("*", ""));
    }
    if (!"beside".equals(kind) && !"above".equals(kind)) {
      throw new IllegalArgumentException("Unexpected word " + kind);
    }
    double share = Double.parseDouble(next(words));
    return new Layout.Split("beside".equals(kind), layout(words), share, layout(words));
  }

  private static boolean take(Deque<String> words, String word) {
    return word.equals(words.peek()) && words.remove(word);
  }

  private static String next(Deque<String> words) {
    if (words.isEmpty()) {
      throw new IllegalArgumentException("The text ends too soon");
    }
    return words.remove();
  }
}
