package org.orthoscope.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bytedeco.javacpp.Loader;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.exchange.CalibrationFile;

/** Times the correct command against FFmpeg's own program and filter, with the same encoder and settings. Each is a whole process. */
final class CorrectSpeed {
    private static final String ENCODER = "-c:v libopenh264 -b:v 9331200 -qmin 12 -qmax 20 -g 30";
    private static final int RUNS = 3;

    private CorrectSpeed() {}

    static void run(String launcher) throws IOException, InterruptedException, UnusableInput {
        Path folder = Files.createTempDirectory("correct");
        String ffmpeg = Loader.load(org.bytedeco.ffmpeg.ffmpeg.class);
        CalibrationFile.write(Workload.of("1920x1080", Layout.FILLED).calibration(), folder.resolve("lens.json"));
        System.out.println("| seconds of 1080p30 | correct | lenscorrection |\n| --- | --- | --- |");
        for (int length : List.of(10, 30)) {
            String pattern = "testsrc2=s=1920x1080:r=30:d=" + length + ",noise=alls=4:allf=t";
            seconds(folder, ffmpeg, "-v error -y -f lavfi -i " + pattern + " " + ENCODER + " in.mp4");
            List<Double> ours = new ArrayList<>();
            List<Double> theirs = new ArrayList<>();
            for (int run = 0; run < RUNS; run++) {
                ours.add(seconds(folder, launcher, "correct --calibration lens.json in.mp4 out.mp4"));
                theirs.add(seconds(
                        folder,
                        ffmpeg,
                        "-v error -y -i in.mp4 -vf lenscorrection=k1=-0.2:i=bilinear " + ENCODER + " out.mp4"));
            }
            System.out.println("| " + length + " | " + range(ours) + " | " + range(theirs) + " |");
        }
        for (String name : List.of("lens.json", "in.mp4", "out.mp4", "")) {
            Files.delete(folder.resolve(name));
        }
    }

    private static double seconds(Path folder, String program, String arguments)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(Stream.concat(Stream.of(program), Stream.of(arguments.split(" ", -1)))
                        .toList())
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (process.waitFor() != 0) {
            throw new IOException(program + " failed with: " + arguments);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static String range(List<Double> seconds) {
        seconds.sort(null);
        return String.format(
                Locale.ROOT, "%.1f (%.1f to %.1f)", seconds.get(RUNS / 2), seconds.get(0), seconds.get(RUNS - 1));
    }
}
