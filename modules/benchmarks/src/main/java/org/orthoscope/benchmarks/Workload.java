package org.orthoscope.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.correction.Framing;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.correction.Porthole;
import org.orthoscope.optics.picture.Picture;

/** A frame of noise, a wide lens, and a view through it. */
record Workload(Calibration calibration, Layout view, Picture frame) {
    /** @param name such as "1920x1080" */
    static Workload of(String name, Layout view) {
        String[] sides = name.split("x", 2);
        var size = new FrameSize(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]));
        double reach = Math.hypot(size.width(), size.height()) / 2;
        var lens = new Lens(
                size.centre().plus(0.01 * reach, -0.005 * reach),
                1,
                new Decentring(1e-3 / reach, -1e-3 / reach),
                new RadialCurve(RadialCurve.Form.DIVISION, reach, new double[] {-0.35, -0.05}, 1.02 * reach));
        Region all = Region.of(size);
        var calibration =
                new Calibration(size, lens, all, all, Optional.empty(), Verdict.PASS, List.of(), Optional.empty());
        var frame = new Picture(
                size, new Random(1).ints(size.pixelCount(), 0, 1 << 24).toArray());
        return new Workload(calibration, view, frame);
    }

    FrameSize size() {
        return frame.size();
    }

    FrameSize correctedSize() {
        return view.of(calibration).framing().size();
    }

    LookupTable table() {
        Porthole porthole = view.of(calibration);
        return view == Layout.RAW_WINDOW
                ? LookupTable.uncorrected(size(), porthole.framing())
                : LookupTable.of(calibration, porthole);
    }

    /** For each corrected pixel, its x and y in the raw frame. Those that stay black lie outside it. */
    float[] map() {
        Framing framing = view.of(calibration).framing();
        Lens lens = view == Layout.RAW_WINDOW ? Lens.NONE : calibration.lens();
        var white = new Picture(size());
        Arrays.fill(white.pixels(), 0xFFFFFF);
        int[] shown = table().correct(white).pixels();
        int width = framing.size().width();
        float[] map = new float[2 * shown.length];
        IntStream.range(0, shown.length).parallel().forEach(i -> {
            RawPoint raw =
                    shown[i] == 0 ? new RawPoint(-9, -9) : lens.distort(framing.at(i % width, Math.floorDiv(i, width)));
            map[2 * i] = (float) raw.x();
            map[2 * i + 1] = (float) raw.y();
        });
        return map;
    }

    /** The frame as blue, green, red and, with four channels, a spare byte. */
    byte[] bytes(int channels) {
        byte[] bytes = new byte[channels * size().pixelCount()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (frame.pixels()[i / channels] >> (8 * (i % channels)));
        }
        return bytes;
    }

    /** Fails unless a rival's picture is ours in all three colours, within the coarser fixed point that it may use. */
    void requireSamePicture(byte[] rival, int channels) {
        int[] ours = table().correct(frame).pixels();
        double difference = IntStream.range(0, 3 * ours.length)
                .map(i -> Math.abs((ours[i / 3] >> (8 * (i % 3)) & 255) - (rival[channels * (i / 3) + i % 3] & 255)))
                .average()
                .orElseThrow();
        if (difference > 2) {
            throw new IllegalStateException("The rival computes another picture: " + difference + " levels apart");
        }
    }
}
