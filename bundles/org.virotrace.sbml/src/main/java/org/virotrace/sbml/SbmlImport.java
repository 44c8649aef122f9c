package org.virotrace.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sbml.jsbml.LocalParameter;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.NamedSBase;
import org.sbml.jsbml.Parameter;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.Species;
import org.virotrace.api.InputException;
import org.virotrace.api.Numbers;
import org.virotrace.api.model.ModelCompiler;
import org.virotrace.model.file.ModelFault;
import org.virotrace.model.file.Sbml;
import org.virotrace.model.file.syntax.Names;
import org.virotrace.model.file.syntax.Parser;
import org.virotrace.sbml.Network.Kind;

/** Writes an SBML model as a model file, with its ids as names wherever that is allowed. */
final class SbmlImport {
  private static final int WIDTH = 100;
  private static final Pattern WORD = Pattern.compile("(?<![\\w.])[A-Za-z_]\\w*");

  private final Model model;
  private final Sbml.Choices choices;
  private final Set<String> warnings;
  private final String timeUnit;
  private final double perDay;
  private final Network network;
  private final TimedEvents events;
  private final Map<String, String> names = new LinkedHashMap<>();
  private final Map<String, Phrase> starts = new HashMap<>();
  private final Set<String> pending = new HashSet<>();
  private final Set<String> used = new HashSet<>();

  SbmlImport(Model model, Sbml.Choices choices, List<String> earlier) {
    this.model = model;
    this.choices = choices;
    warnings = new LinkedHashSet<>(earlier);
    timeUnit = SbmlUnits.ofTime(model, choices.timeUnit(), warnings::add);
    perDay = SbmlUnits.perDay(timeUnit);
    MathReader math = new MathReader(model, warnings::add);
    network = new Network(model, math, ownTime(Phrase.name("t")), warnings::add);
    if (network.ids().size() > Parser.MOST_STATEMENTS) {
      throw new InputException(
          "it names more than the limit of "
              + Parser.MOST_STATEMENTS
              + " species, parameters and reactions; import a smaller model.");
    }
    events = new TimedEvents(model, network, math);
    if (!events.writtenIn.isEmpty()) {
      warnings.add(
          "Its events have the values of "
              + String.join(", ", events.writtenIn)
              + " written in, so setting or fitting those does not change the events.");
    }
    if (model.getConstraintCount() > 0) {
      warnings.add("Its constraints do not change the equations, and are not checked.");
    }
    Set<String> barred = new HashSet<>(Set.of("spread"));
    network.ids().stream()
        .filter(id -> network.kind(id) == Kind.STATE)
        .forEach(id -> barred.add(id + "0"));
    for (String id : network.ids()) {
      String name = id.replace('.', '_');
      boolean constant = network.kind(id) == Kind.CONSTANT;
      while (Names.isReserved(name, constant)
          || barred.contains(name) && (constant || "spread".equals(name))
          || names.containsValue(name)
          || !name.equals(id) && network.has(name)) {
        name += "_";
      }
      names.put(id, name);
    }
  }

  static InputException unsupported(String what) {
    return new InputException(
        "it has "
            + what
            + ", and that is not supported; a model here is differential equations in time.");
  }

  private Phrase ownTime(Phrase inDays) {
    return perDay >= 1
        ? Phrase.number(perDay).times(inDays)
        : inDays.over(Phrase.number(Double.parseDouble(Numbers.rounded(1 / perDay, 9))));
  }

  Sbml.Imported translate(String fileName, ModelCompiler compiler) {
    List<String> states = ids(Kind.STATE);
    states.forEach(id -> network.rate(id, this::name));
    ids(Kind.LET).forEach(id -> network.formula(id, this::name));
    List<String> controls =
        ids(Kind.CONSTANT).stream()
            .filter(
                id ->
                    used.contains(id)
                        && isPlain(id)
                        && (network.thing(id) instanceof Parameter
                            || network.thing(id) instanceof LocalParameter))
            .map(this::called)
            .toList();
    if (!choices.control().isEmpty()
        && ids(Kind.CONSTANT).stream()
            .noneMatch(id -> isControl(id) && controls.contains(called(id)))) {
      throw new InputException(
          "'"
              + choices.control()
              + "' is no constant of its rates, so it cannot be the control; choose from "
              + String.join(", ", controls)
              + ".");
    }
    try {
      Set<String> signed = Signs.signed(compiler.compile(text(fileName, name -> true)));
      String text = text(fileName, signed::contains);
      compiler.compile(text);
      List<String> variables =
          Stream.concat(
                  states.stream(),
                  ids(Kind.LET).stream().filter(id -> !(network.thing(id) instanceof Reaction)))
              .toList();
      return new Sbml.Imported(text, List.copyOf(warnings), controls, variables, timeUnit);
    } catch (ModelFault e) {
      String line =
          text(fileName, name -> true).lines().skip(e.line() - 1L).findFirst().orElse("").strip();
      throw new InputException(
          "as a model file it has a fault"
              + (e.line() == 1
                  ? ""
                  : " in '" + line.substring(0, Math.min(line.length(), WIDTH)) + "'")
              + String.valueOf(e.getMessage()).replaceFirst("^[^:]*", ""),
          e);
    }
  }

