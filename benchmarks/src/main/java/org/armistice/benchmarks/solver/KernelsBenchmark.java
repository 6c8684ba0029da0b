package org.armistice.benchmarks.solver;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import javax.tools.ToolProvider;
import org.armistice.benchmarks.Benchmark;
import org.armistice.benchmarks.Options;
import org.armistice.benchmarks.Suites;
import org.armistice.benchmarks.Table;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Warm solves under JMH and its allocation profiler: as shipped, with the JIT's vectoriser off, and
 * with the solver's dense loops replaced by ones that use the Vector API.
 */
public final class KernelsBenchmark implements Benchmark {
  private static final String CLASS_PATH = "java.class.path";
  private static final String VECTOR_API = "--add-modules=jdk.incubator.vector";

  @Override
  public Map<String, Object> run(Options options) throws IOException {
    Table table = new Table("Loops", "Solve of", "Mean (µs)", "± 99.9% (µs)", "Bytes a solve");
    Map<String, Object> figures = new LinkedHashMap<>();
    measure("as_shipped", options, table, figures);
    if (!options.quick()) {
      measure("not_vectorised", options, table, figures, "-XX:-UseSuperWord");
      String usual = System.getProperty(CLASS_PATH);
      // JMH starts its JVMs on this class path, where the first Kernels wins.
      System.setProperty(CLASS_PATH, compileVectorKernels() + File.pathSeparator + usual);
      measure("vector_api", options, table, figures, VECTOR_API);
      System.setProperty(CLASS_PATH, usual);
    }
    table.print();
    return figures;
  }

  /** They stay out of the build, since javac cannot be told not to warn of an incubating module. */
  private static Path compileVectorKernels() throws IOException {
    Path source = Suites.root().resolve("benchmarks/src/vector/Kernels.java");
    Path classes = Files.createDirectories(Suites.root().resolve("benchmarks/target/vector"));
    if (ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                VECTOR_API,
                "-proc:none",
                "-d",
                classes.toString(),
                source.toString())
        != 0) {
      throw new IOException(source + " does not compile");
    }
    return classes;
  }

  private static void measure(
      String name, Options options, Table table, Map<String, Object> figures, String... flags)
      throws IOException {
    OptionsBuilder jmh = new OptionsBuilder();
    jmh.include(WarmSolves.class.getName())
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MICROSECONDS)
        .warmupIterations(5)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(options.quick() ? 3 : 10)
        .measurementTime(TimeValue.seconds(1))
        .forks(1)
        .jvmArgsAppend(flags)
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    try {
      for (RunResult result : new Runner(jmh.build()).run()) {
        String what = result.getPrimaryResult().getLabel();
        double micros = result.getPrimaryResult().getScore();
        double bytes =
            Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
        table.row(
            name.replace('_', ' '), what, micros, result.getPrimaryResult().getScoreError(), bytes);
        figures.put(what + "_micros_" + name, micros);
        figures.put(what + "_bytes_" + name, bytes);
      }
    } catch (RunnerException failure) {
      throw new IOException("JMH failed", failure);
    }
  }
}
