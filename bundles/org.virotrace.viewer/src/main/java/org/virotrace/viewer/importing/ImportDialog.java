package org.virotrace.viewer.importing;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;
import org.virotrace.api.InputException;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.RunException;
import org.virotrace.api.run.Task;
import org.virotrace.io.PatientFiles;
import org.virotrace.io.Preview;
import org.virotrace.io.Reading;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.options.ReadOptions;
import org.virotrace.results.RunText;
import org.virotrace.viewer.Session;
import org.virotrace.viewer.workspace.Dataset;
import org.virotrace.workbench.Severity;
import org.virotrace.workbench.ui.Dialogs;
import org.virotrace.workbench.ui.Glyph;
import org.virotrace.workbench.ui.Page;
import org.virotrace.workbench.ui.Widgets;

/** Shows how a file is understood, and reads it again after each correction. */
final class ImportDialog {
  private static final int PAUSE_MILLIS = 250;

  private final Session session;
  private final List<Path> files = new ArrayList<>();
  private final JComboBox<String> shown = Widgets.choice("File shown", List.of(), "");
  private final JDialog dialog;
  private final JTextArea advice = Widgets.paragraph("");
  private final MappingPanel mapping;
  private final OptionsPanel optionFields;
  private final JLabel verdict = Widgets.named(Widgets.heading("Reading..."), "Verdict");
  private final JScrollPane findings = Widgets.scroll(new JPanel());
  private final JButton accept = Widgets.button("Import", () -> accept(false));
  private final JButton acceptAndFit = Widgets.button("Import and Fit All", () -> accept(true));
  private final Timer pause = new Timer(PAUSE_MILLIS, event -> read());

  /** The options of the file's newest reading that was not joined. */
  private final Optional<ReadOptions> earlier;

  private ReadOptions options;
  private Optional<Reading> reading = Optional.empty();

  ImportDialog(Session session, Path file) {
    this.session = session;
    files.add(file);
    shown.addItem(String.valueOf(file.getFileName()));
    ReadOptions model = ofModel();
    earlier =
        session.workspace().earlierReadings(file.toString()).stream()
            .map(Dataset::origin)
            .filter(origin -> origin.joined().isEmpty())
            .reduce((old, later) -> later)
            .map(origin -> model.withWords(origin.options()));
    options = earlier.map(OptionsPanel::withFieldsOnly).orElse(model);
    optionFields = new OptionsPanel(options, this::correct);
    mapping = new MappingPanel(this::correct, optionFields::setGroup);
    dialog = new JDialog(session.workbench().window(), "Import " + file.getFileName());
    pause.setRepeats(false);
  }

  void open() {
    dialog.setLayout(new MigLayout("fill, wrap, insets 12, gapy 8", "[grow, fill]"));

    advice.setFocusable(false);
    dialog.add(advice, "w 0:0:");
    shown.addActionListener(event -> read());
    dialog.add(shown, "split 2, grow 0, w 120::420");
    dialog.add(Widgets.button("Join Another File...", this::join), "grow 0");
    JScrollPane columns = new JScrollPane(mapping);
    columns.getHorizontalScrollBar().setUnitIncrement(24);
    columns.getVerticalScrollBar().setUnitIncrement(24);
    dialog.add(columns, "push, grow, w 0:0:, h 120:230:");
    dialog.add(optionFields, "w 0:0:");
    dialog.add(verdict, "w 0:0:");
    dialog.add(findings, "push, grow, w 0:0:, h 50:110:");
    dialog.add(acceptAndFit, "split 3, grow 0, tag other");
    dialog.add(accept, "grow 0, tag ok");
    dialog.add(Widgets.button("Cancel", dialog::dispose), "grow 0, tag cancel");
    dialog.getRootPane().setDefaultButton(accept);

    Dimension screen = dialog.getGraphicsConfiguration().getBounds().getSize();
    dialog.setSize(
        Math.min(UIScale.scale(980), screen.width - 40),
        Math.min(UIScale.scale(740), screen.height - 70));

    setReading(Optional.empty());
    read();
    session.form().changes().watch(advice, this::followModel);
    Dialogs.present(dialog);
  }

  /** A population has no say in how a file is read, and may be of another model. */
  private ReadOptions ofModel() {
    return ReadOptions.forModels(
        List.of(session.engine().symbols(session.form().request().withPopulation(null))));
  }

  /** Columns are matched to the observables of the model, which the user may change meanwhile. */
  private void followModel() {
    try {
      ReadOptions model = ofModel();
      correct(old -> model.withWords(old.words()));
    } catch (InputException | RunException e) {
      // The settings view says what is wrong; the last good model stays.
    }
    advice.setText(
        "Check what each column holds, and correct it above the column. The model in Settings observes "
            + options.observables().stream()
                .map(observable -> observable.name())
                .collect(Collectors.joining(", "))
            + "; for other data, choose their model first."
            + earlier
                .filter(old -> !old.words().isEmpty())
                .map(
                    old ->
                        " The fields are filled in from an earlier import"
                            + (old.equals(OptionsPanel.withFieldsOnly(old))
                                ? "."
                                : "; the roles that you gave its columns are not."))
                .orElse(""));
  }