  private List<String> ids(Kind kind) {
    return names.keySet().stream().filter(id -> network.kind(id) == kind).toList();
  }

  /** What users call it: a local parameter has no id of its own. */
  private String called(String id) {
    return id.contains(".") ? name(id).text() : id;
  }

  private boolean isControl(String id) {
    return choices.control().equals(id) || choices.control().equals(names.get(id));
  }

  /** Whether it is a constant that is just a number. */
  private boolean isPlain(String id) {
    return network.kind(id) == Kind.CONSTANT
        && !events.steps.containsKey(id)
        && start(id).value().isPresent();
  }

  private Phrase name(String id) {
    network.thing(id);
    used.add(id);
    String name = names.get(id);
    return name == null ? network.start(id, this::name) : Phrase.name(name);
  }

  /** In numbers and constants alone. */
  private Phrase start(String id) {
    Phrase known = starts.get(id);
    if (known == null) {
      if (!pending.add(id)) {
        throw new InputException(
            "the first value of '" + id + "' depends on itself; validate the file.");
      }
      known = network.start(id, this::atStart);
      starts.put(id, known);
    }
    return known;
  }

  private Phrase atStart(String id) {
    boolean named =
        names.containsKey(id)
            && network.kind(id) == Kind.CONSTANT
            && !events.steps.containsKey(id)
            && !isControl(id);
    return named ? Phrase.name(Objects.requireNonNull(names.get(id))) : start(id);
  }

  private String text(String fileName, Predicate<String> signed) {
    String id =
        (model.isSetId() ? model.getId() : fileName.replaceFirst("\\.[^.]*$", ""))
            .replaceAll("[^\\p{L}\\p{N}._-]", "-")
            .replaceFirst("^[._-]+", "");
    List<String> head =
        new ArrayList<>(
            List.of(
                "# From "
                    + plain(fileName)
                    + ", SBML Level "
                    + model.getLevel()
                    + " Version "
                    + model.getVersion()
                    + "."));
    if (perDay != 1) {
      head.add(
          "# Its constants count time in "
              + timeUnit
              + "s. Here t is in days, and the equations convert.");
    }
    warnings.forEach(one -> head.add("# " + plain(one)));
    head.add(
        "model "
            + (id.isEmpty() ? "imported" : id)
            + (model.isSetName() ? " \"" + plain(model.getName()) + "\"" : ""));
    List<String> states = ids(Kind.STATE);
    List<Stream<String>> blocks =
        List.of(
            head.stream(),
            ids(Kind.CONSTANT).stream()
                .filter(one -> isPlain(one) && !isControl(one))
                .map(one -> declare("constant", one, start(one).text())),
            ids(Kind.CONSTANT).stream().filter(this::isControl).map(this::control),
            states.stream()
                .map(
                    one ->
                        declare("state", one, start(one).text())
                            + (signed.test(name(one).text()) ? " signed" : "")),
            Stream.concat(
                ids(Kind.CONSTANT).stream()
                    .filter(one -> !isPlain(one))
                    .map(one -> declare("let", one, stepped(one).text())),
                ids(Kind.LET).stream()
                    .map(one -> declare("let", one, network.formula(one, this::name).text()))),
            events.doses.entrySet().stream().map(one -> doses(one.getKey(), one.getValue())),
            states.isEmpty()
                ? idle()
                : states.stream()
                    .map(
                        one ->
                            wrapped(
                                "d/dt("
                                    + name(one).text()
                                    + ") = "
                                    + ownTime(network.rate(one, this::name)).text())),
            choices.observed().stream().flatMap(this::observe));
    return blocks.stream()
        .map(block -> block.collect(Collectors.joining("\n")))
        .filter(block -> !block.isEmpty())
        .collect(Collectors.joining("\n\n", "", "\n"));
  }

