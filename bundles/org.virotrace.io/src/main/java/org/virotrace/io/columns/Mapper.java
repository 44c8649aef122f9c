package org.virotrace.io.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.virotrace.api.model.Observable;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.table.DataTable;
import org.virotrace.io.table.UserChoices;
import org.virotrace.io.text.Elapsed;
import org.virotrace.io.text.Heading;
import org.virotrace.io.text.Limits;
import org.virotrace.io.text.Notes;
import org.virotrace.io.text.ReadFault;
import org.virotrace.io.text.Text;
import org.virotrace.io.text.Units;
import org.virotrace.io.text.Vocabulary;
import org.virotrace.io.text.Word;

/** Gives each column the role that its heading and cells call for. */
public final class Mapper {
  private final DataTable table;
  private final UserChoices choices;
  private final Vocabulary vocabulary;
  private final Mapping mapping;
  private final Notes notes;
  private final KeyColumns keys;
  private final Measurements measurements;

  public Mapper(
      DataTable table, UserChoices choices, Vocabulary vocabulary, Mapping mapping, Notes notes) {
    this.table = table;
    this.choices = choices;
    this.vocabulary = vocabulary;
    this.mapping = mapping;
    this.notes = notes;
    keys = new KeyColumns(table, mapping);
    measurements = new Measurements(table, choices, vocabulary, mapping, notes);
  }

  /**
   * @param joined whether other files hold the samples, so that this one may only describe patients
   */
  public void map(boolean joined) {
    ChosenRoles.apply(table, choices, vocabulary, mapping);
    Conventions.apply(table, mapping);
    if (joined && describesPatients()) {
      if (mapping.has(Role.INPUT)) {
        new TimeColumns(table, mapping, choices, notes).find();
      }
      describe();
      return;
    }
    if (table.headerLine() == 0) {
      mapHeaderless();
    }
    VisitColumns visits = new VisitColumns(table, choices, vocabulary, mapping, notes);
    String layout = choices.choice(ReadOption.LAYOUT);
    new TimeColumns(table, mapping, choices, notes).find();
    if (!"WIDE".equals(layout)) {
      if (!measurements.valueColumns().isEmpty()) {
        findKind();
      }
      keys.findPatient();
    }
    if (!mapping.has(Role.TIME) && !visits.map()) {
      if (table.block() != null) {
        notes.warn("A table without times is left out", table.firstLine());
        mapping.columns(Role.MEASUREMENT).forEach(column -> mapping.set(column, Role.IGNORE));
        mapping.columns(Role.VALUE).forEach(column -> mapping.set(column, Role.IGNORE));
        return;
      }
      int likely = likely();
      throw new ReadFault(
              ReadOption.COLUMN,
              "no heading is known to mean time (the headings are "
                  + Text.list(table.texts())
                  + "); name that column, as in "
                  + (likely < 0 ? "--column NAME=time" : table.option(likely, "time")))
          .at(table.headerLine(), likely);
    }
    Qualifiers qualifiers = new Qualifiers(table, vocabulary, mapping, notes);
    qualifiers.findByHeading();
    PatientColumns patients = new PatientColumns(table, choices, vocabulary, mapping, notes);
    boolean wide = "WIDE".equals(layout) || layout.isEmpty() && patients.areThere();
    if (wide) {
      patients.map();
    } else if (mapping.times().isEmpty()) {
      measurements.find();
      applyTitle();
    }
    if (wide ? patients.isUnlabelled() : visits.isUnlabelled()) {
      findLabels();
    }
    if (!mapping.hasValues() && table.block() != null) {
      notes.warn("A table with no observable of the model is left out", table.firstLine());
      return;
    }
    if (!mapping.hasValues()) {
      int likely = likely();
      throw new ReadFault(
              ReadOption.COLUMN,
              "no heading is known to mean "
                  + choices.observableNames()
                  + "; name the column, as in "
                  + (likely < 0
                      ? "--column NAME=" + choices.main().name()
                      : table.option(likely, choices.main().name()))
                  + (mapping.has(Role.PATIENT) || "WIDE".equals(layout)
                      ? ""
                      : ", or give --layout wide if each column is a patient"))
          .at(table.headerLine(), likely);
    }
    nameByGroup();
    qualifiers.findByCells();
    describe();
  }

