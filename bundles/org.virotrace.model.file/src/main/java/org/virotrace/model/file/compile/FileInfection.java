package org.virotrace.model.file.compile;

import java.util.List;
import java.util.Optional;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.model.Infection;
import org.virotrace.api.model.UsualCourse;
import org.virotrace.model.file.syntax.Statement;
import org.virotrace.model.file.syntax.Statement.Kind;
import org.virotrace.model.file.syntax.Statement.Part;
import org.virotrace.model.file.syntax.Statement.Point;

/** The infection that a model file states, with defaults for all but its course. */
final class FileInfection {
  // The ranges are those of the settings whose defaults these numbers become.
  private static final double SHORTEST_DAY = 0.01;
  private static final double LAST_DAY = 10_000;
  private static final double DECADES = 100;
  private static final double LEAST_SCATTER = 0.01;
  private static final double LONGEST_DELAY = 1000;
  private static final double WIDEST_DELAY = 2;

  /** Each is one more unknown in every sweep. */
  private static final int MOST_VARIATIONS = 10;

  private static final double USUAL_SCATTER = 0.5;
  private static final double USUAL_VARIATION = 0.7;
  private static final double USUAL_DELAY_SPREAD = 0.5;

  /** The usual delay, as a share of the days to the peak. */
  private static final double USUAL_DELAY = 2.0 / 3;

  private FileInfection() {}

  static Optional<Infection> of(Definition definition, FileSeeds seeds) {
    Optional<Statement> stated = ofMain(definition, Kind.COURSE);
    Optional<Statement> delay = ofMain(definition, Kind.DELAY);
    if (stated.isEmpty()) {
      for (Kind kind : List.of(Kind.SEED, Kind.VARIATION, Kind.DELAY)) {
        List<Statement> orphans = definition.all(kind);
        if (!orphans.isEmpty()) {
          throw orphans
              .get(0)
              .name()
              .fault(
                  "a "
                      + kind.keyword()
                      + " needs the infection's usual course; add a line as in: "
                      + Kind.COURSE.example());
        }
      }
      return Optional.empty();
    }
    UsualCourse course = course(stated.get(), definition.all(Kind.VARIATION));
    return Optional.of(
        new Infection(
            seeds.seeds(),
            course,
            delay
                .map(one -> Definition.within(one.get(Part.VALUE), "delay", 1e-3, LONGEST_DELAY))
                .orElse(Math.min(LONGEST_DELAY, USUAL_DELAY * course.peakDay())),
            delay
                .filter(one -> one.has(Part.SPREAD))
                .map(one -> Definition.positive(one, Part.SPREAD, WIDEST_DELAY))
                .orElse(USUAL_DELAY_SPREAD)));
  }

  /** The statement of a kind that only the first observable can have. */
  private static Optional<Statement> ofMain(Definition definition, Kind kind) {
    String main = definition.symbols().observables().get(0).name();
    for (Statement statement : definition.all(kind)) {
      if (!statement.id().equals(main)) {
        throw statement
            .name()
            .fault(
                "only the first observable has a "
                    + kind.keyword()
                    + "; write '"
                    + main
                    + "' here, or observe "
                    + statement.name().shown()
                    + " first");
      }
    }
    return definition.all(kind).stream().findFirst();
  }

  private static UsualCourse course(Statement statement, List<Statement> variations) {
    Curve log10 = curve(statement);
    if (log10.time().get(0) != 0 || log10.time().size() < 2) {
      throw statement
          .points()
          .get(0)
          .day()
          .start()
          .fault(
              "a course begins on day 0, at infection, and has at least one later day; write it as in: "
                  + Kind.COURSE.example());
    }
    Definition.within(statement.points().get(1).day(), "day", SHORTEST_DAY, LAST_DAY);
    if (variations.size() > MOST_VARIATIONS) {
      throw variations
          .get(MOST_VARIATIONS)
          .name()
          .fault(
              "the course has more than the limit of "
                  + MOST_VARIATIONS
                  + " variations; leave the smallest to its scatter");
    }
    double scatter =
        statement.has(Part.SCATTER)
            ? Definition.within(statement.get(Part.SCATTER), "scatter", LEAST_SCATTER, DECADES)
            : USUAL_SCATTER;
    return new UsualCourse(
        log10,
        variations.isEmpty()
            ? usualVariations(new UsualCourse(log10, List.of(), scatter).peakDay())
            : variations.stream().map(FileInfection::curve).toList(),
        scatter);
  }

  /** Patients differ in the height of the peak, and in the level after it. */
  private static List<Curve> usualVariations(double peak) {
    return List.of(
        new Curve(Doubles.of(0, peak, 2 * peak), Doubles.of(0, USUAL_VARIATION, 0)),
        new Curve(Doubles.of(0, 2 * peak), Doubles.of(0, USUAL_VARIATION)));
  }

  private static Curve curve(Statement statement) {
    List<Point> points = statement.points();
    double[] days = new double[points.size()];
    double[] values = new double[points.size()];
    for (int i = 0; i < days.length; i++) {
      Point point = points.get(i);
      days[i] = Definition.within(point.day(), "day", 0, LAST_DAY);
      if (i > 0 && days[i] <= days[i - 1]) {
        throw point
            .day()
            .start()
            .fault("this day is not after the one before; give (day, log10) in the order of days");
      }
      values[i] = Definition.within(point.value(), "log10", -DECADES, DECADES);
    }
    return new Curve(Doubles.of(days), Doubles.of(values));
  }
}