  private Stream<String> idle() {
    String name = "elapsed";
    while (names.containsValue(name) || names.containsValue(name + "0")) {
      name += "_";
    }
    return Stream.of(
        "# Nothing else has a rate, and a model needs one state.",
        "state " + name + " = 0",
        "d/dt(" + name + ") = 1");
  }

  private Phrase stepped(String id) {
    List<Phrase> arguments = new ArrayList<>();
    Phrase value = start(id);
    for (Map.Entry<Double, Double> step :
        events.steps.getOrDefault(id, new TreeMap<>()).entrySet()) {
      arguments.addAll(
          List.of(Phrase.name("t").compared("<", Phrase.number(step.getKey() / perDay)), value));
      value = Phrase.number(step.getValue());
    }
    arguments.add(value);
    return arguments.size() == 1 ? value : Phrase.call("if", arguments);
  }

  private String doses(String id, SortedMap<Double, Double> amounts) {
    return wrapped(
        amounts.entrySet().stream()
            .map(
                one ->
                    "("
                        + Numbers.exact(one.getKey() / perDay)
                        + ","
                        + Numbers.exact(one.getValue())
                        + ")")
            .collect(Collectors.joining(", ", "dose " + name(id).text() + " = ", "")));
  }

  private String control(String id) {
    double value = start(id).value().orElseThrow();
    double[] bounds =
        value == 0
            ? new double[] {0, 1}
            : DoubleStream.of(value / 100, value * 100).sorted().toArray();
    return "# SBML gives no bounds; check these.\n"
        + declare(
            "control",
            id,
            start(id).text()
                + " in ["
                + Numbers.rounded(bounds[0], 6)
                + ", "
                + Numbers.rounded(bounds[1], 6)
                + "]");
  }

  /** A name that had to change keeps its id as its label, by which a simulation still knows it. */
  private String declare(String keyword, String id, String value) {
    NamedSBase thing = network.thing(id);
    String name = name(id).text();
    String label =
        !name.equals(id.replace('.', '_'))
            ? id
            : thing.isSetName() && !thing.getName().equals(id) ? thing.getName() : "";
    String unit = SbmlUnits.of(thing);
    if (thing instanceof Species one && !unit.isEmpty() && !network.isAmount(one)) {
      String size = SbmlUnits.of(network.thing(one.getCompartment()));
      unit += "/" + (size.isEmpty() ? "volume" : size);
    }
    String remark =
        unit.isEmpty() ? "" : "[" + plain(unit).replace(']', ')').replace('[', '(') + "]";
    boolean let = "let".equals(keyword);
    return wrapped(keyword + " " + name + " = " + value)
        + (remark.isEmpty() || let ? "" : " " + remark)
        + (label.isBlank() ? "" : " \"" + plain(label) + "\"")
        + (let && !remark.isEmpty() ? " # " + remark : "");
  }

  /** A state that is measured starts where the patient's samples do. */
  private Stream<String> observe(String choice) {
    if (!choice.matches("\\s*[\\p{L}_][\\p{L}\\p{N}_]*\\s*=[^\\v#]+")) {
      throw new InputException(
          "'" + plain(choice) + "' is no observable; write NAME=EXPRESSION, as in V=virus.");
    }
    String name = choice.split("=", 2)[0].strip();
    String formula =
        WORD.matcher(choice.split("=", 2)[1].strip())
            .replaceAll(word -> names.getOrDefault(word.group(), word.group()));
    boolean first =
        choices.observed().stream()
            .filter(one -> one.split("=", 2)[1].strip().equals(choice.split("=", 2)[1].strip()))
            .findFirst()
            .orElseThrow()
            .equals(choice);
    return first && ids(Kind.STATE).stream().anyMatch(id -> formula.equals(names.get(id)))
        ? Stream.of(
            "observe " + name + " = " + formula,
            "prior " + formula + "0 = first(" + name + ") spread 1")
        : Stream.of("observe " + name + " = " + formula);
  }

  private static String plain(String text) {
    return text.replaceAll("[\\p{Cc}\\v]+", " ").replace('"', '\'').strip();
  }

  /** A line goes on before a sign, or after a comma. */
  private static String wrapped(String statement) {
    StringBuilder text = new StringBuilder();
    int begun = 0;
    for (String piece : statement.split("(?<=[^=])(?= [+-] )|(?<=,)(?= )")) {
      if (text.length() > 0 && text.length() - begun + piece.length() > WIDTH) {
        begun = text.append('\n').length();
        text.append("   ");
      }
      text.append(piece);
    }
    return text.toString();
  }
}
