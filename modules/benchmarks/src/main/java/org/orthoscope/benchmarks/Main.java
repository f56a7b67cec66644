package org.orthoscope.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.orthoscope.base.UnusableInput;

/** Runs the benchmarks, and prints their figures as Markdown. */
public final class Main {
    private static final String USAGE = """
            run                 the correction kernel beside OpenCV, BoofCV and a copy, at four sizes
            run --quick         the same at 1080p on one thread
            run --steps         calibrating, live feedback and building a look-up table
            run --ct [EXPORT]   opening 600 rendered slices of JPEG 2000, or an export
            run --guidance      loading a CT, rendering it, matching and searching
            run --match-error   the error of matching, with and without distortion correction
            run --false-matches matches that are claimed for wrong pairs of rendered frame and place
            run --tracking      the rate, the error and the recovery of tracking
            run --real-match LENS.json CT POSES.csv OTHER_CT
                                the error and the false matches on real frames with known poses
            run --sweep         the time and memory of sweeps of 4 s and 40 s
            run --soak MINUTES  delay, frame rate and memory of 1080p video""";

    private Main() {}

    public static void main(String[] arguments)
            throws IOException, RunnerException, InterruptedException, UnusableInput {
        String line = String.join(" ", arguments);
        int cores = Runtime.getRuntime().availableProcessors();
        System.out.println(
                "Java " + Runtime.version() + ", " + System.getProperty("os.arch") + ", " + cores + " cores\n");
        if (line.isEmpty()) {
            kernels(
                    List.of("228x228", "720x576", "1920x1080", "3840x2160"),
                    IntStream.of(1, cores).distinct().toArray());
        } else if (line.equals("--quick")) {
            kernels(List.of("1920x1080"), 1);
        } else if (line.equals("--steps")) {
            steps();
        } else if (line.equals("--ct")) {
            CtSpeed.rendered();
        } else if (arguments.length == 2 && arguments[0].equals("--ct")) {
            CtSpeed.time(Path.of(arguments[1]));
        } else if (line.equals("--guidance")) {
            GuidanceSpeed.run();
        } else if (line.equals("--match-error")) {
            MatchError.run();
        } else if (line.equals("--false-matches")) {
            FalseMatches.run();
        } else if (line.equals("--sweep")) {
            SweepSpeed.run();
        } else if (line.equals("--tracking")) {
            Tracking.run();
        } else if (arguments.length == 5 && arguments[0].equals("--real-match")) {
            RealMatch.run(Path.of(arguments[1]), Path.of(arguments[2]), Path.of(arguments[3]), Path.of(arguments[4]));
        } else if (line.matches("--soak \\d{1,4}")) {
            new Soak().run(Integer.parseInt(arguments[1]));
        } else {
            System.err.println(USAGE);
            System.exit(line.equals("--help") ? 0 : 2);
        }
    }

    private static void kernels(List<String> sizes, int... threadCounts) throws RunnerException {
        System.out.println("Median ms for a frame. OpenCV has fixed-point maps, and the faster of BGR and BGRA.\n");
        System.out.println(
                "| size | threads | vector | scalar | OpenCV | BoofCV | copy | vector vs OpenCV | bytes allocated |");
        System.out.println("| --- ".repeat(9) + "|");
        double headline = Double.NaN;
        for (String size : sizes) {
            for (int threads : threadCounts) {
                Map<Contender, RunResult> results = new EnumMap<>(Contender.class);
                ChainedOptionsBuilder options =
                        options(KernelBenchmark.class, 1).param("size", size).param("threads", String.valueOf(threads));
                new Runner(options.build())
                        .run()
                        .forEach(result ->
                                results.put(Contender.valueOf(result.getParams().getParam("contender")), result));
                ToDoubleFunction<Contender> millis =
                        contender -> median(Objects.requireNonNull(results.get(contender)));
                double openCv = Math.min(
                        millis.applyAsDouble(Contender.OPENCV_BGR), millis.applyAsDouble(Contender.OPENCV_BGRA));
                double ours = millis.applyAsDouble(Contender.VECTOR);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %d | %.3g | %.3g | %.3g | %.3g | %.2g | %.2fx | %d |%n",
                        size,
                        threads,
                        ours,
                        millis.applyAsDouble(Contender.SCALAR),
                        openCv,
                        millis.applyAsDouble(Contender.BOOFCV),
                        millis.applyAsDouble(Contender.COPY),
                        openCv / ours,
                        bytesForAFrame(size, threads));
                headline = size.equals("1920x1080") && threads == 1 ? openCv / ours : headline;
            }
        }
        System.out.printf(Locale.ROOT, "%nspeed vs OpenCV: %.2fx%n", headline);
    }

    /** Counted on every thread, once the kernel is compiled. JMH's own count includes what JMH allocates. */
    private static long bytesForAFrame(String size, int threads) {
        var memory = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Runnable frame = Contender.VECTOR.prepare(Workload.of(size), threads);
        long warm = System.nanoTime() + TimeUnit.SECONDS.toNanos(1);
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

    private static void steps() throws RunnerException, UnusableInput {
        System.out.println("| step | dots used | median ms |\n| --- | --- | --- |");
        for (RunResult result : new Runner(options(StepBenchmark.class, 3).build()).run()) {
            double pitchMm = Double.parseDouble(result.getParams().getParam("pitchMm"));
            int dots = StepBenchmark.calibrate(StepBenchmark.photograph(pitchMm), pitchMm)
                    .evidence()
                    .orElseThrow()
                    .observations()
                    .size();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.0f |%n",
                    result.getPrimaryResult().getLabel(),
                    dots,
                    median(result));
        }
    }

    /** Each benchmark gets a JVM of its own, so that none shapes the compiler's view of another. */
    private static ChainedOptionsBuilder options(Class<?> benchmark, int seconds) {
        return new OptionsBuilder()
                .include(benchmark.getName())
                .mode(Mode.SampleTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .warmupIterations(1)
                .warmupTime(TimeValue.seconds(seconds))
                .measurementIterations(2)
                .measurementTime(TimeValue.seconds(seconds))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static double median(RunResult result) {
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }
}
