package org.virotrace.workbench;

import java.util.List;

/** Views, by id, in stacks of tabs beside and above each other. */
public sealed interface Layout {
  /** A stack with its first view in front. */
  static Layout tabs(String... views) {
    return new Tabs(List.of(views), views[0]);
  }

  /** Two parts side by side; the left one has this share of the width. */
  static Layout beside(Layout left, double share, Layout right) {
    return new Split(true, left, share, right);
  }

  /** One part above another; the upper one has this share of the height. */
  static Layout above(Layout top, double share, Layout bottom) {
    return new Split(false, top, share, bottom);
  }

  /** A stack of views, with one of them in front. */
  record Tabs(List<String> views, String front) implements Layout {
    public Tabs {
      views = List.copyOf(views);
      if (!views.contains(front)) {
        throw new IllegalArgumentException("The view in front must be one of the stack.");
      }
    }
  }

  /** Two parts, of which the first has the given share of the room. */
  record Split(boolean sideBySide, Layout first, double share, Layout second) implements Layout {
    public Split {
      if (!(share >= 0 && share <= 1)) {
        throw new IllegalArgumentException("A share lies between 0 and 1.");
      }
    }
  }
}