  /** Viral loads and cell counts often come in files of their own. */
  private void join() {
    for (Path file : Dialogs.open(session.workbench().window(), "Join by patient")) {
      if (files.size() == 1) {
        // What was said of the one file's columns and sheet does not hold for the next.
        for (ReadOption option : List.of(ReadOption.COLUMN, ReadOption.SHEET)) {
          options =
              options.withAll(
                  option,
                  options.get(option).stream().map(value -> ReadOptions.scope(1) + value).toList());
        }
      }
      files.add(file.toAbsolutePath().normalize());
      shown.setModel(
          new DefaultComboBoxModel<>(
              IntStream.range(0, files.size())
                  .mapToObj(i -> ReadOptions.scope(i + 1) + " " + files.get(i).getFileName())
                  .toArray(String[]::new)));
      setReading(Optional.empty());
      shown.setSelectedIndex(files.size() - 1);
    }
  }

  private String names() {
    return files.stream()
        .map(file -> String.valueOf(file.getFileName()))
        .collect(Collectors.joining(" and "));
  }

  private void correct(UnaryOperator<ReadOptions> change) {
    ReadOptions changed = change.apply(options);
    if (!changed.equals(options)) {
      options = changed;
      // What is imported must be what the options say.
      setReading(Optional.empty());
      pause.restart();
    }
  }

  private void read() {
    ReadOptions asked = options;
    List<Path> all = List.copyOf(files);
    int index = shown.getSelectedIndex();
    session
        .workbench()
        .start(
            "Reading " + names(),
            job -> {
              Preview preview = PatientFiles.preview(all, index, asked);
              SwingUtilities.invokeLater(
                  () -> {
                    if (asked.equals(options)
                        && all.equals(files)
                        && index == shown.getSelectedIndex()) {
                      show(preview);
                    }
                  });
            });
  }

  private void show(Preview preview) {
    int index = shown.getSelectedIndex();
    String scope = files.size() == 1 ? "" : ReadOptions.scope(index + 1);
    mapping.show(
        preview,
        preview.problem().filter(problem -> problem.file() == index),
        options.roles(),
        scope);
    optionFields.show(preview, options.forFile(index + 1), scope);
    setReading(preview.reading());
    Page page = new Page("fillx, wrap, insets 0, gapy 4", "[grow, fill]");
    preview
        .problem()
        .ifPresent(
            problem -> {
              verdict.setText("The file cannot be read like this");
              page.add(note(Glyph.ERROR, problem.message()), "wmin 0");
            });
    preview
        .reading()
        .ifPresent(
            found -> {
              verdict.setText(summary(found.patients()));
              found.warnings().forEach(text -> page.add(note(Glyph.WARNING, text), "wmin 0"));
              found.inferences().forEach(text -> page.add(note(Glyph.INFO, text), "wmin 0"));
            });
    findings.setViewportView(page);
  }

  private static JComponent note(Icon icon, String sentence) {
    return Widgets.note(icon, Wording.inDialog(sentence));
  }

  private static String summary(List<Patient> patients) {
    List<Sample> samples =
        patients.stream().flatMap(patient -> patient.samples().stream()).toList();
    Map<String, Long> counts =
        samples.stream()
            .collect(
                Collectors.groupingBy(Sample::observable, TreeMap::new, Collectors.counting()));
    DoubleSummaryStatistics days = samples.stream().mapToDouble(Sample::time).summaryStatistics();
    long groups = patients.stream().flatMap(patient -> patient.group().stream()).distinct().count();
    return RunText.count(patients.size(), "patient")
        + (groups == 0 ? "" : " in " + RunText.count((int) groups, "group"))
        + " with "
        + counts.entrySet().stream()
            .map(count -> count.getValue() + " " + count.getKey())
            .collect(Collectors.joining(" and "))
        + " values, "
        + samples.stream().filter(Sample::censored).count()
        + " censored, from day "
        + RunText.number(days.getMin(), 4)
        + " to "
        + RunText.number(days.getMax(), 4);
  }

  private void setReading(Optional<Reading> found) {
    reading = found;
    accept.setEnabled(found.isPresent());
    acceptAndFit.setEnabled(found.isPresent());
  }

  private void accept(boolean fit) {
    Reading found = reading.orElseThrow();
    dialog.dispose();
    session
        .editing()
        .addDataset(
            found.patients(),
            Stream.concat(found.warnings().stream(), found.inferences().stream()).toList());
    found
        .warnings()
        .forEach(
            warning -> session.workbench().report(Severity.WARNING, Wording.elsewhere(warning)));
    session
        .workbench()
        .report(Severity.INFO, "Imported " + names() + ": " + summary(found.patients()) + ".");
    if (fit) {
      session.runner().run(Task.FIT, found.patients());
    } else {
      session.workbench().show("data");
    }
  }
}
