package org.orthoscope.benchmarks;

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
import org.orthoscope.optics.picture.Picture;

/** A frame of noise, and a wide lens whose corrected picture has the frame's size and no black border to skip. */
record Workload(Calibration calibration, Framing framing, Picture frame) {
    /** @param name such as "1920x1080" */
    static Workload of(String name) {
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
        return new Workload(calibration, Framing.filling(calibration, size), frame);
    }

    FrameSize size() {
        return frame.size();
    }

    /** For each corrected pixel, its x and y in the raw frame. */
    float[] map() {
        float[] map = new float[2 * size().pixelCount()];
        IntStream.range(0, size().pixelCount()).parallel().forEach(i -> {
            int row = i / size().width();
            RawPoint raw = calibration.lens().distort(framing.at(i % size().width(), row));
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

    /** Fails unless a rival's picture is ours, within the coarser fixed point that it may use. */
    void requireSamePicture(byte[] rival, int channels) {
        int[] ours = LookupTable.of(calibration, framing).correct(frame).pixels();
        double difference = IntStream.range(0, ours.length)
                .map(i -> Math.abs((ours[i] & 255) - (rival[channels * i] & 255)))
                .average()
                .orElseThrow();
        if (difference > 2) {
            throw new IllegalStateException("The rival computes another picture: " + difference + " levels apart");
        }
    }
}
