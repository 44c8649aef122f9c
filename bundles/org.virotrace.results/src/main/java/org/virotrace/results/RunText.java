package org.virotrace.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.Numbers;
import org.virotrace.api.data.Censoring;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Inference;
import org.virotrace.api.run.Interval;
import org.virotrace.api.run.Label;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.api.run.Task;

/** The words for runs that every output shares. */
public final class RunText {
  /** Stands in every report. */
  public static final String RESEARCH_ONLY =
      "Virotrace is a research tool. Its results are not a basis for clinical decisions.";

  /** The status of a run that converged, and has a serious notice. */
  public static final String NOT_TRUSTED = "not trusted";

  /** So many standard deviations span a normal 95% range, to either side. */
  public static final double Z95 = 1.959964;

  private RunText() {}

  /** The method as a heading: {@code ACGA}, {@code Gauss-Newton}, or a plugin's id. */
  public static String method(Run run) {
    return switch (run.method()) {
      case "cga" -> "CGA";
      case "acga" -> "ACGA";
      case "gauss-newton" -> "Gauss-Newton";
      default -> run.method();
    };
  }

  /** How the run ended, such as "not converged". Only a trusted run is "converged". */
  public static String status(Run run) {
    return run.status() == Status.CONVERGED && !run.trusted()
        ? NOT_TRUSTED
        : word(run.status()).replace('_', ' ');
  }

  /** The status of a run that is not trusted, and nothing for one that is. */
  public static String flag(Run run) {
    return run.trusted() ? "" : status(run);
  }

  /** The name, and after it the status of a run that is not trusted. */
  public static String flagged(String name, Run run) {
    return run.trusted() ? name : name + " (" + status(run) + ")";
  }

  /** "1 not converged, 2 not trusted", or nothing if all runs are trusted. */
  public static String flags(List<Run> runs) {
    Map<String, Integer> counts = new TreeMap<>();
    runs.stream()
        .filter(run -> !run.trusted())
        .forEach(run -> counts.put(status(run), counts.getOrDefault(status(run), 0) + 1));
    return counts.entrySet().stream()
        .map(entry -> entry.getValue() + " " + entry.getKey())
        .collect(Collectors.joining(", "));
  }

  /** "Patient 1", or "Twin experiment". */
  public static String subject(Run run) {
    return run.request().task() == Task.TWIN ? "Twin experiment" : "Patient " + run.patient();
  }

  /** For each run its own name, or else a short one that tells it from the others. */
  public static List<String> names(List<Run> runs) {
    List<String> names = new ArrayList<>(names(runs, RunText::subject));
    boolean several = runs.stream().map(RunText::subject).distinct().count() > 1;
    for (int i = 0; i < runs.size(); i++) {
      String own = runs.get(i).tag().name();
      if (!own.isEmpty()) {
        names.set(i, several ? subject(runs.get(i)) + ", " + own : own);
      }
    }
    return numbered(names);
  }

  /** With "#2" after the second that has a name, and so on. */
  public static List<String> numbered(List<String> names) {
    Set<String> taken = new LinkedHashSet<>();
    names.forEach(name -> claim(name, taken));
    return List.copyOf(taken);
  }

  /** Adds the name to those that are taken, with a number if it needs one, and returns it. */
  public static String claim(String name, Set<String> taken) {
    String free = name;
    for (int count = 2; !taken.add(free); count++) {
      free = name + " #" + count;
    }
    return free;
  }

  /** Names that tell the runs apart by how they were made, whoever their patients are. */
  static List<String> variantNames(List<Run> runs) {
    return names(runs, run -> "");
  }

  private static List<String> names(List<Run> runs, Function<Run, String> subject) {
    List<Function<Run, String>> aspects =
        List.of(
            subject,
            run -> run.request().model(),
            RunText::method,
            run -> run.request().preset(),
            run -> Populations.name(run.request().population()),
            run -> run.request().criterion(),
            run -> run.request().solver(),
            run -> run.request().optimizer());
    List<String> names = new ArrayList<>(Collections.nCopies(runs.size(), ""));
    for (Function<Run, String> aspect : aspects) {
      names = refined(names, runs, aspect);
    }
    Set<String> keys = new TreeSet<>();
    runs.forEach(run -> keys.addAll(run.request().settings().keySet()));
    for (String key : keys) {
      names = refined(names, runs, run -> key + "=" + run.settings().getOrDefault(key, "none"));
    }
    List<String> found = names;
    return numbered(
        IntStream.range(0, runs.size())
            .mapToObj(i -> found.get(i).isEmpty() ? method(runs.get(i)) : found.get(i))
            .toList());
  }

