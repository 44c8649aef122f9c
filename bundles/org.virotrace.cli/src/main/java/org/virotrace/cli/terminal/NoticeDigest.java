package org.virotrace.cli.terminal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.virotrace.api.run.Notice;
import org.virotrace.api.run.Run;
import org.virotrace.results.RunNotices;
import org.virotrace.results.RunText;

/** The notices of many patients in few lines: what they share is said once, the gravest first. */
final class NoticeDigest {
  private static final int MOST_WARNINGS = 5;
  private static final int MOST_NOTES = 1;

  /** A number that is no part of a name such as R0. */
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d+(\\.\\d+)?(e-?\\d+)?");

  /** The text that the first of these patients got, and whether all got the very same. */
  private static final class Group {
    private final Notice first;
    private final Set<String> patients = new LinkedHashSet<>();
    private boolean identical = true;

    Group(Notice first) {
      this.first = first;
    }

    String line(boolean named) {
      List<String> ids = List.copyOf(patients);
      String who =
          identical || ids.size() == 1
              ? Printout.who(ids)
              : Printout.who(ids.subList(0, 1))
                  + " (and likewise "
                  + RunText.some(ids.subList(1, ids.size()))
                  + ")";
      return RunNotices.sentence(
          named ? new Notice(first.severity(), who + ": " + first.text()) : first);
    }
  }

  private NoticeDigest() {}

  /**
   * @param cohort whether to join sentences that differ in their numbers only, and to just count
   *     the rarer ones that are not serious
   */
  static List<String> lines(List<List<Run>> patients, boolean cohort) {
    Map<Notice, Group> groups = new LinkedHashMap<>();
    for (List<Run> runs : patients) {
      for (Notice notice : RunNotices.of(runs)) {
        String form = cohort ? NUMBER.matcher(notice.text()).replaceAll("#") : notice.text();
        Group group =
            groups.computeIfAbsent(new Notice(notice.severity(), form), key -> new Group(notice));
        group.patients.add(runs.get(0).patient());
        group.identical &= group.first.equals(notice);
      }
    }
    List<String> lines = new ArrayList<>();
    List<Notice> rest = new ArrayList<>();
    for (Notice.Severity severity :
        List.of(Notice.Severity.SERIOUS, Notice.Severity.WARNING, Notice.Severity.NOTE)) {
      List<Group> own =
          groups.values().stream()
              .filter(group -> group.first.severity() == severity)
              .sorted(Comparator.comparingInt(group -> -group.patients.size()))
              .toList();
      for (int i = 0; i < own.size(); i++) {
        Group group = own.get(i);
        if (cohort && i >= most(severity)) {
          rest.addAll(Collections.nCopies(group.patients.size(), group.first));
        } else {
          lines.add(group.line(patients.size() > 1));
        }
      }
    }
    if (!rest.isEmpty()) {
      lines.add("The result holds more, each with its patient: " + RunNotices.tally(rest) + ".");
    }
    return lines;
  }

  private static int most(Notice.Severity severity) {
    return switch (severity) {
      case NOTE -> MOST_NOTES;
      case WARNING -> MOST_WARNINGS;
      case SERIOUS -> Integer.MAX_VALUE;
    };
  }
}
