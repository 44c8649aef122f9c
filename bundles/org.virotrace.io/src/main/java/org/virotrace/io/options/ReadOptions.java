package org.virotrace.io.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.virotrace.api.InputException;
import org.virotrace.api.model.Constant;
import org.virotrace.api.model.Observable;
import org.virotrace.api.model.Symbols;

/**
 * How to read a patient file. Values are kept as typed and checked when the file is read.
 *
 * @param observables of the model in use; the first is the one that an option means unless it names
 *     another
 * @param inputs the constants that the model takes from the data
 * @param dosed whether it takes doses
 */
public record ReadOptions(
    List<Observable> observables,
    List<Constant> inputs,
    boolean dosed,
    Map<ReadOption, List<String>> values) {
  /** The role of a column of doses. */
  public static final String DOSE = "dose";

  /** What a preview shows as the unit of the column that gives the groups. */
  public static final String GROUPS = "the groups";

  private static final Pattern SCOPE = Pattern.compile("file\\d{1,4}:");

  public ReadOptions {
    observables = List.copyOf(observables);
    inputs = List.copyOf(inputs);
    if (observables.isEmpty()) {
      throw new IllegalArgumentException("Reading needs at least one observable.");
    }
    Map<ReadOption, List<String>> copy = new EnumMap<>(ReadOption.class);
    values.forEach((option, given) -> copy.put(option, List.copyOf(given)));
    copy.values().removeIf(List::isEmpty);
    values = Collections.unmodifiableMap(copy);
  }

  /** With everything left to inference. */
  public static ReadOptions of(List<Observable> observables) {
    return new ReadOptions(observables, List.of(), false, Map.of());
  }

  /** With everything left to inference, for all that any of these models takes. */
  public static ReadOptions forModels(List<Symbols> models) {
    Map<String, Observable> observables = new LinkedHashMap<>();
    Map<String, Constant> inputs = new LinkedHashMap<>();
    for (Symbols model : models) {
      model.observables().forEach(one -> observables.putIfAbsent(one.name(), one));
      model.constants().stream()
          .filter(one -> model.inputs().contains(one.name()))
          .forEach(one -> inputs.putIfAbsent(one.name(), one));
    }
    return new ReadOptions(
        List.copyOf(observables.values()),
        List.copyOf(inputs.values()),
        models.stream().anyMatch(model -> model.dosing().isPresent()),
        Map.of());
  }

  /** With the options that {@link #words()} gave. */
  public ReadOptions withWords(List<String> words) {
    ReadOptions options = this;
    for (int i = 0; i < words.size(); i += 2) {
      String flag = words.get(i);
      Optional<ReadOption> option =
          Arrays.stream(ReadOption.values()).filter(o -> o.flag().equals(flag)).findFirst();
      if (option.isEmpty() || i + 1 == words.size()) {
        throw new InputException(flag + " is not an option for reading, followed by its value.");
      }
      options = options.with(option.get(), words.get(i + 1));
    }
    return options;
  }

  public List<String> get(ReadOption option) {
    return values.getOrDefault(option, List.of());
  }

  /** With one more value. It replaces an earlier one that speaks of the same thing. */
  public ReadOptions with(ReadOption option, String value) {
    List<String> kept = new ArrayList<>(get(option));
    boolean adds =
        List.of(ReadOption.MISSING, ReadOption.UNDETECTED, ReadOption.WHERE).contains(option);
    kept.removeIf(
        old ->
            adds
                ? old.equals(value)
                : scope(old).equals(scope(value))
                    && (!option.repeatable() || key(old).equals(key(value))));
    kept.add(value);
    return withAll(option, kept);
  }

  /** With these values in place of the option's present ones; none leaves it to inference. */
  public ReadOptions withAll(ReadOption option, List<String> given) {
    Map<ReadOption, List<String>> changed = new EnumMap<>(ReadOption.class);
    changed.putAll(values);
    changed.put(option, given);
    return new ReadOptions(observables, inputs, dosed, changed);
  }

  /** What a value begins with if it speaks of one of several files, which are counted from 1. */
  public static String scope(int file) {
    return "file" + file + ":";
  }

  /** The beginning by which the value speaks of one file; empty if it speaks of all. */
  public static String scope(String value) {
    Matcher scope = SCOPE.matcher(value);
    return scope.lookingAt() ? scope.group() : "";
  }

  /** The options that hold for one of several files. Its own come last, so they prevail. */
  public ReadOptions forFile(int file) {
    ReadOptions own = new ReadOptions(observables, inputs, dosed, Map.of());
    for (String wanted : List.of("", scope(file))) {
      for (ReadOption option : ReadOption.values()) {
        for (String value : get(option)) {
          own =
              scope(value).equals(wanted)
                  ? own.with(option, value.substring(wanted.length()))
                  : own;
        }
      }
    }
    return own;
  }

  /** The roles that a column can be given. */
  public List<String> roles() {
    List<String> roles = new ArrayList<>(List.of("patient", "time"));
    observables.forEach(observable -> roles.add(observable.name()));
    inputs.forEach(input -> roles.add(input.name()));
    roles.addAll(dosed ? List.of(DOSE) : List.of());
    roles.addAll(
        List.of("value", "kind", "unit", "censored", "limit", "infected", "omit", "ignore"));
    return List.copyOf(roles);
  }

  /** The options as words of a command line, unquoted: flag, value, flag, value. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    values.forEach(
        (option, given) -> given.forEach(value -> words.addAll(List.of(option.flag(), value))));
    return List.copyOf(words);
  }

  private static String key(String value) {
    return value.substring(0, value.lastIndexOf('=') + 1);
  }
}
