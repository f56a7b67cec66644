package org.orthoscope.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.dicom.ct.CtFolder;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.dicom.write.SyntheticCt;
import org.orthoscope.guidance.airway.AirwayTree;
import org.orthoscope.guidance.match.Matcher;
import org.orthoscope.guidance.view.Camera;
import org.orthoscope.guidance.view.Endoluminal;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Phantom;

/** Times the steps of guidance on the phantom. Loading and rendering use every core, and the rest use one. */
final class GuidanceSpeed {
    private static final int SLICES = 600;
    private static final int SIDE = 512;
    private static final int FRAMES = 24;

    private GuidanceSpeed() {}

    static void run() throws IOException, UnusableInput {
        load();
        PhantomRig rig = PhantomRig.of(140, -0.2);
        var matcher = new Matcher(rig.wall(), rig.calibration());
        AirwayTree tree = AirwayTree.find(rig.wall(), Progress.NONE);
        Camera camera = Camera.of(rig.calibration(), new FrameSize(256, 256));
        List<Picture> frames = IntStream.range(0, FRAMES)
                .mapToObj(i -> rig.phantom().frameAt(seconds(i)))
                .toList();
        var random = new Random(1);

        System.out.println("| step | ms: median, greatest |\n| --- | --- |");
        time("render 256x256", i -> Endoluminal.render(rig.wall(), Phantom.poseAt(seconds(i)), camera));
        time(
                "match",
                i -> matcher.match(
                        frames.get(i), PhantomRig.roughly(Phantom.poseAt(seconds(i)), random), Progress.NONE));
        time("search", i -> matcher.search(frames.get(i), tree, Progress.NONE));
    }

    private static double seconds(int frame) {
        return Phantom.TOUR_SECONDS * frame / FRAMES;
    }

    /** The first run is counted too, since a user waits for that one as well. */
    private static void time(String name, IntConsumer step) {
        List<Double> clock = new ArrayList<>();
        for (int i = 0; i < FRAMES; i++) {
            long started = System.nanoTime();
            step.accept(i);
            clock.add((System.nanoTime() - started) / 1e6);
        }
        System.out.printf("| %s | %s |%n", name, Tally.summary(clock));
    }

    /** The files have just been written, so they come from the system's cache and not from the disk. */
    private static void load() throws IOException, UnusableInput {
        Path folder = Files.createTempDirectory("orthoscope-ct");
        try {
            short[][] slices = new short[SLICES][];
            Arrays.fill(slices, new short[SIDE * SIDE]);
            var grid = new CtVolume.Grid(
                    SIDE,
                    SIDE,
                    Vector3.ZERO,
                    new Vector3(0.7, 0, 0),
                    new Vector3(0, 0.7, 0),
                    new Vector3(0, 0, 0.6),
                    0.6);
            new SyntheticCt("Benchmark", new CtVolume(grid, slices)).write(folder, Progress.NONE);
            long started = System.nanoTime();
            CtVolume volume = CtFolder.series(folder, Progress.NONE)
                    .get(0)
                    .load(Progress.NONE)
                    .volume();
            System.out.printf(
                    Locale.ROOT,
                    "Loaded %d uncompressed slices of 512x512 in %.2f s, with the heap limited to %d MB.%n%n",
                    volume.sliceCount(),
                    (System.nanoTime() - started) / 1e9,
                    Runtime.getRuntime().maxMemory() >> 20);
        } finally {
            for (Path file : UserFiles.filesIn(folder)) {
                Files.delete(file);
            }
            Files.delete(folder);
        }
    }
}
