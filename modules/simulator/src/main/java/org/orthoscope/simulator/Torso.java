package org.orthoscope.simulator;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.optics.Vector3;

/**
 * An adult from the neck to the stomach, as a scanner sees one: with all the air that is not the airway, and with
 * whatever is wrong with this patient. It is immutable, and each addition is laid over what is there.
 *
 * <p>The carina is at the origin. The lungs reach from 70 mm above it to 150 mm below, and the neck ends at 110 mm.
 */
public final class Torso {
    public static final double AIR = -1000;
    public static final double TISSUE = 30;
    public static final double LUNG = -860;
    public static final double TRACHEA_RADIUS_MM = 8;

    private static final Vector3 RIGHT_HILUM = new Vector3(-30, 2, -30);
    private static final Vector3 LEFT_HILUM = new Vector3(40, 2, -30);

    /** The ends of the lobar bronchi: right upper and lower, then left upper and lower. */
    public static final List<Vector3> ENDS_MM = List.of(
            new Vector3(-70, -10, -10), new Vector3(-60, 20, -90), new Vector3(75, -12, -10), new Vector3(65, 20, -90));

    private static final int COLUMNS = 320;
    private static final int ROWS = 220;
    private static final double WALL_MM = 2;

    /** The distance over which an edge passes from one value to the other. */
    private static final double EDGE_MM = 2;

    private final List<Part> parts;

    /**
     * A material within a box.
     *
     * @param depthMm how far inside the material a point lies
     * @param strength less than 1 for a part so thin that blur dilutes even its middle
     */
    private record Part(
            Vector3 lowMm, Vector3 highMm, ToDoubleFunction<Vector3> depthMm, double units, double strength) {}

    /** A tube of air with round ends. */
    public record Tube(Vector3 fromMm, Vector3 toMm, double radiusMm) {}

    private Torso(List<Part> parts) {
        this.parts = parts;
    }

    /** A body with lungs of a density, a spine and gas in its stomach, on a hollow table. It has no airway yet. */
    public static Torso withLungsOf(double units) {
        return new Torso(List.of())
                .withTubes(new Tube(new Vector3(40, 100, 200), new Vector3(40, 100, -300), 6))
                .withRod(new Vector3(0, 10, 200), new Vector3(0, 10, 60), 50, TISSUE)
                .withEllipsoid(new Vector3(0, 5, -90), new Vector3(150, 85, 230), TISSUE)
                .withEllipsoid(new Vector3(-68, 8, -40), new Vector3(50, 60, 110), units)
                .withEllipsoid(new Vector3(72, 8, -40), new Vector3(48, 60, 110), units)
                .withRod(new Vector3(0, 48, 200), new Vector3(0, 48, -300), 14, 400)
                .withTubes(new Tube(new Vector3(25, -20, -150), new Vector3(25, -20, -215), 14));
    }

    /** The trachea, the two main bronchi, and a bronchus to each of {@link #ENDS_MM}. */
    public static List<Tube> airway() {
        return List.of(
                new Tube(new Vector3(0, 0, 200), Vector3.ZERO, TRACHEA_RADIUS_MM),
                new Tube(Vector3.ZERO, RIGHT_HILUM, 6),
                new Tube(Vector3.ZERO, LEFT_HILUM, 5.5),
                new Tube(RIGHT_HILUM, ENDS_MM.get(0), 2.5),
                new Tube(RIGHT_HILUM, ENDS_MM.get(1), 3),
                new Tube(LEFT_HILUM, ENDS_MM.get(2), 2.5),
                new Tube(LEFT_HILUM, ENDS_MM.get(3), 3));
    }

    /** Tubes within walls, which open into each other where they meet. */
    public Torso withTubes(Tube... tubes) {
        Torso torso = this;
        for (Tube tube : tubes) {
            torso = torso.withRod(tube.fromMm, tube.toMm, tube.radiusMm + WALL_MM, TISSUE);
        }
        for (Tube tube : tubes) {
            torso = torso.withRod(tube.fromMm, tube.toMm, tube.radiusMm, AIR);
        }
        return torso;
    }

