package org.orthoscope.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One frame through one contender. */
@State(Scope.Benchmark)
public class KernelBenchmark {
    @Param("1920x1080")
    public String size = "";

    @Param("1")
    public int threads;

    @Param("FILLED")
    public Layout view = Layout.FILLED;

    @Param
    public Contender contender = Contender.COPY;

    private Runnable work = () -> {};

    @Setup
    public void prepare() {
        work = contender.prepare(Workload.of(size, view), threads);
    }

    @Benchmark
    public void frame() {
        work.run();
    }
}
