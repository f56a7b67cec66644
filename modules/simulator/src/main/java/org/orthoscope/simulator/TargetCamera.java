package org.orthoscope.simulator;

import java.util.Arrays;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/** Photographs cards through a simulated lens. */
public final class TargetCamera {
    private static final int SUBSAMPLES = 4;
    private static final double PAPER = 0.86;
    private static final double INK = 0.1;

    private final Rays rays;

    public TargetCamera(SimulatedLens lens) {
        this(new Rays(lens));
    }

    TargetCamera(Rays rays) {
        this.rays = rays;
    }

    /** Where a ray meets the card, in pitches from its first dot, and how brightly that place is lit. */
    private record Hit(double column, double row, double light) {}

    public Picture photograph(Card card, Hold hold, Flaws flaws) {
        FrameSize size = rays.lens().size();
        Surface surface = new Surface(card, hold);
        float[] light = new float[size.pixelCount()];
        Hit[] upper = hits(surface, 0);
        for (int y = 0; y < size.height(); y++) {
            Hit[] lower = hits(surface, y + 1);
            for (int x = 0; x < size.width(); x++) {
                double lamp = (upper[x].light + upper[x + 1].light + lower[x].light + lower[x + 1].light) / 4;
                double lit = 1 - flaws.falloff() + flaws.falloff() * Math.min(lamp, 1.15);
                double paper = paperShare(card, upper[x], upper[x + 1], lower[x], lower[x + 1]);
                light[y * size.width() + x] = (float) (lit * (INK + (PAPER - INK) * paper));
            }
            upper = lower;
        }
        return Sensor.expose(light, rays.lens(), flaws);
    }

    private Hit[] hits(Surface surface, int y) {
        Hit[] row = new Hit[rays.lens().size().width() + 1];
        Arrays.setAll(row, x -> surface.meet(rays.atCorner(x, y)));
        return row;
    }

    /** The share of a pixel that shows bare paper, from the hits at its four corners. */
    private static double paperShare(Card card, Hit a, Hit b, Hit c, Hit d) {
        double span = Math.abs(a.column - d.column)
                + Math.abs(a.row - d.row)
                + Math.abs(b.column - c.column)
                + Math.abs(b.row - c.row);
        double clearance = card.clearance(a.column, a.row);
        if (Double.isNaN(span) || Math.abs(clearance) > span) {
            return clearance < 0 ? 0 : 1;
        }
        double softness = span / 4 / SUBSAMPLES;
        double sum = 0;
        for (int j = 0; j < SUBSAMPLES; j++) {
            for (int i = 0; i < SUBSAMPLES; i++) {
                double s = (i + 0.5) / SUBSAMPLES;
                double t = (j + 0.5) / SUBSAMPLES;
                double column = (a.column * (1 - s) + b.column * s) * (1 - t) + (c.column * (1 - s) + d.column * s) * t;
                double row = (a.row * (1 - s) + b.row * s) * (1 - t) + (c.row * (1 - s) + d.row * s) * t;
                sum += Math.max(0, Math.min(1, 0.5 + card.clearance(column, row) / softness));
            }
        }
        return sum / (SUBSAMPLES * SUBSAMPLES);
    }

    /** The card in space. */
    private static final class Surface {
        private static final Hit MISS = new Hit(Double.NaN, Double.NaN, 0);

        private final Card card;
        private final Hold hold;
        private final Vector across;
        private final Vector down;
        private final Vector normal;
        private final double foldSlope;

        Surface(Card card, Hold hold) {
            this.card = card;
            this.hold = hold;
            across = hold.toScope(new Vector(1, 0, 0));
            down = hold.toScope(new Vector(0, 1, 0));
            normal = hold.toScope(new Vector(0, 0, 1));
            foldSlope = Math.tan(Math.toRadians(card.foldDeg()));
        }

        Hit meet(Vector ray) {
            double facing = ray.dot(normal);
            if (facing < 0.02) {
                return MISS;
            }
            double pitch = card.target().pitchMm();
            double range = 0;
            double x = 0;
            int rounds = card.curlPerMm() == 0 && foldSlope == 0 ? 1 : 12;
            for (int round = 0; round < rounds; round++) {
                double reach = Math.min(Math.abs(x), pitch * card.columns() / 2);
                double sag = card.curlPerMm() * reach * reach / 2 + foldSlope * reach;
                range = (hold.distanceMm() * normal.z() + sag) / facing;
                x = range * ray.dot(across) - hold.distanceMm() * across.z() + hold.shiftXMm();
            }
            double y = range * ray.dot(down) - hold.distanceMm() * down.z() + hold.shiftYMm();
            return new Hit(
                    x / pitch + (card.columns() - 1) / 2.0,
                    y / pitch + (card.rows() - 1) / 2.0,
                    Math.sqrt(facing) * hold.distanceMm() / range);
        }
    }
}
