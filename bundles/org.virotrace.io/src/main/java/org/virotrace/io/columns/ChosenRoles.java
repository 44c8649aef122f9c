package org.virotrace.io.columns;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.virotrace.api.model.Dosing;
import org.virotrace.api.model.Observable;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.options.ReadOptions;
import org.virotrace.io.table.Block;
import org.virotrace.io.table.DataTable;
import org.virotrace.io.table.UserChoices;
import org.virotrace.io.text.Heading;
import org.virotrace.io.text.ReadFault;
import org.virotrace.io.text.Text;
import org.virotrace.io.text.Vocabulary;

/** Applies the options {@code --columns}, {@code --column} and {@code --infected}. */
final class ChosenRoles {
  private ChosenRoles() {}

  static void apply(DataTable table, UserChoices choices, Vocabulary vocabulary, Mapping mapping) {
    String all = choices.text(ReadOption.COLUMNS);
    if (!all.isEmpty()) {
      String[] roles = all.split(",", -1);
      if (roles.length != table.width()) {
        throw new ReadFault(
            ReadOption.COLUMNS,
            "--columns gives "
                + roles.length
                + " roles for "
                + table.width()
                + " columns; give one for each, with ignore for a column to leave out");
      }
      for (int column = 0; column < roles.length; column++) {
        assign(mapping, column, roles[column].strip(), ReadOption.COLUMNS, choices, vocabulary);
      }
    }
    for (String text : choices.all(ReadOption.COLUMN)) {
      int sign = text.lastIndexOf('=');
      if (sign < 0) {
        throw UserChoices.wrong(
            ReadOption.COLUMN, text, "a column and its role, such as group=patient");
      }
      assign(
          mapping,
          table.column(text.substring(0, sign).strip(), ReadOption.COLUMN),
          text.substring(sign + 1).strip(),
          ReadOption.COLUMN,
          choices,
          vocabulary);
    }
    if (!choices.all(ReadOption.INFECTED).isEmpty()) {
      infected(table, choices.text(ReadOption.INFECTED), mapping);
    }
    findInputs(table, choices.options(), mapping);
    if (!choices.text(ReadOption.GROUP).isEmpty()) {
      int group = table.column(choices.text(ReadOption.GROUP), ReadOption.GROUP);
      setAside(group, mapping);
      mapping.labelUnit(group, ReadOptions.GROUPS);
    }
    choices
        .days()
        .columns()
        .forEach(name -> setAside(table.column(name, ReadOption.DAYS), mapping));
    choices
        .conditions()
        .forEach(each -> mapping.markUsed(table.column(each.column(), ReadOption.WHERE)));
    Block block = table.block();
    if (block != null && block.time() >= 0) {
      block.foreign().forEach(column -> mapping.set(column, Role.FOREIGN));
      mapping.set(block.time(), Role.TIME);
    }
    TimeColumns.joinChosen(table, mapping);
    for (Role single : List.of(Role.TIME, Role.VALUE, Role.KIND, Role.INFECTED)) {
      List<Integer> columns = mapping.columns(single);
      if (columns.size() > 1) {
        throw new ReadFault(
            ReadOption.COLUMN,
            "only one column can have the role "
                + single.label()
                + "; give "
                + table.option(columns.get(1), "ignore"));
      }
    }
  }

  /**
   * An input's column has its name, perhaps with a unit in brackets, and that of the doses is AMT.
   */
  private static void findInputs(DataTable table, ReadOptions options, Mapping mapping) {
    Map<String, String> patterns = new LinkedHashMap<>();
    options
        .inputs()
        .forEach(input -> patterns.put(input.name(), Pattern.quote(Text.fold(input.name()))));
    if (options.dosed()) {
      patterns.put(Dosing.SETTING, "amt|amount");
    }
    patterns.forEach(
        (key, name) -> {
          int column = mapping.named("(" + name + ") ?([(\\[].*)?");
          if (column >= 0 && !mapping.inputs().containsKey(key)) {
            mapping.setInput(column, key);
          }
        });
    if (options.dosed()) {
      // What NONMEM and Monolix say of a dose besides its amount.
      mapping
          .open(heading -> Text.fold(heading.text()).matches("addl|ii|ss|rate|tinf"))
          .forEach(column -> setAside(column, mapping));
    }
  }

  /** A column that speaks of whole patients holds neither their times nor their values. */
  private static void setAside(int column, Mapping mapping) {
    mapping.markUsed(column);
    if (mapping.role(column) == Role.UNDECIDED) {
      mapping.set(column, Role.IGNORE);
    }
  }

  private static void infected(DataTable table, String name, Mapping mapping) {
    int column = table.column(name, ReadOption.INFECTED);
    if (!List.of(Role.UNDECIDED, Role.IGNORE, Role.INFECTED).contains(mapping.role(column))) {
      throw new ReadFault(
          ReadOption.INFECTED,
          "--infected names "
              + table.name(column)
              + ", which is also given the role "
              + mapping.roleLabel(column)
              + "; leave out one of the two");
    }
    mapping.markChosen(column);
    mapping.set(column, Role.INFECTED);
  }

  /** A role may also be any heading that would be understood, such as "weeks" or "log10 VL". */
  private static void assign(
      Mapping mapping,
      int column,
      String text,
      ReadOption option,
      UserChoices choices,
      Vocabulary vocabulary) {
    mapping.markChosen(column);
    Optional<Observable> named = choices.observable(text);
    Optional<Role> role =
        Arrays.stream(Role.values())
            .filter(
                each ->
                    each != Role.UNDECIDED
                        && each != Role.MEASUREMENT
                        && each != Role.INPUT
                        && each.label().equalsIgnoreCase(text))
            .findFirst();
    Heading heading = vocabulary.read(text);
    Observable meant = vocabulary.observable(heading);
    // An observable called Infected answered to this word before there was such a role.
    boolean yields = role.isEmpty() || role.get() == Role.INFECTED;
    ReadOptions options = choices.options();
    if (options.inputs().stream().anyMatch(input -> input.name().equals(text))) {
      mapping.setInput(column, text);
    } else if (options.dosed() && text.matches("(?i)dose|amt")) {
      mapping.setInput(column, Dosing.SETTING);
    } else if (named.isPresent() && (yields || named.get().name().equals(text))) {
      mapping.set(column, Role.MEASUREMENT, named.get());
    } else if (role.isPresent()) {
      mapping.set(column, role.get());
    } else if (text.matches("(?i)|-|_|skip")) {
      mapping.set(column, Role.IGNORE);
    } else if (heading.isPatient() || "group".equalsIgnoreCase(text)) {
      mapping.set(column, Role.PATIENT);
    } else if (heading.isPlain() && (heading.isTime() || meant != null)) {
      mapping.set(column, heading.isTime() ? Role.TIME : Role.MEASUREMENT, meant);
      mapping.describe(column, heading);
    } else {
      throw UserChoices.wrong(option, text, "the roles " + String.join(", ", options.roles()));
    }
  }
}
