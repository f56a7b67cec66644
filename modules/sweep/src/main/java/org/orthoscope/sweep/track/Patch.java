package org.orthoscope.sweep.track;

import java.util.Arrays;
import java.util.Optional;
import org.orthoscope.sweep.numeric.BandSystem;

/**
 * A patch of wall at one moment. It is aligned with how it looked some frames ago, not in the last frame, so small errors do
 * not add up. A patch on a ring is placed well across the ring and poorly along it, and says so.
 *
 * @param warp from the template's pixels to the frame's, as the matrix's two rows in turn
 * @param covariance of its place: xx, xy and yy
 */
record Patch(int id, Template template, float x, float y, Matrix2 warp, Matrix2 covariance) {
    private static final int MOST_STEPS = 8;
    private static final double SETTLED_PX = 0.03;
    private static final double LEAST_CORRELATION = 0.7;
    private static final double FARTHEST_PX = 5;
    /** How well the flow predicts its place, and its stretch at its edge. */
    private static final double SHIFT_PX = 2;

    private static final double STRETCH_PX = 0.2;
    /** Neighbouring samples share their noise, through the blur and the video's compression. */
    private static final double SAMPLES_ALIKE = 12;

    private static final double FINEST_PX = 0.12;
    /** A template is taken anew when the patch has shrunk or grown by this factor in any direction. */
    private static final double RENEW_AT = 1.3;

    static Optional<Patch> at(int id, Layer image, float x, float y) {
        return Optional.of(new Template(image, x, y))
                .filter(Template::isUsable)
                .map(template ->
                        new Patch(id, template, x, y, Matrix2.IDENTITY, Matrix2.IDENTITY.times(FINEST_PX * FINEST_PX)));
    }

    /** Empty if it is lost. */
    Optional<Patch> followed(Layer image, Flow flow) {
        float[] stretch = flow.stretch(x, y);
        Matrix2 shape = new Matrix2(stretch[0], stretch[1], stretch[2], stretch[3]).times(warp);
        double atX = x + flow.x(x, y);
        double atY = y + flow.y(x, y);
        // The farther the picture has moved, the rougher the prediction.
        double slack = 1 + Math.hypot(atX - x, atY - y) / 10;
        float[] samples = new float[Template.SAMPLES];
        double[] moved = new double[Template.MOTIONS];
        for (int step = 0; step < MOST_STEPS * slack; step++) {
            sample(image, (float) atX, (float) atY, shape, samples);
            double gain = template.gain(samples);
            double total = Template.dot(samples, samples);
            double explained = gain * gain * template.energy();
            if (!(gain > 0.3)) {
                return Optional.empty();
            }
            double noise =
                    SAMPLES_ALIKE * Math.max(total - explained, 0.004 * total) / (gain * gain * Template.SAMPLES);
            double[] delta = step(samples, gain, noise / (slack * slack), moved);
            double reach = Template.RADIUS_PX;
            shape = shape.times(
                    new Matrix2(1 + delta[2] / reach, delta[3] / reach, delta[4] / reach, 1 + delta[5] / reach)
                            .inverse());
            atX -= shape.a() * delta[0] + shape.b() * delta[1];
            atY -= shape.c() * delta[0] + shape.d() * delta[1];
            if (Math.hypot(moved[0], moved[1]) > FARTHEST_PX * slack) {
                return Optional.empty();
            }
            if (Math.abs(delta[0]) + Math.abs(delta[1]) < 2 * SETTLED_PX) {
                return explained < LEAST_CORRELATION * LEAST_CORRELATION * total
                        ? Optional.empty()
                        : Optional.of(settled(image, (float) atX, (float) atY, shape, noise, slack));
            }
        }
        return Optional.empty();
    }

    private static void sample(Layer image, float atX, float atY, Matrix2 shape, float[] samples) {
        float a = (float) shape.a() * Template.RADIUS_PX;
        float b = (float) shape.b() * Template.RADIUS_PX;
        float c = (float) shape.c() * Template.RADIUS_PX;
        float d = (float) shape.d() * Template.RADIUS_PX;
        for (int i = 0; i < samples.length; i++) {
            samples[i] = image.at(
                    atX + a * Template.ACROSS[i] + b * Template.DOWN[i],
                    atY + c * Template.ACROSS[i] + d * Template.DOWN[i]);
        }
        Template.flatten(samples);
    }

    /** One step of Gauss and Newton, held to the flow's prediction where the patch itself says little. */
    private double[] step(float[] samples, double gain, double noise, double[] moved) {
        BandSystem system = equations(noise);
        for (int a = 0; a < Template.MOTIONS; a++) {
            system.addRight(a, template.descent(a, samples) / gain - noise * stiffness(a) * moved[a]);
        }
        double[] delta = system.solve();
        Arrays.setAll(moved, a -> moved[a] + delta[a]);
        return delta;
    }

    private BandSystem equations(double noise) {
        var system = new BandSystem(Template.MOTIONS, Template.MOTIONS);
        for (int a = 0; a < Template.MOTIONS; a++) {
            for (int b = 0; b <= a; b++) {
                system.add(a, b, template.hessian(a, b));
            }
            system.add(a, a, noise * stiffness(a));
        }
        return system;
    }

    private static double stiffness(int motion) {
        return motion < 2 ? 1 / (SHIFT_PX * SHIFT_PX) : 1 / (STRETCH_PX * STRETCH_PX);
    }

    private Patch settled(Layer image, float atX, float atY, Matrix2 shape, double noise, double slack) {
        double[][] columns = new double[2][];
        for (int a = 0; a < 2; a++) {
            BandSystem system = equations(noise / (slack * slack));
            system.addRight(a, noise);
            columns[a] = system.solve();
        }
        Matrix2 spread = shape.times(new Matrix2(columns[0][0], columns[1][0], columns[0][1], columns[1][1]))
                .times(shape.transposed());
        // What is poorly placed along an edge also creeps along it from frame to frame.
        Matrix2 doubt = spread.plus(spread.times(spread).times(1 / (4 * FINEST_PX * FINEST_PX)))
                .plus(Matrix2.IDENTITY.times(FINEST_PX * FINEST_PX));
        if (shape.greatestStretch() > RENEW_AT || shape.inverse().greatestStretch() > RENEW_AT) {
            var renewed = new Template(image, atX, atY);
            if (renewed.isUsable()) {
                return new Patch(id, renewed, atX, atY, Matrix2.IDENTITY, doubt);
            }
        }
        return new Patch(id, template, atX, atY, shape, doubt);
    }
}
