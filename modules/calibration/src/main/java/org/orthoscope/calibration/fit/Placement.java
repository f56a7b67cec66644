package org.orthoscope.calibration.fit;

import org.orthoscope.optics.Vector3;

/**
 * How a view's own parameters place the target. Either way the result is a matrix of three rows, which takes
 * (u, v, 1, u², uv, v²) on the target to a direction for a {@link Camera}.
 */
enum Placement {
    /** Any perspective view of a plane. It needs no focal length, so it is where a fit starts. */
    PERSPECTIVE {
        @Override
        double[] matrix(double[] values, int at) {
            double[] matrix = new double[3 * COLUMNS];
            for (int i = 0; i < 8; i++) {
                matrix[i / 3 * COLUMNS + i % 3] = values[at + i];
            }
            matrix[2 * COLUMNS + 2] = 1;
            return matrix;
        }
    },

    /** A card of true shape, turned and moved, and perhaps a little bent or stretched. */
    POSE {
        @Override
        double[] matrix(double[] values, int at) {
            double[][] axes = axes(values, at);
            double size = Math.exp(values[at + LOG_SIZE]);
            double stretch = Math.exp(values[at + STRETCH] / 2);
            double[] matrix = new double[3 * COLUMNS];
            for (int row = 0; row < 3; row++) {
                double scale = row < 2 ? size : size / Math.exp(values[Terms.LOG_FOCAL]);
                matrix[row * COLUMNS] = scale * axes[0][row] * stretch;
                matrix[row * COLUMNS + 1] = scale * (axes[1][row] / stretch + axes[0][row] * values[at + WARP]);
                matrix[row * COLUMNS + 2] = row < 2 ? values[at + SHIFT + row] : 1;
                for (int term = 0; term < 3; term++) {
                    matrix[row * COLUMNS + 3 + term] = scale
                            * (axes[2][row] * values[at + BEND + term]
                                    + axes[0][row] * values[at + WARP + 1 + term]
                                    + axes[1][row] * values[at + WARP + 4 + term]);
                }
            }
            return matrix;
        }
    };

    static final int COLUMNS = 6;

    /** A pose's parameters. It is stated by the size at which the card appears, which any view determines. */
    static final int TILT = 0;

    static final int ROLL = 2;
    static final int SHIFT = 3;
    static final int LOG_SIZE = 5;
    static final int BEND = 6;
    static final int STRETCH = 9;

    /** How fast the card turns and shifts from one row of the sensor to the next. */
    static final int MOTION = 10;

    /** How the print is sheared, and then how far it strays along each of its axes with u², uv and v². */
    static final int WARP = 16;

    abstract double[] matrix(double[] values, int at);

    /** One coordinate of the direction to a place on the target. */
    static double towards(double[] matrix, int row, double u, double v) {
        int at = row * COLUMNS;
        return matrix[at + 2]
                + u * (matrix[at] + u * matrix[at + 3] + v * matrix[at + 4])
                + v * (matrix[at + 1] + v * matrix[at + 5]);
    }

    /** A pose's distance from the projection centre along the optical axis, in the units of u and v. */
    static double distance(double[] values, int at) {
        double[] normal = axes(values, at)[2];
        double sideways = (normal[0] * values[at + SHIFT] + normal[1] * values[at + SHIFT + 1]) / normal[2];
        return (Math.exp(values[Terms.LOG_FOCAL]) + sideways) / Math.exp(values[at + LOG_SIZE]);
    }

    static Vector3 normal(double[] values, int at) {
        double[] normal = axes(values, at)[2];
        return new Vector3(normal[0], normal[1], normal[2]);
    }

    /**
     * The card's two axes and its normal: rolled in its plane, then tilted. The tilt is the normal's stereographic image, since
     * a card at the rim of a fisheye can be tilted by more than a right angle.
     */
    private static double[][] axes(double[] values, int at) {
        double scale = 2 / (1 + values[at + TILT] * values[at + TILT] + values[at + TILT + 1] * values[at + TILT + 1]);
        double x = scale * values[at + TILT];
        double y = scale * values[at + TILT + 1];
        double z = scale - 1;
        double[] across = {1 - x * x / (1 + z), -x * y / (1 + z), -x};
        double[] down = {-x * y / (1 + z), 1 - y * y / (1 + z), -y};
        double cos = Math.cos(values[at + ROLL]);
        double sin = Math.sin(values[at + ROLL]);
        double[][] axes = {new double[3], new double[3], {x, y, z}};
        for (int i = 0; i < 3; i++) {
            axes[0][i] = cos * across[i] + sin * down[i];
            axes[1][i] = cos * down[i] - sin * across[i];
        }
        return axes;
    }
}
