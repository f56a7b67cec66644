package org.orthoscope.sweep;

import java.util.stream.IntStream;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.StenosedAirway;

/** Takes the edge off a rim in the {@link Rig}'s frames, as mucus would. */
final class Smear {
    // In the rim's radii.
    private static final double BLUR = 0.35;
    private static final double REACH = 1.45;

    private Smear() {}

    /** The rim must be ahead of the lens. */
    static Picture overTheRim(Picture frame, Pose pose, StenosedAirway airway) {
        Vector3 centre = pose.toLens(airway.centre(0));
        double scale = 2 * Rig.LENS.focalPx() / (centre.length() + centre.z());
        RawPoint middle = Rig.LENS.centre().plus(scale * centre.x(), scale * centre.y());
        double rimPx = 2
                * Rig.LENS.focalPx()
                * Math.tan(Math.atan2(airway.lumenShare() * airway.radiusMm(), centre.length()) / 2);
        int side = Rig.SIZE.width();
        int[] reach = IntStream.range(0, side * side)
                .map(i -> (int) (rimPx
                        * Math.max(
                                0,
                                Math.min(
                                        BLUR,
                                        REACH
                                                - middle.distanceTo(new RawPoint(i % side, Math.floorDiv(i, side)))
                                                        / rimPx))))
                .toArray();
        var smeared = new Picture(Rig.SIZE);
        for (int shift = 0; shift < 24; shift += 8) {
            int[][] sums = new int[side + 1][side + 1];
            for (int y = 0; y < side; y++) {
                for (int x = 0; x < side; x++) {
                    sums[y + 1][x + 1] = ((frame.pixels()[y * side + x] >> shift) & 0xFF)
                            + sums[y][x + 1]
                            + sums[y + 1][x]
                            - sums[y][x];
                }
            }
            for (int i = 0; i < reach.length; i++) {
                int left = Math.max(0, i % side - reach[i]);
                int right = Math.min(side, i % side + reach[i] + 1);
                int top = Math.max(0, i / side - reach[i]);
                int bottom = Math.min(side, i / side + reach[i] + 1);
                int sum = sums[bottom][right] - sums[top][right] - sums[bottom][left] + sums[top][left];
                smeared.pixels()[i] |= (sum / ((right - left) * (bottom - top))) << shift;
            }
        }
        return smeared;
    }
}
