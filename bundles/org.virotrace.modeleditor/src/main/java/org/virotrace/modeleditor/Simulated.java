package org.virotrace.modeleditor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.model.Model;
import org.virotrace.api.model.Observable;
import org.virotrace.api.model.State;
import org.virotrace.api.model.Symbols;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Label;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Task;
import org.virotrace.api.run.Trajectory;
import org.virotrace.charts.panel.Panel;
import org.virotrace.charts.plot.Panels;

/** The plots of a model's preview. */
final class Simulated {
  private static final int MOST_PLOTS = 24;

  private Simulated() {}

  /** The observables, and then the states that are not observed as they are. */
  static List<Panel> panels(Engine engine, Model model, double control, double days) {
    Symbols symbols = model.symbols();
    Trajectory solved =
        engine.simulate(
            Request.of(Task.SIMULATE).withModelSource(model.source().orElseThrow()),
            Curve.constant(control),
            days);
    Doubles time = solved.time();
    double[][] observed = new double[time.size()][symbols.observables().size()];
    for (int k = 0; k < time.size(); k++) {
      int row = k;
      double[] state =
          symbols.states().stream().mapToDouble(each -> solved.get(each.name()).get(row)).toArray();
      model.observe(time.get(k), state, symbols.defaultConstants(), observed[k]);
    }
    List<Panel> panels = new ArrayList<>();
    Set<Doubles> shown = new HashSet<>();
    for (int i = 0; i < symbols.observables().size(); i++) {
      int column = i;
      Observable observable = symbols.observables().get(i);
      Doubles values = Doubles.generate(time.size(), k -> observed[k][column]);
      shown.add(values);
      panels.add(
          Panels.ofCurve(
              new Label(observable.name(), observable.label(), observable.unit()), time, values));
    }
    for (State state : symbols.states()) {
      if (!shown.contains(solved.get(state.name())) && panels.size() < MOST_PLOTS) {
        panels.add(
            Panels.ofCurve(
                new Label(state.name(), state.label(), state.unit()),
                time,
                solved.get(state.name())));
      }
    }
    return panels;
  }
}
