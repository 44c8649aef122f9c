package org.virotrace.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.virotrace.api.optimizer.Point;
import org.virotrace.api.solver.SolveException;
import org.virotrace.engine.problem.MeshProblem;
import org.virotrace.model.hivacute.HivAcute;

/** The inner operations of a fit, over 363 days, under the JVM options of a short job. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 12, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {"-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmn24m"})
public class Numerics {
  /** A problem, and a point of it. */
  public abstract static class At {
    final MeshProblem problem;
    final double[] unknowns;

    At(MeshProblem problem) {
      this.problem = problem;
      unknowns = Problems.wave(problem);
    }

    double[] gradient() throws SolveException {
      return problem.evaluate(unknowns).derivative(0);
    }

    /** One solve, one linearisation and one sweep. */
    double newtonStep() throws SolveException {
      return problem.evaluate(unknowns).gaussNewton(1, 0).predictedDecrease();
    }
  }

  /** The paper's functional with the model written in Java. */
  @State(Scope.Thread)
  public static class BuiltIn extends At {
    public BuiltIn() {
      super(Problems.tikhonov(new HivAcute()));
    }
  }

  /** The same with the model compiled from a file. */
  @State(Scope.Thread)
  public static class FromFile extends At {
    public FromFile() {
      super(Problems.tikhonov(Problems.modelFile()));
    }
  }

  /** The preset patient on 363 cells. */
  @State(Scope.Thread)
  public static class Daily extends At {
    public Daily() {
      super(Problems.patient("1"));
    }
  }

  /** The preset patient on 3,630 cells. */
  @State(Scope.Thread)
  public static class Fine extends At {
    public Fine() {
      super(Problems.patient("0.1"));
    }
  }

  /** The preset patient on 36,300 cells, where the cells alone set the solver's steps. */
  @State(Scope.Thread)
  public static class Finest extends At {
    public Finest() {
      super(Problems.patient("0.01"));
    }
  }

  @Benchmark
  public Point forwardSolve(BuiltIn at) throws SolveException {
    return at.problem.evaluate(at.unknowns);
  }

  @Benchmark
  public double[] gradient(BuiltIn at) throws SolveException {
    return at.gradient();
  }

  @Benchmark
  public double[] gradientOfModelFile(FromFile at) throws SolveException {
    return at.gradient();
  }

  @Benchmark
  public double gaussNewton363(Daily at) throws SolveException {
    return at.newtonStep();
  }

  @Benchmark
  public double gaussNewton3630(Fine at) throws SolveException {
    return at.newtonStep();
  }

  @Benchmark
  public double gaussNewton36300(Finest at) throws SolveException {
    return at.newtonStep();
  }
}
