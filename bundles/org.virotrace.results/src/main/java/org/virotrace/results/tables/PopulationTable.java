package org.virotrace.results.tables;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.virotrace.api.Doubles;
import org.virotrace.api.population.Contrast;
import org.virotrace.api.population.GroupSummary;
import org.virotrace.api.population.HeldOut;
import org.virotrace.api.population.Measure;
import org.virotrace.api.population.Population;
import org.virotrace.api.population.PopulationValue;
import org.virotrace.api.run.Interval;
import org.virotrace.results.Populations;
import org.virotrace.results.RunText;

/** A population's tables for people. Each is left out where it has no rows. */
public enum PopulationTable {
  VALUES(
      "Population values",
      "A centre is a geometric mean. A spread is the standard deviation among patients, of the natural logarithm."
          + " With a shrinkage near 100%, a patient's own samples say little, and the spread is mostly the model's prior."),
  FIGURES(
      "Means of the figures",
      "Every patient is carried to the same day. Days count from the same start as the curves, and have arithmetic means, and positive figures geometric ones."),
  CONTRASTS(
      "Contrasts",
      "A figure differs if its interval leaves out equality. Each interval is 95% on its own; none is widened for their number. A contrast marked 'shared constants' holds"
          + " only if the groups do not differ in the model's constants, which the samples cannot check."),
  VALIDATION(
      "Held-out patients",
      "RMS in log10 of the first observable, in patients whom the population has not seen. 'Alone' is under the"
          + " model's own priors, and 'lines' joins the known samples and stays level after the last.");

  private final String title;
  private final String caption;

  PopulationTable(String title, String caption) {
    this.title = title;
    this.caption = caption;
  }

  public String title() {
    return title;
  }

  public String caption() {
    return caption;
  }

  /** What was learnt, from whom, and how far it reaches. */
  public static String sentence(Population population) {
    Doubles days = population.groups().get(0).curves().get(0).mean().time();
    return "Population "
        + Populations.id(population)
        + " of the model "
        + population.prior().model()
        + " was learnt from "
        + Populations.size(population)
        + (population.converged() ? ", and converged in " : ", and did not converge in ")
        + RunText.count(population.rounds(), "round")
        + ". Its means reach to day "
        + RunText.number(days.last(), 4)
        + " after "
        + Populations.origin(population)
        + ".";
  }

  public ResultTable of(Population population) {
    TableBuilder table = new TableBuilder();
    switch (this) {
      case VALUES -> population.values().forEach(value -> value(table, value));
      case FIGURES -> figures(table, population.groups());
      case CONTRASTS ->
          population.contrasts().stream()
              .sorted(Comparator.comparing(one -> !differs(one)))
              .forEach(one -> contrast(table, one));
      case VALIDATION -> population.validation().forEach(task -> heldOut(table, task));
    }
    return table.buildFilled();
  }

  private static void value(TableBuilder table, PopulationValue value) {
    table.row().put("Name", value.name()).put("Unit", value.unit());
    table
        .put("Centre", TableCell.of(value.centre().value(), 3))
        .put("95% interval", interval(value.centre()));
    Measure spread = value.spread();
    if (spread != null) {
      table.put("Spread", TableCell.of(spread.value(), 3)).put("Its interval", interval(spread));
    }
    Double shrinkage = value.shrinkage();
    table.put("Shrinkage", shrinkage == null ? TableCell.EMPTY : percent(shrinkage));
  }

  /** Figure by figure, so that the groups stand together. */
  private static void figures(TableBuilder table, List<GroupSummary> groups) {
    List<String> names =
        groups.stream()
            .flatMap(group -> group.figures().stream())
            .map(PopulationValue::name)
            .distinct()
            .toList();
    for (String name : names) {
      for (GroupSummary group : groups) {
        group.figures().stream()
            .filter(one -> one.name().equals(name))
            .forEach(
                one ->
                    table
                        .row()
                        .put("Figure", one.label())
                        .put("Unit", one.unit())
                        .put("Group", group.name())
                        .put("Mean", TableCell.of(one.centre().value(), 3))
                        .put("95% interval", interval(one.centre())));
      }
    }
  }

  private static void contrast(TableBuilder table, Contrast one) {
    boolean ratio = one.kind() == Contrast.Kind.RATIO;
    table.row().put("Figure", RunText.withUnit(one.label(), ratio ? "" : one.unit()));
    table.put("Groups", one.group() + (ratio ? " / " : " - ") + one.reference());
    table
        .put("Value", TableCell.of(one.measure().value(), 3))
        .put("95% interval", interval(one.measure()));
    table.put("Differs", differs(one) ? "yes" : "");
    table.put("Assumes", one.assumesSharedConstants() ? "shared constants" : "");
  }

  private static boolean differs(Contrast one) {
    double same = one.kind() == Contrast.Kind.RATIO ? 1 : 0;
    return one.measure().lower() > same || one.measure().upper() < same;
  }

  private static void heldOut(TableBuilder table, HeldOut task) {
    table.row().put("Predicted", task.task()).put("Samples", TableCell.count(task.samples()));
    table.put("RMS", TableCell.fixed(task.error(), 3)).put("Covered", percent(task.coverage()));
    table
        .put("Alone", TableCell.fixed(task.alone(), 3))
        .put("Lines", TableCell.fixed(task.simple(), 3));
  }

  private static String interval(Measure measure) {
    return RunText.interval(new Interval(measure.lower(), measure.upper()));
  }

  private static TableCell percent(double share) {
    return new TableCell(Math.round(100 * share) + "%", OptionalDouble.of(share));
  }
}
