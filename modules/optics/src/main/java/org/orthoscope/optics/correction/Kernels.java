package org.orthoscope.optics.correction;

import java.util.Optional;

/** The kernels in plain Java, and the choice of the fastest. All bilinear ones give the same pixels, bit for bit. */
final class Kernels {
    /** With fewer lanes, as on SSE and NEON, Java 17 emulates the shuffles, and is far slower than the scalar kernel. */
    private static final int FEWEST_LANES = 8;

    static final Kernel FASTEST =
            vector().filter(kernel -> kernel.lanes() >= FEWEST_LANES).orElse(scalar(Interpolation.BILINEAR));

    private Kernels() {}

    static Kernel scalar(Interpolation interpolation) {
        return switch (interpolation) {
            case BILINEAR -> (table, row, raw, out) -> bilinear(table, raw, out, row.start(), row.end());
            case NEAREST -> Kernels::nearest;
        };
    }

    /** It is loaded by name, since no class that uses an absent module can be linked. */
    private static Optional<Kernel> vector() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(Class.forName(Kernels.class.getPackageName() + ".VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The vector kernel is missing from this build", e);
        }
    }

    static void bilinear(LookupTable table, int[] raw, int[] out, int start, int end) {
        int[] corners = table.corners;
        int[] fractions = table.fractions;
        int stride = table.rawSize.width();
        for (int i = start; i < end; i++) {
            int corner = corners[i];
            int fraction = fractions[i];
            int upper = mix(raw[corner], raw[corner + 1], fraction & LookupTable.ACROSS);
            int lower = mix(raw[corner + stride], raw[corner + stride + 1], fraction & LookupTable.ACROSS);
            out[i] = mix(upper, lower, fraction >> LookupTable.DOWN_SHIFT) & ~(fraction >> 31);
        }
    }

    private static void nearest(LookupTable table, Row row, int[] raw, int[] out) {
        int stride = table.rawSize.width();
        for (int i = row.start(); i < row.end(); i++) {
            int fraction = table.fractions[i];
            int right = (fraction & LookupTable.ACROSS) >= LookupTable.ONE / 2 ? 1 : 0;
            int down = fraction >> LookupTable.DOWN_SHIFT >= LookupTable.ONE / 2 ? stride : 0;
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
