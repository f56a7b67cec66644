package org.orthoscope.simulator;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.optics.Vector3;

/** Makes the phantom's CT: the airway and its wall, two lungs, a spine and a lymph node, with blur and noise. */
final class PhantomScanner {
    private static final int COLUMNS = 232;
    private static final int ROWS = 160;
    private static final int SLICES = 146;
    private static final double AIR = -1000;
    private static final double LUNG = -860;
    private static final double FAT = -90;
    private static final double WALL = 0;
    private static final double NODE = 80;
    private static final double BONE = 500;
    private static final double NOISE = 18;
    private static final double WALL_MM = 2.2;

    /** The distance over which an edge passes from one value to the other. */
    private static final double EDGE_MM = 2;

    private PhantomScanner() {}

    static CtVolume scan(BronchialTree tree) {
        var grid = new CtVolume.Grid(
                COLUMNS,
                ROWS,
                new Vector3(-92.4, -55, -145),
                new Vector3(0.8, 0, 0),
                new Vector3(0, 0.8, 0),
                new Vector3(0, 0, 1),
                1);
        return new CtVolume(
                grid,
                IntStream.range(0, SLICES)
                        .parallel()
                        .mapToObj(slice -> scan(tree, grid, slice))
                        .toArray(short[][]::new));
    }

    private static short[] scan(BronchialTree tree, CtVolume.Grid grid, int slice) {
        var random = new SplittableRandom(slice);
        short[] units = new short[COLUMNS * ROWS];
        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                double noise = random.nextGaussian(0, NOISE);
                double value = valueAt(tree, grid.positionMm(column, row, slice)) + noise;
                units[row * COLUMNS + column] = (short) Math.max(CtVolume.AIR, Math.rint(value));
            }
        }
        return units;
    }

    private static double valueAt(BronchialTree tree, Vector3 p) {
        double clearance = tree.clearanceAt(p.x(), p.y(), p.z());
        double inBody = 58 * (1 - new Vector3(p.x() / 90, (p.y() - 8) / 58, 0).length());
        double inLung =
                30 * (1 - new Vector3((Math.abs(p.x()) - 50) / 30, (p.y() - 8) / 40, (p.z() + 105) / 95).length());
        double inSpine =
                Math.min(12 - new Vector3(p.x(), p.y() - 42, 0).length(), 5 * BronchialTree.wave(p.z() / 24) + 4);
        double value = cover(AIR, FAT, inBody);
        value = cover(value, LUNG, inLung);
        value = cover(value, BONE, inSpine);
        value = cover(value, NODE, 6 - p.distanceTo(Phantom.NODE_MM));
        value = cover(value, WALL, clearance + WALL_MM);
        return cover(value, AIR, clearance);
    }

    /** Lays a material over what is there, given how deep in that material the point lies. */
    private static double cover(double under, double over, double depthMm) {
        double share = Math.max(0, Math.min(1, 0.5 + depthMm / EDGE_MM));
        return under + (over - under) * share * share * (3 - 2 * share);
    }
}
