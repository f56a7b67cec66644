package org.orthoscope.simulator;

import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.orthoscope.optics.Vector3;

/**
 * An airway with cartilage rings, a flat back wall, a slight bend and one narrowing, whose true sizes are known. Its z runs
 * away from the mouth, and is 0 at the narrowest place.
 *
 * @param squash of its section into an ellipse, as a share of the radius
 * @param bendPerMm the curvature of its centre line
 * @param lumenShare the narrowing's radius over the normal one; 1 for a normal airway
 * @param halfLengthMm at which the narrowing has half its depth. A web has one or two millimetres
 * @param offset of the narrowing from the centre line, as a share of the room that it has
 */
public record StenosedAirway(
        double radiusMm,
        double squash,
        double ringShare,
        double bendPerMm,
        double lumenShare,
        double halfLengthMm,
        double offset,
        double turn) {
    private static final int CORNERS = 180;

    /** From a child's to a large adult's. One in six is normal. */
    public static StenosedAirway random(RandomGenerator random) {
        double radius = random.nextDouble(3.5, 9);
        return new StenosedAirway(
                radius,
                random.nextDouble(0.12),
                random.nextDouble(0.005, 0.025),
                random.nextDouble(0.04) / radius,
                random.nextInt(6) == 0 ? 1 : random.nextDouble(0.3, 0.8),
                radius * Math.exp(random.nextDouble(Math.log(0.15), 0)),
                random.nextDouble(0.6),
                random.nextDouble(2 * Math.PI));
    }

    public Vector3 centre(double z) {
        double aside = depthAt(z) * offset * (1 - lumenShare) * radiusMm;
        return new Vector3(bendPerMm * z * z / 2 + aside * Math.cos(2 * turn), aside * Math.sin(2 * turn), z);
    }

    public Vector3 wall(double angle, double z) {
        double narrowed = depthAt(z);
        double back = Math.pow(Math.max(0, Math.sin(angle)), 6);
        double rings = ringShare * (1 - back) * Math.cos(2 * Math.PI * z / (0.55 * radiusMm));
        double normal = 1 + squash * Math.cos(2 * angle) - 0.1 * back - rings;
        double throat = lumenShare * (1 + 0.12 * Math.cos(2 * angle + turn) + 0.04 * Math.cos(3 * angle - turn));
        return centre(z)
                .plus(
                        new Vector3(Math.cos(angle), Math.sin(angle), 0),
                        radiusMm * (normal + narrowed * (throat - normal)));
    }

    /** At right angles to the airway's course. */
    public double areaMm2(double z) {
        double area = 0;
        for (int i = 0; i < CORNERS; i++) {
            area += wall(2 * Math.PI * i / CORNERS, z)
                            .cross(wall(2 * Math.PI * (i + 1) / CORNERS, z))
                            .z()
                    / 2;
        }
        return area / Math.hypot(1, bendPerMm * z);
    }

    public double narrowestMm2() {
        return areaMm2(0);
    }

    /** Between a ring and a groove. */
    public double normalMm2() {
        return new StenosedAirway(radiusMm, squash, 0, 0, 1, halfLengthMm, 0, turn).areaMm2(0);
    }

    /** The stretch whose area is under halfway from the narrowest to the normal. */
    public double lengthMm() {
        double halfway = (narrowestMm2() + normalMm2()) / 2;
        return 2
                * DoubleStream.iterate(0, z -> z + 0.05)
                        .filter(z -> areaMm2(z) >= halfway)
                        .findFirst()
                        .orElseThrow();
    }

    private double depthAt(double z) {
        return lumenShare == 1 ? 0 : Math.pow(0.5, Math.pow(Math.abs(z) / halfLengthMm, 2.5));
    }
}
