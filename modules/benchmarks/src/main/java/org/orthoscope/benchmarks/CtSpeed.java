package org.orthoscope.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.dicom.ct.CtFolder;
import org.orthoscope.dicom.ct.CtScan;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.simulator.Torso;

/** Times the opening of a CT once, before any of its code has been compiled, since that is what a user waits for. */
final class CtSpeed {
    private static final int SLICES = 600;
    private static final int SIDE = 512;

    /** Decoding takes as long as the code is long. With this noise a slice has about a real one's 170 kB. */
    private static final double NOISE_UNITS = 5;

    private CtSpeed() {}

    /** The files have just been written, so they come from the system's cache and not from the disk. */
    static void rendered() throws IOException, UnusableInput {
        CtVolume chest = Torso.withLungsOf(Torso.LUNG)
                .withTubes(Torso.airway().toArray(Torso.Tube[]::new))
                .scan(40, -40, 4, NOISE_UNITS);
        List<Jpeg2000Slice> pictures = new ArrayList<>();
        for (int i = 0; i < chest.sliceCount(); i++) {
            pictures.add(Jpeg2000Slice.of(tiled(chest, i), SIDE));
        }
        Path folder = Files.createTempDirectory("orthoscope-ct");
        try {
            long bytes = 0;
            for (int i = 0; i < SLICES; i++) {
                byte[] file = pictures.get(i * pictures.size() / SLICES).fileAt(i / 2.0);
                Files.write(folder.resolve(i + ".dcm"), file);
                bytes += file.length;
            }
            System.out.println("Rendered slices in lossless JPEG 2000, of " + bytes / SLICES / 1000 + " kB each.");
            time(folder);
        } finally {
            for (Path file : UserFiles.filesIn(folder)) {
                Files.delete(file);
            }
            Files.delete(folder);
        }
    }

    /** The longest series of an export. */
    static void time(Path export) throws UnusableInput {
        var system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long worked = system.getProcessCpuTime();
        long started = System.nanoTime();
        CtScan scan = CtFolder.series(export, Progress.NONE).get(0).load(Progress.NONE);
        System.out.printf(
                Locale.ROOT,
                "Opened %d slices of %dx%d in %.1f s, with %.1f s of processor time.%n",
                scan.volume().sliceCount(),
                scan.volume().grid().columns(),
                scan.volume().grid().rows(),
                (System.nanoTime() - started) / 1e9,
                (system.getProcessCpuTime() - worked) / 1e9);
        scan.warnings().forEach(System.out::println);
    }

    /** The torso's slices are smaller than a scanner's, so each is repeated to fill one. */
    private static short[] tiled(CtVolume volume, int index) {
        short[] slice = volume.slice(index);
        int columns = volume.grid().columns();
        short[] units = new short[SIDE * SIDE];
        for (int i = 0; i < units.length; i++) {
            units[i] = slice[i / SIDE % volume.grid().rows() * columns + i % SIDE % columns];
        }
        return units;
    }
}
