package org.virotrace.io;

import java.util.ArrayList;
import java.util.List;
import org.virotrace.files.FileBytes;

/** Opens a file, whatever its name ends in, and finds its table. */
final class Source {
  private final List<String> sheets = new ArrayList<>();

  /** A workbook's sheets, once they are known. */
  List<String> sheets() {
    return sheets;
  }

  Table table(byte[] bytes, Choices choices, Vocabulary vocabulary, Notes notes) {
    if (FileBytes.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new Fault(
          "this is an old xls workbook, or one with a password; save it as xlsx without a password, or as CSV");
    }
    if (FileBytes.startsWith(bytes, 0x1F, 0x8B)) {
      throw new Fault("this is a gzip archive; unpack it first");
    }
    if (FileBytes.startsWith(bytes, 'P', 'K', 3, 4)) {
      return sheet(bytes, choices, vocabulary, notes);
    }
    if (!choices.text(ReadOption.SHEET).isEmpty()) {
      throw new Fault(ReadOption.SHEET, "this is text, not a workbook; leave out --sheet");
    }
    Grid grid =
        Delimited.split(
            FileContent.text(bytes, choices.text(ReadOption.ENCODING), notes),
            choices.separator(),
            notes);
    return TableFinder.find(grid, "", choices.headerLine(), vocabulary, notes);
  }

  private Table sheet(byte[] bytes, Choices choices, Vocabulary vocabulary, Notes notes) {
    String wanted = choices.text(ReadOption.SHEET);
    List<Workbook.Page> pages = Workbook.read(bytes, wanted);
    pages.forEach(page -> sheets.add(page.name()));
    if (!wanted.isEmpty() && Workbook.indexOf(sheets, wanted) < 0) {
      throw Choices.wrong(ReadOption.SHEET, wanted, "one of the sheets " + Text.list(sheets));
    }
    List<Workbook.Page> filled =
        pages.stream().filter(page -> !page.grid().lines().isEmpty()).toList();
    if (filled.isEmpty()) {
      throw new Fault(
          ReadOption.SHEET,
          (wanted.isEmpty() ? "every visible sheet" : "that sheet")
              + " is empty; check the file, or name a sheet with --sheet");
    }
    List<Workbook.Page> likely =
        filled.size() == 1
            ? filled
            : filled.stream().filter(page -> holdsTimes(page, choices, vocabulary)).toList();
    if (likely.size() != 1) {
      List<String> names =
          (likely.isEmpty() ? filled : likely).stream().map(Workbook.Page::name).toList();
      throw new Fault(
          ReadOption.SHEET,
          "each of the sheets "
              + Text.list(names)
              + " may hold the data; choose one, as in --sheet "
              + Text.word(names.get(0)));
    }
    Workbook.Page page = likely.get(0);
    if (pages.size() > 1 && wanted.isEmpty()) {
      notes.infer(
          "The data are on the sheet "
              + Text.quote(page.name())
              + "; sheets left out: "
              + Text.list(sheets.stream().filter(name -> !name.equals(page.name())).toList())
              + ".");
    }
    return TableFinder.find(page.grid(), page.name(), choices.headerLine(), vocabulary, notes);
  }

  private static boolean holdsTimes(Workbook.Page page, Choices choices, Vocabulary vocabulary) {
    try {
      Table table =
          TableFinder.find(page.grid(), "", choices.headerLine(), vocabulary, new Notes());
      return table.rows().stream().anyMatch(row -> row.values() >= 2)
          && table.headings().stream().anyMatch(heading -> heading.isTime() && heading.isPlain());
    } catch (Fault e) {
      return false;
    }
  }
}
