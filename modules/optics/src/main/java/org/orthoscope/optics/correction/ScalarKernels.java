package org.orthoscope.optics.correction;

/** The kernels in plain Java. The bilinear one defines the result that the vector kernel must match bit for bit. */
final class ScalarKernels {
    private ScalarKernels() {}

    static Kernel of(Interpolation interpolation) {
        return switch (interpolation) {
            case BILINEAR -> ScalarKernels::bilinear;
            case NEAREST -> ScalarKernels::nearest;
        };
    }

    static void bilinear(LookupTable table, int[] raw, int[] out, int start, int end) {
        int[] corners = table.corners;
        int[] fractions = table.fractions;
        int stride = table.rawSize.width();
        for (int i = start; i < end; i++) {
            int corner = corners[i];
            int fraction = fractions[i];
            int upper = mix(raw[corner], raw[corner + 1], fraction & 0xFFFF);
            int lower = mix(raw[corner + stride], raw[corner + stride + 1], fraction & 0xFFFF);
            out[i] = mix(upper, lower, fraction >>> 16) & ~(fraction >> 31);
        }
    }

    private static void nearest(LookupTable table, int[] raw, int[] out, int start, int end) {
        int stride = table.rawSize.width();
        for (int i = start; i < end; i++) {
            int fraction = table.fractions[i];
            int right = (fraction & 0xFFFF) >= LookupTable.ONE / 2 ? 1 : 0;
            int down = fraction >> 16 >= LookupTable.ONE / 2 ? stride : 0;
            out[i] = fraction == LookupTable.OUTSIDE ? 0 : raw[table.corners[i] + right + down] & 0xFFFFFF;
        }
    }

    /**
     * Red and blue share one multiplication: each has eight spare bits above it. A negative difference borrows from its
     * neighbour, and the sum pays that back.
     */
    private static int mix(int from, int to, int share) {
        int redBlue = from & 0xFF00FF;
        int green = from & 0xFF00;
        int redBlueStep = ((to & 0xFF00FF) - redBlue) * share + 0x800080;
        int greenStep = ((to & 0xFF00) - green) * share + 0x8000;
        return ((redBlue + (redBlueStep >>> 8)) & 0xFF00FF) | ((green + (greenStep >>> 8)) & 0xFF00);
    }
}
