package org.orthoscope.simulator;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.picture.Picture;

/**
 * A trachea with cartilage rings, vessels and a thin web across it. The web has an elliptical opening, and a white
 * marker of known length lies on it.
 *
 * <p>A {@link Hold} says how the scope sees the web, as it does for a card. Positions in the airway are in millimetres:
 * x and y from its axis, and z from the web, away from the scope.
 */
public final class Airway {
    public static final double RADIUS_MM = 8;
    public static final double OPENING_HALF_WIDTH_MM = 4.6;
    public static final double OPENING_HALF_HEIGHT_MM = 3.6;
    public static final double OPENING_AREA_MM2 = Math.PI * OPENING_HALF_WIDTH_MM * OPENING_HALF_HEIGHT_MM;
    public static final double MARKER_LENGTH_MM = 4;
    public static final double MARKER_Y_MM = -5;

    /** When the hand first withdraws the scope from the web, for how long, and how far. It does so again in each loop. */
    public static final double WITHDRAWAL_START_SECONDS = 6;

    public static final double WITHDRAWAL_SECONDS = 4;
    public static final double WITHDRAWAL_MM = 22;

    private static final double LOOP_SECONDS = WITHDRAWAL_START_SECONDS + WITHDRAWAL_SECONDS;
    private static final double NEAREST_MM = 8;
    private static final double MARKER_WIDTH_MM = 0.6;
    private static final double RING_SPACING_MM = 4.5;
    private static final double WEB_MM = 45;
    private static final int TILE = 512;
    private static final double TILE_MM = 8 * RING_SPACING_MM;

    private final Rays rays;

    /** How pale the wall is, around and along the airway: below 0 on vessels, above 0 on cartilage. */
    private final float[] pallor = new float[TILE * TILE];

    public Airway(SimulatedLens lens) {
        this(new Rays(lens));
    }

    Airway(Rays rays) {
        this.rays = rays;
        drawVessels(new SplittableRandom(7));
        for (int along = 0; along < TILE; along++) {
            for (int around = 0; around < TILE; around++) {
                double turn = 2 * Math.PI * around / TILE;
                double ring =
                        Math.sin(2 * Math.PI * along * TILE_MM / TILE / RING_SPACING_MM + 0.3 * Math.sin(2 * turn));
                // The back wall, at the bottom of the picture, has folds along it instead of cartilage.
                double back = Math.max(0, Math.min(1, 6 * (Math.sin(turn) - 0.72)));
                pallor[along * TILE + around] += (float) ((1 - back) * 0.55 * ring + back * 0.2 * Math.sin(38 * turn));
            }
        }
    }

    private void drawVessels(SplittableRandom random) {
        for (int vessel = 0; vessel < 140; vessel++) {
            double x = random.nextDouble(TILE);
            double y = random.nextDouble(TILE);
            double heading = random.nextDouble(2 * Math.PI);
            for (int step = 0; step < 140; step++) {
                heading += 0.2 * random.nextGaussian();
                x += 0.5 * Math.cos(heading);
                y += 0.5 * Math.sin(heading);
                for (int corner = 0; corner < 4; corner++) {
                    pallor[texel((int) Math.floor(x) + (corner & 1), (int) Math.floor(y) + (corner >> 1))] -=
                            0.13f * (1 - step / 150f);
                }
            }
        }
    }

    /** The view from a scope in a hand that endlessly approaches the web, rests, and withdraws. */
    Picture frameAt(double seconds) {
        double phase = seconds % LOOP_SECONDS;
        double nearness = eased((phase - 2) / 3) - eased((phase - WITHDRAWAL_START_SECONDS) / WITHDRAWAL_SECONDS);
        Vector tip = new Vector(
                1.2 * Math.sin(0.53 * seconds) + 0.15 * Math.sin(3.1 * seconds),
                0.9 * Math.sin(0.37 * seconds) + 0.12 * Math.sin(4.3 * seconds),
                WEB_MM - NEAREST_MM - WITHDRAWAL_MM * (1 - nearness));
        return frame(
                tip,
                Hold.tilted(
                        0,
                        5 + Math.sin(2.3 * seconds),
                        20 * seconds,
                        9 * Math.sin(0.23 * seconds) + 2 * Math.sin(1.7 * seconds)));
    }

    /** From 0 to 1, with a soft start and end. */
    private static double eased(double share) {
        return (1 - Math.cos(Math.PI * Math.max(0, Math.min(1, share)))) / 2;
    }

    /** The scope must be inside the airway. */
    public Picture frameFrom(Hold hold) {
        Vector lens = lensOf(hold);
        return frame(new Vector(lens.x(), lens.y(), WEB_MM + lens.z()), hold);
    }