  /** The names with the aspect added, if that tells more of them apart. */
  private static List<String> refined(
      List<String> names, List<Run> runs, Function<Run, String> aspect) {
    List<String> longer = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      longer.add((names.get(i).isEmpty() ? "" : names.get(i) + ", ") + aspect.apply(runs.get(i)));
    }
    return new HashSet<>(longer).size() > new HashSet<>(names).size() ? longer : names;
  }

  /** What the fit assumed and how likely that makes the samples, as sentences. */
  public static String assumptions(Inference inference) {
    Double width = inference.courseWidth();
    return "Noise in log10: "
        + inference.noise().entrySet().stream()
            .map(one -> one.getKey() + " " + number(one.getValue(), 3))
            .collect(Collectors.joining(", "))
        + ". Smoothness: "
        + number(inference.smoothness(), 3)
        + (width == null ? "" : ". Width of the course prior: " + number(width, 3))
        + ". Log marginal likelihood: "
        + number(inference.logEvidence(), 4)
        + ".";
  }

  /** The interval that the run's profile likelihood gives, as a sentence. */
  public static Optional<String> profile(Run run) {
    return RunQueries.profile(run)
        .map(
            profile ->
                "Profile likelihood of "
                    + profile.name()
                    + ", 95% interval: "
                    + end("lower", profile.lower())
                    + ", "
                    + end("upper", profile.upper())
                    + " (tried "
                    + interval(new Interval(profile.values().get(0), profile.values().last()))
                    + ").");
  }

  private static String end(String side, @Nullable Double value) {
    return value == null ? "no " + side + " end" : side + " end " + number(value, 3);
  }

  /** The label of {@link Run#CONTROL} or an observable; its bare name if the run has none. */
  public static Label label(Run run, String key) {
    return run.labels().getOrDefault(key, new Label(key, key, ""));
  }

  /** The text, and the unit in brackets if there is one. */
  public static String withUnit(String text, String unit) {
    return unit.isEmpty() ? text : text + " (" + unit + ")";
  }

  /** "1 patient", "2 patients". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The first few, and how many more there are. */
  public static String some(List<String> names) {
    int shown = names.size() > 9 ? 8 : names.size();
    return String.join(", ", names.subList(0, shown))
        + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
  }

  /** To so many significant digits; very large and very small numbers get an exponent. */
  public static String number(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      return Numbers.exact(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -3 && exponent < 5) {
      return rounded.stripTrailingZeros().toPlainString();
    }
    return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** The 95% range of a log-normal prior, in words. */
  public static String range(double centre, double spread) {
    return interval(new Interval(centre / factor(spread), centre * factor(spread)));
  }

  /** By how much the ends of that range differ from its centre. */
  public static double factor(double spread) {
    return Math.exp(Z95 * spread);
  }

  /** What stands before a sample's value if that is only a limit. */
  public static String sign(Sample sample) {
    return sample.censoring() == Censoring.BELOW ? "<" : sample.censored() ? ">" : "";
  }

  /** "1.2 to 3.4", or nothing. */
  public static String interval(@Nullable Interval interval) {
    return interval == null
        ? ""
        : number(interval.lower(), 3) + " to " + number(interval.upper(), 3);
  }

  /** The text on one line, without characters that steer a terminal or that XML forbids. */
  public static String printable(String text) {
    StringBuilder clean = new StringBuilder(text.length());
    for (int c : text.codePoints().toArray()) {
      boolean broken = Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
      if (Character.isWhitespace(c)) {
        clean.append(' ');
      } else {
        clean.appendCodePoint(broken || Character.isISOControl(c) ? 0xFFFD : c);
      }
    }
    return clean.toString();
  }

  /** The constant as files spell it: {@code not_converged}. */
  public static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
