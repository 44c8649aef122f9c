package org.virotrace.model.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Model files for tests. */
public final class Texts {
  public static final String HIV =
      """
      # Target cells, infected cells, virus
      model my-hiv
      constant s = 1e4
      constant mu = 0.01
      constant beta = 2.4e-8
      constant d = 0.26
      constant rho = 1000
      constant c = 2.4
      state T = 1125000
      state I = 0
      state V = 1
      control E = 2 in [0.1, 100]
      d/dt(T) = s - beta*T*V - mu*T
      d/dt(I) = beta*T*V - d*E*I
      d/dt(V) = rho*I - beta*T*V - c*V
      observe V = V
      observe CD4 = (T + I)/1000
      """;

  public static final String ONE_STATE =
      """
      model one
      constant r = 1
      constant n = 1.5
      state V = 100
      control E = 0.5 in [0.05, 5]
      let wave = t^n/(3^n + t^n)
      d/dt(V) = r*V*(1 - V/1e6) - E*wave*V
      observe V = V
      prior r spread 0.5
      prior V0 = first(V) spread 1
      """;

  /** Virus is cleared ten thousand times faster than anything else changes. */
  public static final String STIFF =
      """
      model stiff
      constant c = 1e4
      state I = 10
      state V = 1
      control E = 0.5 in [0.05, 5]
      d/dt(I) = V*(1 - V/1e6) - E*I
      d/dt(V) = c*(I - V)
      observe V = V
      prior I0 = first(V) spread 1
      """;

  private Texts() {}

  /** Virus that passes through a chain of stages. */
  public static String chain(int states) {
    StringBuilder text =
        new StringBuilder(
            "model chain\ncontrol E = 0.5 in [0.05, 5]\nstate V = 100\nobserve V = V\nprior V0 = first(V) spread 1\n");
    String inflow = "2*V/(1 + V/1e5)";
    for (int i = 1; i < states; i++) {
      text.append(
          "constant k%1$s = 10\nstate x_%1$s = 10\nd/dt(x_%1$s) = %2$s - k%1$s*x_%1$s\n"
              .formatted(i, inflow));
      inflow = "k%1$s*x_%1$s".formatted(i);
    }
    return text + "d/dt(V) = " + inflow + " - E*V\n";
  }

  public static String example(String name) {
    try {
      return Files.readString(Path.of(System.getProperty("virotrace.root"), "examples", name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
