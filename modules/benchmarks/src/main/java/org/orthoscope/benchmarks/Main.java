package org.orthoscope.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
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
            run                 the correction kernel beside OpenCV, BoofCV and a copy, at four sizes, and then --quick
            run --quick         the kernel beside OpenCV at 1080p on one thread, in each of Live's views
            run --correct PROGRAM
                                the correct command beside FFmpeg's lenscorrection
            run --steps         calibrating, live feedback and building a look-up table
            run --ct [EXPORT]   opening 600 rendered slices of JPEG 2000, or an export
            run --guidance      loading a CT, rendering it, matching and searching
            run --match-error   the error of matching, with and without distortion correction
            run --false-matches matches that are claimed for wrong pairs of rendered frame and place
            run --tracking      the rate, the error and the recovery of tracking
            run --real-match LENS.json CT POSES.csv OTHER_CT
                                the error and the false matches on real frames with known poses
            run --sweep         the time and memory of sweeps of 4 s and 40 s
            run --soak MINUTES [4k]
                                delay, frame rate and memory of 1080p or 4K video on a 1080p screen""";

    private Main() {}

    public static void main(String[] arguments)
            throws IOException, RunnerException, InterruptedException, UnusableInput {
        String line = String.join(" ", arguments);
        int cores = Runtime.getRuntime().availableProcessors();
        System.out.println(
                "Java " + Runtime.version() + ", " + System.getProperty("os.arch") + ", " + cores + " cores\n");
        if (line.isEmpty()) {
            KernelSpeed.sizes(cores);
            KernelSpeed.views();
        } else if (line.equals("--quick")) {
            KernelSpeed.views();
        } else if (arguments.length == 2 && arguments[0].equals("--correct")) {
            CorrectSpeed.run(Path.of(arguments[1]).toAbsolutePath().toString());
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
        } else if (line.matches("--soak \\d{1,4}( 4k)?")) {
            new Soak(arguments.length == 3 ? "3840x2160" : "1920x1080").run(Integer.parseInt(arguments[1]));
        } else {
            System.err.println(USAGE);
            System.exit(line.equals("--help") ? 0 : 2);
        }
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
    static ChainedOptionsBuilder options(Class<?> benchmark, int seconds) {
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

    static double median(RunResult result) {
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }
}
