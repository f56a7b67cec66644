package org.orthoscope.dicom.jpeg2000;

/** The contexts of annex D, by the flags that say which neighbours of a coefficient are significant and negative. */
final class Contexts {
    static final int NORTH_WEST = 1;
    static final int NORTH_EAST = 1 << 1;
    static final int SOUTH_WEST = 1 << 2;
    static final int SOUTH_EAST = 1 << 3;
    static final int NORTH = 1 << 4;
    static final int SOUTH = 1 << 5;
    static final int WEST = 1 << 6;
    static final int EAST = 1 << 7;

    /** From the flag of one of the four nearest neighbours to the flag that it is negative. */
    static final int TO_NEGATIVE = 4;

    static final int FIRST_REFINEMENT = 14;
    static final int RUN = 17;
    static final int UNIFORM = 18;
    static final int COUNT = 19;

    private static final int FIRST_SIGN = 9;
    private static final int FLAGS = 1 << Byte.SIZE;
    private static final byte[] SIGNIFICANCE = new byte[4 * FLAGS];
    private static final byte[] SIGN = new byte[FLAGS];

    static {
        for (int flags = 0; flags < FLAGS; flags++) {
            int across = Integer.bitCount(flags & (WEST | EAST));
            int down = Integer.bitCount(flags & (NORTH | SOUTH));
            int diagonal = Integer.bitCount(flags & (NORTH - 1));
            SIGNIFICANCE[flags] = (byte) alongAnEdge(across, down, diagonal);
            SIGNIFICANCE[FLAGS + flags] = (byte) alongAnEdge(down, across, diagonal);
            SIGNIFICANCE[2 * FLAGS + flags] = SIGNIFICANCE[flags];
            SIGNIFICANCE[3 * FLAGS + flags] = (byte) alongADiagonal(across + down, diagonal);

            int nearest = flags << TO_NEGATIVE;
            int lean = 3 * Integer.signum(signOf(nearest, WEST) + signOf(nearest, EAST))
                    + Integer.signum(signOf(nearest, NORTH) + signOf(nearest, SOUTH));
            SIGN[flags] = (byte) ((FIRST_SIGN + Math.abs(lean)) << 1 | (lean < 0 ? 1 : 0));
        }
    }

    private Contexts() {}

    /** Table D.1. */
    static int significance(int orientation, int flags) {
        return SIGNIFICANCE[orientation * FLAGS + (flags & 0xFF)];
    }

    /** Table D.3: twice the context, plus 1 if the decoded sign is to be inverted. */
    static int sign(int flags) {
        return SIGN[flags >> TO_NEGATIVE & 0xFF];
    }

    /** Table D.4. A coefficient that has not been refined yet has a magnitude of 1. */
    static int refinement(int magnitude, int flags) {
        int anyNeighbour = ((flags & 0xFF) + 0xFF) >> Byte.SIZE;
        return FIRST_REFINEMENT + Math.min(2, 2 * (magnitude - 1) + anyNeighbour);
    }

    private static int alongAnEdge(int along, int athwart, int diagonal) {
        return switch (along) {
            case 2 -> 8;
            case 1 -> athwart > 0 ? 7 : 5 + Math.min(1, diagonal);
            default -> athwart > 0 ? 2 + athwart : Math.min(2, diagonal);
        };
    }

    private static int alongADiagonal(int straight, int diagonal) {
        return Math.min(8, 3 * diagonal + Math.min(diagonal == 2 ? 1 : 2, straight));
    }

    private static int signOf(int flags, int neighbour) {
        return (flags & neighbour) == 0 ? 0 : (flags & neighbour << TO_NEGATIVE) == 0 ? 1 : -1;
    }
}
