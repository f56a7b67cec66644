package org.orthoscope.simulator;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;

/**
 * A hand that draws a scope back along an airway: unevenly, off its centre line, wobbling and rolling.
 *
 * @param fromZ where it starts, in the airway's millimetres
 */
public record Withdrawal(StenosedAirway airway, double fromZ, double toZ, double seconds, long seed) {
    private static final double WOBBLE_DEG = 5;
    private static final double ROLL_DEG = 12;

    /** It starts beyond a narrowing that a scope can pass, and otherwise just before it. */
    public static Withdrawal random(StenosedAirway airway, RandomGenerator random) {
        double radius = airway.radiusMm();
        double from = airway.lumenShare() > 0.65 && random.nextBoolean()
                ? 1.6 * airway.halfLengthMm() + 0.4 * radius
                : -radius * random.nextDouble(0.5, 1);
        return new Withdrawal(
                airway,
                from,
                -1.6 * airway.halfLengthMm() - radius * random.nextDouble(2.6, 3.6),
                random.nextDouble(3, 4.5),
                random.nextLong());
    }

    public Pose at(double time) {
        double share = time / seconds;
        double z = fromZ + (toZ - fromZ) * (share - 0.6 * Math.sin(2 * Math.PI * share) / (2 * Math.PI));
        double room = 0.3 * Math.sqrt(airway.areaMm2(Math.min(z, 0) / 2) / Math.PI);
        Vector3 position = airway.centre(z).plus(new Vector3(sway(0, time), sway(1, time), 0), room);
        var along = new Pose(position, new Vector3(airway.bendPerMm() * z, 0, 1).unit(), new Vector3(0, -1, 0));
        return along.moved(
                Vector3.ZERO,
                new Vector3(
                        Math.toRadians(WOBBLE_DEG) * sway(2, time),
                        Math.toRadians(WOBBLE_DEG) * sway(3, time),
                        Math.toRadians(ROLL_DEG) * sway(4, time)));
    }

    /** A slow drift and a faster tremor, together within 1. */
    private double sway(int axis, double time) {
        var random = new SplittableRandom(seed + axis);
        return 0.8 * Math.sin(random.nextDouble(1, 3) * time + random.nextDouble(7))
                + 0.2 * Math.sin(random.nextDouble(4, 9) * time + random.nextDouble(7));
    }
}
