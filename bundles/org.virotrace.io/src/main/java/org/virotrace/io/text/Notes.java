package org.virotrace.io.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the user is told about a reading. Each sentence is kept once. */
public final class Notes {
  private final Set<String> inferences = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, List<Integer>> inferredAt = new LinkedHashMap<>();
  private final Map<String, List<Integer>> warnedAt = new LinkedHashMap<>();

  public void infer(String sentence) {
    inferences.add(sentence);
  }

  /** Notes a clause that may hold for many lines, which are then listed after it. */
  public void infer(String clause, int line) {
    add(inferredAt, clause, line);
  }

  public void warn(String sentence) {
    warnings.add(sentence);
  }

  public void warn(String clause, int line) {
    add(warnedAt, clause, line);
  }

  public List<String> inferences() {
    return sentences(inferences, inferredAt);
  }

  public List<String> warnings() {
    return sentences(warnings, warnedAt);
  }

  private static void add(Map<String, List<Integer>> clauses, String clause, int line) {
    clauses.computeIfAbsent(clause, key -> new ArrayList<>()).add(line);
  }

  private static List<String> sentences(Set<String> plain, Map<String, List<Integer>> placed) {
    List<String> all = new ArrayList<>(plain);
    placed.forEach(
        (clause, lines) -> {
          List<Integer> sorted = lines.stream().distinct().sorted().toList();
          all.add(
              clause + (sorted.size() == 1 ? " (line " : " (lines ") + Text.list(sorted) + ").");
        });
    return all;
  }
}
