package org.virotrace.io.table;

import java.util.List;

/** The lines of a file or sheet that are not empty, and what separated their cells. */
record CellGrid(List<Line> lines, Separator separator) {
  enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    SPACE(' '),
    /** Cells of a workbook. */
    NONE('\0');

    private final char sign;

    Separator(char sign) {
      this.sign = sign;
    }

    char sign() {
      return sign;
    }
  }
}
