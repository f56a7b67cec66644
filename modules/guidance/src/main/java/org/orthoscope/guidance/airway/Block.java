package org.orthoscope.guidance.airway;

import java.util.stream.IntStream;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.optics.Vector3;

/**
 * The part of a CT around and under the top of the trachea, in cubes of one millimetre along the patient's axes. Its
 * outermost cubes are tissue, as is whatever was not scanned, so nothing that grows through air can leave it.
 */
final class Block {
    static final short TISSUE = 0;

    private static final int WIDTH = 240;
    private static final int DEPTH = 180;
    private static final int GREATEST_HEIGHT = 340;

    private final Vector3 originMm;
    private final short[] units;

    /** The differences in index from a cube to the six that share a face with it. */
    private final int[] faces = {1, -1, WIDTH, -WIDTH, WIDTH * DEPTH, -WIDTH * DEPTH};

    Block(CtVolume volume, Vector3 topMm) {
        double bottom =
                volume.cornersMm().stream().mapToDouble(Vector3::z).min().orElseThrow();
        int height = (int) Math.min(GREATEST_HEIGHT, topMm.z() - bottom + 3);
        originMm = topMm.minus(new Vector3(WIDTH / 2.0, DEPTH * 0.4, height - 2));
        units = new short[WIDTH * DEPTH * height];
        IntStream.range(1, height - 1).parallel().forEach(z -> fill(volume, z));
    }

    /** The mean of two places in each cube, which steadies noise and closes pinholes in thin walls. */
    private void fill(CtVolume volume, int z) {
        Vector3 step = volume.stride(new Vector3(1, 0, 0));
        Vector3 aside = volume.stride(new Vector3(0.3, 0.3, 0));
        for (int y = 1; y < DEPTH - 1; y++) {
            Vector3 start = volume.place(originMm.plus(new Vector3(0, y, z)));
            for (int x = 1; x < WIDTH - 1; x++) {
                units[(z * DEPTH + y) * WIDTH + x] =
                        (short) ((sample(volume, start.plus(step, x).plus(aside))
                                        + sample(volume, start.plus(step, x).minus(aside)))
                                / 2);
            }
        }
    }

    private static float sample(CtVolume volume, Vector3 place) {
        return volume.contains(place.x(), place.y(), place.z()) ? volume.at(place.x(), place.y(), place.z()) : TISSUE;
    }

    int value(int cube) {
        return units[cube];
    }

    int[] faces() {
        return faces.clone();
    }

    int offset(int dx, int dy, int dz) {
        return (dz * DEPTH + dy) * WIDTH + dx;
    }

    int cubeAt(Vector3 pointMm) {
        Vector3 place = pointMm.minus(originMm);
        return offset((int) Math.round(place.x()), (int) Math.round(place.y()), (int) Math.round(place.z()));
    }

    Vector3 centreMm(int cube) {
        return originMm.plus(
                new Vector3(cube % WIDTH, Math.floorDiv(cube, WIDTH) % DEPTH, Math.floorDiv(cube, WIDTH * DEPTH)));
    }
}
