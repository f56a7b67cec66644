package org.orthoscope.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.TimeValue;

/** Prints how the kernel compares with its rivals. */
final class KernelSpeed {
    private static final String HD = "1920x1080";
    private static final int FORKS = 3;

    private KernelSpeed() {}

    /** One row of a table. The arguments are for Java. */
    private record Case(String size, int threads, Layout view, List<String> arguments) {
        double millis(Contender contender) throws RunnerException {
            return Main.median(new Runner(Main.options(KernelBenchmark.class, 1)
                            .warmupTime(TimeValue.milliseconds(contender == Contender.VECTOR ? 2000 : 500))
                            .measurementIterations(1)
                            .jvmArgsAppend(arguments.toArray(String[]::new))
                            .param("size", size)
                            .param("threads", String.valueOf(threads))
                            .param("view", view.name())
                            .param("contender", contender.name())
                            .build())
                    .runSingle());
        }

        Contender fasterOpenCv() throws RunnerException {
            return millis(Contender.OPENCV_BGR) < millis(Contender.OPENCV_BGRA)
                    ? Contender.OPENCV_BGR
                    : Contender.OPENCV_BGRA;
        }

        /** The two take turns, since a machine's speed drifts. Prints a row, and returns the median ratio. */
        double against(String start, Contender rival, int forks) throws RunnerException {
            List<Double> ours = new ArrayList<>();
            List<Double> theirs = new ArrayList<>();
            List<Double> ratios = new ArrayList<>();
            for (int fork = 0; fork < forks; fork++) {
                ours.add(millis(Contender.VECTOR));
                theirs.add(millis(rival));
                ratios.add(theirs.get(fork) / ours.get(fork));
            }
            List.of(ours, theirs, ratios).forEach(values -> values.sort(null));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2g | %.2g | %.1fx (%.1f to %.1f) |%n",
                    start,
                    ours.get(forks / 2),
                    theirs.get(forks / 2),
                    ratios.get(forks / 2),
                    ratios.get(0),
                    ratios.get(forks - 1));
            return ratios.get(forks / 2);
        }
    }

    /** 1080p on one thread, in every view. */
    static void views() throws RunnerException {
        Contender openCv = new Case(HD, 1, Layout.FILLED, List.of()).fasterOpenCv();
        System.out.println("Median ms for a frame, and the range of the forks. The rival is " + openCv
                + ", with fixed-point maps.\n");
        System.out.println("| view | vector | OpenCV | ratio |\n| --- | --- | --- | --- |");
        double headline = Double.NaN;
        double slowest = Double.POSITIVE_INFINITY;
        for (Layout view : Layout.values()) {
            double ratio = new Case(HD, 1, view, List.of())
                    .against(view.words, openCv, view == Layout.FILLED ? FORKS + 2 : FORKS);
            headline = view == Layout.FILLED ? ratio : headline;
            slowest = Math.min(slowest, ratio);
        }
        System.out.println("\n| width | vector | scalar | ratio |\n| --- | --- | --- | --- |");
        new Case(HD, 1, Layout.FILLED, List.of("-XX:MaxVectorSize=16", "--add-modules=jdk.incubator.vector"))
                .against("128 bits", Contender.SCALAR, FORKS);
        System.out.printf(Locale.ROOT, "%nbytes allocated for a frame: %d%n", bytesForAFrame());
        System.out.printf(Locale.ROOT, "speed vs OpenCV: %.2fx%nslowest framing vs OpenCV: %.2fx%n", headline, slowest);
    }

    /** Four sizes, on one thread and on all. */
    static void sizes(int cores) throws RunnerException {
        System.out.println(
                "| size | threads | scalar | BoofCV | copy | vector | OpenCV | ratio |\n" + "| --- ".repeat(8) + "|");
        for (String size : List.of("228x228", "720x576", HD, "3840x2160")) {
            for (int threads : cores == 1 ? List.of(1) : List.of(1, cores)) {
                var row = new Case(size, threads, Layout.FILLED, List.of());
                String start = String.format(
                        Locale.ROOT,
                        "%s | %d | %.2g | %.2g | %.1g",
                        size,
                        threads,
                        row.millis(Contender.SCALAR),
                        row.millis(Contender.BOOFCV),
                        row.millis(Contender.COPY));
                row.against(start, row.fasterOpenCv(), FORKS);
            }
        }
        System.out.println();
    }

    /** Counted on every thread, once the kernel is compiled. JMH's own count includes what JMH allocates. */
    private static long bytesForAFrame() {
        var memory = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Runnable frame = Contender.VECTOR.prepare(Workload.of(HD, Layout.FILLED), 2);
        long warm = System.nanoTime() + TimeUnit.SECONDS.toNanos(4);
        while (System.nanoTime() - warm < 0) {
            frame.run();
        }
        long[] ids = memory.getAllThreadIds();
        int frames = 200;
        long[] before = memory.getThreadAllocatedBytes(ids);
        for (int i = 0; i < frames; i++) {
            frame.run();
        }
        long[] after = memory.getThreadAllocatedBytes(ids);
        return (LongStream.of(after).sum() - LongStream.of(before).sum()) / frames;
    }
}