  /** The column to show in an example. */
  private int likely() {
    return mapping.columns(Role.UNDECIDED).stream().filter(table::isNumeric).findFirst().orElse(-1);
  }

  /** Whether the table has no values, and an option takes from it what it says of patients. */
  private boolean describesPatients() {
    boolean wanted =
        mapping.has(Role.INFECTED)
            || IntStream.range(0, table.width())
                .anyMatch(column -> mapping.isUsed(column) && !table.heading(column).isPatient());
    if (!wanted
        || mapping.hasValues()
        || mapping.has(Role.TIME)
        || !measurements.valueColumns().isEmpty()
        || !mapping
            .open(
                heading ->
                    heading.isMeasurement() && !heading.has(Word.OTHER)
                        || Elapsed.parse(heading.text()) != null)
            .isEmpty()) {
      return false;
    }
    keys.findPatient();
    return mapping.has(Role.PATIENT);
  }

  private void mapHeaderless() {
    if (table.width() == 2
        && mapping.columns(Role.UNDECIDED).size() == 2
        && !Titles.of(table, choices, vocabulary, notes).text().isEmpty()) {
      mapping.set(0, Role.TIME);
      mapping.set(1, Role.VALUE);
    }
    if (!mapping.has(Role.TIME) || !mapping.hasValues()) {
      int time =
          IntStream.range(0, table.width())
              .filter(column -> table.isNumeric(column) || table.isDated(column))
              .findFirst()
              .orElse(0);
      String example =
          IntStream.range(0, table.width())
              .mapToObj(
                  column ->
                      column < time
                          ? "patient"
                          : column == time
                              ? "time"
                              : column == table.width() - 1 ? choices.main().name() : "ignore")
              .collect(Collectors.joining(","));
      throw new ReadFault(
              ReadOption.COLUMNS,
              "there is no header to say what the "
                  + table.width()
                  + " columns hold; name each as patient, time, "
                  + choices.observableNames()
                  + " or ignore"
                  + (table.width() < 2 || table.width() > Limits.WORD
                      ? ", with --columns"
                      : ", as in --columns " + example))
          .at(table.firstLine(), 0);
    }
  }

  /** A title says what a column of values is, if neither its heading nor a kind does. */
  private void applyTitle() {
    List<Integer> columns =
        mapping.columns(
            table.headerLine() == 0 && !mapping.has(Role.VALUE) ? Role.MEASUREMENT : Role.VALUE);
    if (columns.size() != 1
        || mapping.has(Role.KIND)
        || mapping.role(columns.get(0)) != Role.VALUE && table.block() == null) {
      return;
    }
    int column = columns.get(0);
    Heading title = Titles.of(table, choices, vocabulary, notes);
    Observable observable = Titles.observable(title, choices, vocabulary);
    if (title.has(Word.CD4)
        && !title.strange().isEmpty()
        && table.block() == null
        && RowLabels.unlabelled(choices) == null) {
      throw new ReadFault(
              ReadOption.KIND,
              "the title "
                  + Text.quote(title.text())
                  + " may or may not say what these values are; give "
                  + choices.observables().stream()
                      .map(each -> "--kind " + each.name())
                      .collect(Collectors.joining(" or ")))
          .at(table.firstLine(), column);
    }
    if (title.isMeasurement() || observable == null) {
      mapping.set(column, observable == null ? Role.IGNORE : Role.MEASUREMENT, observable);
    }
    if (!title.text().isEmpty() && mapping.description(column).units().equals(Units.UNSAID)) {
      mapping.describe(column, title);
    }
  }

