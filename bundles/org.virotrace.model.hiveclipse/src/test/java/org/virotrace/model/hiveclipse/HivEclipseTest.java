package org.virotrace.model.hiveclipse;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.model.Course;
import org.virotrace.api.model.Model;
import org.virotrace.api.model.Quantity;
import org.virotrace.api.model.State;
import org.virotrace.api.model.Symbols;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Task;
import org.virotrace.api.run.Trajectory;
import org.virotrace.engine.Engines;
import org.virotrace.testkit.ModelContract;

class HivEclipseTest extends ModelContract {
  private final Engine engine = Engines.with(new HivEclipse());
  private final Request simulation = Request.of(Task.SIMULATE).withModel("hiv-eclipse");

  @Override
  protected Model plugin() {
    return new HivEclipse();
  }

  @Test
  void aVeryShortEclipseGivesTheAcuteModel() {
    Doubles own = engine.simulate(simulation.with("k", "1e5"), Curve.constant(2), 30).get("V");
    Doubles acute = engine.simulate(Request.of(Task.SIMULATE), Curve.constant(2), 30).get("V");
    for (int day = 1; day <= 30; day++) {
      assertEquals(Math.log10(acute.get(day)), Math.log10(own.get(day)), 1e-3);
    }
  }

  @Test
  void theGrowthRateAndTheDayOfInfectionDescribeTheSolution() {
    Trajectory solved =
        engine.simulate(
            simulation.with("T0", "1e6").with("V0", "1e-3").with("L0", "1e-5"),
            Curve.constant(2),
            6);
    Map<String, Double> figures =
        plugin().summarise(course(solved)).stream()
            .collect(Collectors.toMap(Quantity::name, Quantity::value));
    double growth = Math.log(solved.get("V").get(6) / solved.get("V").get(5));
    assertEquals(growth, figures.get("growth_rate"), 1e-3);
    assertEquals(
        6 - Math.log(solved.get("V").get(6) / 0.01) / growth, figures.get("infection_day"), 1e-2);
    assertEquals(24 / (1.01 * 0.52 * 2.424), figures.get("R0"), 1e-9);
  }

  @Test
  void infectionSeedsTheStagesInBalanceWithTheVirus() {
    double[] constants = plugin().symbols().defaultConstants();
    double[] state = plugin().symbols().defaultStart();
    List<String> names = plugin().symbols().states().stream().map(State::name).toList();
    plugin()
        .infection()
        .orElseThrow()
        .seeds()
        .forEach(seed -> state[names.indexOf(seed.state())] = seed.value().of(constants, state));
    double[] rates = new double[4];
    plugin().rates(0, state, 2, constants, rates);
    assertEquals(0.01, state[HivEclipse.V]);
    assertEquals(0, rates[HivEclipse.L] / state[HivEclipse.L], 1e-12);
    // What is left is the little virus that enters cells.
    assertEquals(0, rates[HivEclipse.V] / state[HivEclipse.V], 0.03);
  }

  private Course course(Trajectory solved) {
    Symbols symbols = plugin().symbols();
    return new Course() {
      @Override
      public int size() {
        return solved.time().size();
      }

      @Override
      public double time(int index) {
        return solved.time().get(index);
      }

      @Override
      public double state(int state, int index) {
        return solved.get(symbols.states().get(state).name()).get(index);
      }

      @Override
      public double log10(int observable, int index) {
        return Math.log10(
            observable == 0 ? state(HivEclipse.V, index) : state(HivEclipse.T, index) / 1000);
      }

      @Override
      public double control(int index) {
        return 2;
      }

      @Override
      public double constant(int constant, int index) {
        return symbols.constants().get(constant).value();
      }
    };
  }
}