    public Torso withRod(Vector3 fromMm, Vector3 toMm, double radiusMm, double units) {
        Vector3 axis = toMm.minus(fromMm);
        Vector3 half = new Vector3(Math.abs(axis.x()), Math.abs(axis.y()), Math.abs(axis.z()))
                .times(0.5)
                .plus(new Vector3(radiusMm, radiusMm, radiusMm));
        ToDoubleFunction<Vector3> depth = point -> {
            double share = Math.max(0, Math.min(1, point.minus(fromMm).dot(axis) / axis.dot(axis)));
            return radiusMm - point.distanceTo(fromMm.plus(axis, share));
        };
        return with(fromMm.plus(axis, 0.5), half, depth, units, Math.min(1, radiusMm * radiusMm));
    }

    public Torso withEllipsoid(Vector3 centreMm, Vector3 radiiMm, double units) {
        double least = Math.min(radiiMm.x(), Math.min(radiiMm.y(), radiiMm.z()));
        ToDoubleFunction<Vector3> depth = point -> {
            Vector3 off = point.minus(centreMm);
            return least
                    * (1 - new Vector3(off.x() / radiiMm.x(), off.y() / radiiMm.y(), off.z() / radiiMm.z()).length());
        };
        return with(centreMm, radiiMm, depth, units, 1);
    }

    private Torso with(
            Vector3 centreMm, Vector3 halfMm, ToDoubleFunction<Vector3> depth, double units, double strength) {
        Vector3 reach = halfMm.plus(new Vector3(EDGE_MM, EDGE_MM, EDGE_MM));
        var part = new Part(centreMm.minus(reach), centreMm.plus(reach), depth, units, strength);
        return new Torso(Stream.concat(parts.stream(), Stream.of(part)).toList());
    }

    /** A CT between two heights with pixels of 1 mm. Each slice is the mean over its thickness, plus noise. */
    public CtVolume scan(int topMm, int bottomMm, int sliceMm, double noiseUnits) {
        var grid = new CtVolume.Grid(
                COLUMNS,
                ROWS,
                new Vector3(-160, -100, bottomMm),
                new Vector3(1, 0, 0),
                new Vector3(0, 1, 0),
                new Vector3(0, 0, sliceMm),
                sliceMm);
        return new CtVolume(
                grid,
                IntStream.rangeClosed(0, (topMm - bottomMm) / sliceMm)
                        .parallel()
                        .mapToObj(index -> slice(grid.positionMm(0, 0, index), sliceMm, noiseUnits, index))
                        .toArray(short[][]::new));
    }

    private short[] slice(Vector3 cornerMm, int thicknessMm, double noiseUnits, long seed) {
        int layers = (int) Math.ceil(thicknessMm / EDGE_MM);
        List<double[]> planes = IntStream.range(0, layers)
                .mapToObj(i -> plane(cornerMm.plus(new Vector3(0, 0, thicknessMm * ((i + 0.5) / layers - 0.5)))))
                .toList();
        var random = new SplittableRandom(seed);
        short[] units = new short[COLUMNS * ROWS];
        for (int i = 0; i < units.length; i++) {
            double value = random.nextGaussian(0, noiseUnits);
            for (double[] plane : planes) {
                value += plane[i] / layers;
            }
            units[i] = (short) Math.max(CtVolume.AIR, Math.rint(value));
        }
        return units;
    }

    private double[] plane(Vector3 cornerMm) {
        double[] values = new double[COLUMNS * ROWS];
        Arrays.fill(values, AIR);
        for (Part part : parts) {
            Vector3 low = part.lowMm.minus(cornerMm);
            Vector3 high = part.highMm.minus(cornerMm);
            if (low.z() > 0 || high.z() < 0) {
                continue;
            }
            for (int row = (int) Math.max(0, low.y()); row < Math.min(ROWS, high.y()); row++) {
                for (int column = (int) Math.max(0, low.x()); column < Math.min(COLUMNS, high.x()); column++) {
                    double depth = part.depthMm.applyAsDouble(cornerMm.plus(new Vector3(column, row, 0)));
                    double share = part.strength * Math.max(0, Math.min(1, 0.5 + depth / EDGE_MM));
                    values[row * COLUMNS + column] += share * (part.units - values[row * COLUMNS + column]);
                }
            }
        }
        return values;
    }
}