    /** Where a position in the airway appears in the raw frame. */
    public RawPoint locate(Hold hold, double xMm, double yMm, double zMm) {
        Vector from = lensOf(hold);
        return rays.lens().locate(hold.toScope(new Vector(xMm - from.x(), yMm - from.y(), zMm - from.z())));
    }

    /** Points on an ellipse around the airway's axis, as they appear in the raw frame. */
    public List<RawPoint> locateRing(Hold hold, double halfWidthMm, double halfHeightMm, double zMm) {
        return IntStream.range(0, 72)
                .mapToDouble(i -> Math.toRadians(5 * i))
                .mapToObj(turn -> locate(hold, halfWidthMm * Math.cos(turn), halfHeightMm * Math.sin(turn), zMm))
                .toList();
    }

    private static Vector lensOf(Hold hold) {
        return new Vector(
                hold.shiftXMm()
                        - hold.distanceMm() * hold.toScope(new Vector(1, 0, 0)).z(),
                hold.shiftYMm()
                        - hold.distanceMm() * hold.toScope(new Vector(0, 1, 0)).z(),
                -hold.distanceMm() * hold.toScope(new Vector(0, 0, 1)).z());
    }

    private Picture frame(Vector tip, Hold aim) {
        Vector toX = aim.toScope(new Vector(1, 0, 0));
        Vector toY = aim.toScope(new Vector(0, 1, 0));
        Vector toZ = aim.toScope(new Vector(0, 0, 1));
        FrameSize size = rays.lens().size();
        Picture picture = new Picture(size);
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                double open = rays.lens().openness(x, y);
                if (open > 0) {
                    // The diagonal's two ends average to the direction of the pixel's middle.
                    Vector a = rays.atCorner(x, y);
                    Vector b = rays.atCorner(x + 1, y + 1);
                    Vector ray = new Vector((a.x() + b.x()) / 2, (a.y() + b.y()) / 2, (a.z() + b.z()) / 2);
                    picture.pixels()[y * size.width() + x] = shade(tip, ray.dot(toX), ray.dot(toY), ray.dot(toZ), open);
                }
            }
        }
        return picture;
    }

    private int shade(Vector tip, double dx, double dy, double dz, double open) {
        double sideways = dx * dx + dy * dy + 1e-9;
        double outwards = tip.x() * dx + tip.y() * dy;
        double root = Math.sqrt(
                outwards * outwards + sideways * (RADIUS_MM * RADIUS_MM - tip.x() * tip.x() - tip.y() * tip.y()));
        double toWall = (root - outwards) / sideways;
        double toWeb = (WEB_MM - tip.z()) / dz;
        if (toWeb > 0 && toWeb < toWall) {
            double x = tip.x() + toWeb * dx;
            double y = tip.y() + toWeb * dy;
            double outside = Math.sqrt(square(x / OPENING_HALF_WIDTH_MM) + square(y / OPENING_HALF_HEIGHT_MM)) - 1;
            if (Math.abs(x) < MARKER_LENGTH_MM / 2 && Math.abs(y - MARKER_Y_MM) < MARKER_WIDTH_MM / 2) {
                double light = 245 * open * lamp(toWeb, dz);
                return Sensor.pack(light, light, light);
            }
            if (outside > 0) {
                double rim = Math.max(0, 1 - 3 * outside);
                return colour(0.25 * wall(20 * x + 4 * y, 20 * y) + 0.5 * rim, open * lamp(toWeb, dz));
            }
            open *= 0.45;
        }
        double x = tip.x() + toWall * dx;
        double y = tip.y() + toWall * dy;
        // A cheap stand-in for the angle around the airway, from 0 to 4.
        double quarter = y / (Math.abs(x) + Math.abs(y));
        double around = x < 0 ? 2 - quarter : 4 + quarter;
        double pale = wall(around * TILE / 4, (tip.z() + toWall * dz) * TILE / TILE_MM);
        return colour(pale, open * lamp(toWall, root / RADIUS_MM));
    }

    private static double lamp(double rangeMm, double facing) {
        return 1.25 * Math.sqrt(facing) / (1 + square(rangeMm / 24));
    }

    private static int colour(double pale, double light) {
        return Sensor.pack(light * (226 + 26 * pale), light * (128 + 62 * pale), light * (116 + 54 * pale));
    }

    private double wall(double x, double y) {
        int left = (int) Math.floor(x);
        int top = (int) Math.floor(y);
        double s = x - left;
        double upper = pallor[texel(left, top)] * (1 - s) + pallor[texel(left + 1, top)] * s;
        double lower = pallor[texel(left, top + 1)] * (1 - s) + pallor[texel(left + 1, top + 1)] * s;
        return upper + (y - top) * (lower - upper);
    }

    private static int texel(int x, int y) {
        return (y & (TILE - 1)) * TILE + (x & (TILE - 1));
    }

    private static double square(double value) {
        return value * value;
    }
}
