package org.virotrace.api.refinement;

import java.util.List;
import java.util.stream.IntStream;
import org.virotrace.api.Doubles;

/**
 * A criterion's choice.
 *
 * @param indicator a finite number for each cell, larger where splitting should help more
 * @param threshold the indicator's value from which cells were marked, for plots
 * @param cells the indices of the cells to split
 */
public record Marking(Doubles indicator, double threshold, List<Integer> cells) {
  public Marking {
    cells = List.copyOf(cells);
  }

  /** Marks the cells whose indicator is positive and at least the threshold. */
  public static Marking atLeast(Doubles indicator, double threshold) {
    List<Integer> cells =
        IntStream.range(0, indicator.size())
            .filter(i -> indicator.get(i) > 0 && indicator.get(i) >= threshold)
            .boxed()
            .toList();
    return new Marking(indicator, threshold, cells);
  }
}