  /** With a column for each patient or visit, each row may still say what it holds. */
  private void findLabels() {
    if (!mapping.has(Role.KIND)) {
      mapping.open(heading -> !heading.isPatient() && !heading.has(Word.UNIT)).stream()
          .filter(column -> isLabelled(column, table.heading(column).has(Word.KIND)))
          .findFirst()
          .ifPresent(column -> mapping.set(column, Role.KIND));
    }
    if (mapping.has(Role.KIND)) {
      mapping.columns(Role.MEASUREMENT).forEach(column -> mapping.set(column, Role.VALUE));
    }
  }

  /** A table of group means has a series for each group. */
  private void nameByGroup() {
    String group = choices.text(ReadOption.GROUP);
    if (!group.isEmpty() && !mapping.has(Role.PATIENT) && mapping.patients().isEmpty()) {
      mapping.set(table.column(group, ReadOption.GROUP), Role.PATIENT);
    }
  }

  /** Beside a column of values, the one whose labels or codes tell the observables apart. */
  private void findKind() {
    if (mapping.has(Role.KIND)) {
      return;
    }
    List<Integer> headed =
        mapping
            .open(
                heading ->
                    heading.isPlain()
                        && !heading.isMeasurement()
                        && (heading.has(Word.KIND)
                            || heading.has(Word.VALUE) && heading.has(Word.ID)))
            .stream()
            .filter(column -> !table.isEmpty(column))
            .toList();
    Set<String> codes = RowLabels.chosen(choices).keySet();
    List<Integer> found =
        headed.stream()
            .filter(
                column ->
                    table.distinct(column).keySet().stream()
                        .map(RowLabels::key)
                        .anyMatch(codes::contains))
            .toList();
    if (found.isEmpty()) {
      found =
          mapping.open(heading -> !heading.isPatient() && !heading.has(Word.UNIT)).stream()
              .filter(column -> isLabelled(column, headed.contains(column)))
              .toList();
      found = KeyColumns.prefer(found, headed::contains);
    }
    if (found.isEmpty()) {
      found =
          KeyColumns.prefer(
              headed, column -> table.heading(column).text().matches("(?i)dv.?id|y.?type|obs.*"));
    }
    if (!found.isEmpty()) {
      mapping.set(found.get(0), Role.KIND);
    }
  }

  private boolean isLabelled(int column, boolean headed) {
    return !table.isNumeric(column)
        && (headed || !table.distinct(column).containsKey(""))
        && table.distinct(column).keySet().stream()
            .limit(Limits.WORD)
            .map(vocabulary::read)
            .anyMatch(
                label ->
                    label.isMeasurement() && (headed || label.isPlain() && !label.isOnlyUnit()));
  }

  private void describe() {
    List<String> left = new ArrayList<>();
    for (int column = 0; column < table.width(); column++) {
      String name = table.name(column);
      switch (mapping.role(column)) {
        case PATIENT -> notes.infer("The patient is named by " + name + ".");
        case CLOCK -> notes.infer("The time of day is " + name + ".");
        case CENSORED -> notes.infer("Censored values are flagged by " + name + ".");
        case ABOVE -> notes.infer("Values above a limit are flagged by " + name + ".");
        case LIMIT -> notes.infer("Detection limits are in " + name + ".");
        case TIME_UNIT -> notes.infer("Units of time are in " + name + ".");
        case WORDING -> notes.infer("Censored values are taken from " + name + ".");
        case UNIT -> notes.infer("Units are in " + name + ".");
        case UNDECIDED, IGNORE -> {
          String text = table.heading(column).text();
          if (!mapping.isUsed(column)
              && !table.isOwnOutput()
              && (!text.isEmpty() || !table.isEmpty(column))) {
            left.add(
                text.isEmpty() ? "number " + (column + 1) + " (no heading)" : Text.quote(text));
          }
        }
        default -> {
          // Times and values are described once their units are known.
        }
      }
    }
    if (!left.isEmpty()) {
      notes.infer("Columns left out: " + String.join(", ", left) + ".");
    }
  }
}
