package org.virotrace.model.file.compile;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.virotrace.api.model.Model;
import org.virotrace.model.file.ModelFault;
import org.virotrace.model.file.Texts;
import org.virotrace.testkit.ModelContract;

class RandomModelsTest {
  private static final List<String> LEAVES = List.of("x", "y", "a", "b", "t", "0.5", "2", "shared");
  private static final List<String> FORMS =
      List.of(
          "(%s + %s)",
          "(%s*%s)",
          "(%s/%s)",
          "%s^(1/(1 + %s))",
          "(%s^2 + %s^-1)",
          "exp(-%s/(1 + %s))",
          "log(2 + (%s - %s)^2)",
          "log10(2 + %s)",
          "sqrt(%s)",
          "(2 + sin(%s) + cos(%s)/2)",
          "(2 - tanh(%s))");

  /** Always positive, so that every function is defined. */
  private static String expression(Random random, int depth) {
    return depth == 0
        ? LEAVES.get(random.nextInt(LEAVES.size()))
        : "("
            + FORMS
                .get(random.nextInt(FORMS.size()))
                .formatted(expression(random, depth - 1), expression(random, random.nextInt(depth)))
            + ")";
  }

  private static void check(Model model) {
    new ModelContract() {
      @Override
      protected Model plugin() {
        return model;
      }

      void run() {
        derivativesOfTheRatesMatchDifferences();
        derivativesOfTheObservablesMatchDifferences();
      }
    }.run();
  }

  /** The point and the step suit values near 1, whatever cancels in the expression. */
  @Property(seed = "7", tries = 60, shrinking = ShrinkingMode.OFF)
  void derivativesMatchDifferences(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        "model m\nconstant a = 1\nconstant b = 1\nstate x = 1\nstate y = 1\ncontrol E = 1 in [0.5, 2]\nshared = a*x + y/b\n"
            + "d/dt(x) = E*"
            + expression(random, 4)
            + "\nd/dt(y) = "
            + expression(random, 3)
            + "^E - "
            + expression(random, 3)
            + "\nobserve g = x*"
            + expression(random, 3)
            + "\nobserve h = y";
    Model model = new FileModel(text);
    double[] x = random.doubles(2, 0.5, 1.5).toArray();
    double[] p = random.doubles(2, 0.5, 1.5).toArray();
    double[] e = {1.2};
    Consumer<double[]> f = out -> model.rates(0.7, x, e[0], p, out);
    Consumer<double[]> g = out -> model.observe(0.7, x, p, out);
    compare(text, f, x, out -> model.ratesByState(0.7, x, e[0], p, out));
    compare(text, f, e, out -> model.ratesByControl(0.7, x, e[0], p, out));
    compare(text, f, p, out -> model.ratesByConstant(0.7, x, e[0], p, out));
    compare(text, g, x, out -> model.observeByState(0.7, x, p, out));
    compare(text, g, p, out -> model.observeByConstant(0.7, x, p, out));
  }

  private static void compare(
      String text, Consumer<double[]> f, double[] input, Consumer<double[]> jacobian) {
    double[] exact = new double[2 * input.length];
    jacobian.accept(exact);
    double[] above = new double[2];
    double[] below = new double[2];
    for (int j = 0; j < input.length; j++) {
      input[j] += 1e-6;
      f.accept(above);
      input[j] -= 2e-6;
      f.accept(below);
      input[j] += 1e-6;
      for (int i = 0; i < 2; i++) {
        double difference = (above[i] - below[i]) / 2e-6;
        assertTrue(
            Math.abs(difference - exact[i * input.length + j])
                < 1e-6 * (1 + Math.abs(difference) + Math.abs(above[i])),
            text);
      }
    }
  }

  @Test
  void aModelTooLargeForOneMethodIsSplitCorrectly() {
    FileModel model = new FileModel(Texts.chain(100));
    assertTrue(model.java().contains("rates1("));
    check(model);
  }

  @Property(seed = "8", tries = 1500, shrinking = ShrinkingMode.OFF)
  void aMangledFileIsAModelOrAPlacedFault(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(random.nextBoolean() ? Texts.HIV : Texts.example("my-hiv.model"));
    List<String> scraps =
        List.of(
            "",
            "",
            "(",
            ")",
            "[",
            "]",
            "\"",
            "\n",
            "^",
            "-",
            "=",
            ",",
            "0",
            "e999",
            " t ",
            "#",
            "\0",
            "😀",
            " first(",
            " spread ",
            "/0",
            " in ");
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(6), scraps.get(random.nextInt(scraps.size())));
    }
    try {
      Model model = new FileModel(text.toString());
      assertTrue(
          model.priors(name -> OptionalDouble.of(100)).stream()
              .allMatch(prior -> prior.centre() > 0));
    } catch (ModelFault fault) {
      List<String> lines = text.toString().lines().toList();
      assertTrue(fault.column() <= lines.get(fault.line() - 1).length() + 1, fault.getMessage());
      assertTrue(
          fault.getMessage().matches("Line \\d+, column \\d+: .+; .+\\."), fault.getMessage());
    }
  }
}
