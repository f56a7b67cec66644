package org.orthoscope.dicom.jpeg2000;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The headers of a code stream (annex A) that has one grey tile, the reversible wavelet, and no optional coding mode.
 *
 * @param layersFirst whether the packets go through all resolutions within a layer, and not the other way round
 * @param planes the most bit planes in each band
 * @param packets all of the tile's data
 */
record CodeStream(
        int width,
        int height,
        int precision,
        boolean signed,
        int levels,
        int layers,
        boolean layersFirst,
        int blockWidth,
        int blockHeight,
        List<Integer> planes,
        ByteBuffer packets) {
    private static final int START = 0xFF4F;
    private static final int SIZE = 0xFF51;
    private static final int CODING = 0xFF52;
    private static final int QUANTISATION = 0xFF5C;
    private static final int TILE = 0xFF90;
    private static final int DATA = 0xFF93;
    private static final int END = 0xFFD9;

    /** Lengths of tiles and packets, and comments. They do not bear on the picture. */
    private static final Set<Integer> IGNORED = Set.of(0xFF55, 0xFF57, 0xFF58, 0xFF64);

    /** These bound the work that a few bytes of packet headers can ask for. */
    private static final int MOST_LAYERS = 64;

    private static final int MOST_LEVELS = 12;
    private static final int SHORTEST_BLOCK_SIDE = 16;

    static CodeStream read(ByteBuffer in, int width, int height) throws Declined {
        Declined.unless(in.getChar() == START);
        Map<Integer, ByteBuffer> segments = new HashMap<>();
        int tileStart = 0;
        for (int marker = in.getChar(); marker != DATA; marker = in.getChar()) {
            tileStart = marker == TILE ? in.position() - 2 : tileStart;
            ByteBuffer segment = ByteBuffer.wrap(take(in, in.getChar() - 2));
            Declined.unless(IGNORED.contains(marker) || segments.put(marker, segment) == null);
        }
        Declined.unless(segments.keySet().equals(Set.of(SIZE, CODING, QUANTISATION, TILE)));
        ByteBuffer none = ByteBuffer.allocate(0);
        int depth = readSize(segments.getOrDefault(SIZE, none), width, height);
        ByteBuffer packets = readTile(segments.getOrDefault(TILE, none), in, tileStart);

        ByteBuffer coding = segments.getOrDefault(CODING, none);
        Declined.unless(coding.get() == 0);
        int order = coding.get();
        int layers = coding.getChar();
        Declined.unless(order >= 0 && order <= 4 && layers <= MOST_LAYERS && coding.get() == 0);
        int levels = Byte.toUnsignedInt(coding.get());
        int blockWidth = blockSide(coding.get());
        int blockHeight = blockSide(coding.get());
        Declined.unless(levels <= MOST_LEVELS && coding.get() == 0 && coding.get() == 1);
        List<Integer> planes = readPlanes(segments.getOrDefault(QUANTISATION, none), 3 * levels + 1);
        int precision = (depth & 0x7F) + 1;
        Declined.unless(precision > Byte.SIZE && precision <= Short.SIZE);
        return new CodeStream(
                width,
                height,
                precision,
                depth < 0,
                levels,
                layers,
                order == 0,
                blockWidth,
                blockHeight,
                planes,
                packets);
    }

    /** Resolution 0 is the lowest. */
    int widthAt(int resolution) {
        return -(-width >> (levels - resolution));
    }

    int heightAt(int resolution) {
        return -(-height >> (levels - resolution));
    }

    static byte[] take(ByteBuffer in, int count) throws Declined {
        Declined.unless(count >= 0 && count <= in.remaining());
        byte[] bytes = new byte[count];
        in.get(bytes);
        return bytes;
    }

    /** A.5.1. Returns the byte that gives the depth and the sign. */
    private static int readSize(ByteBuffer size, int width, int height) throws Declined {
        Declined.unless(size.getChar() <= 2 && size.getInt() == width && size.getInt() == height);
        Declined.unless(size.getLong() == 0 && size.getInt() >= width && size.getInt() >= height);
        Declined.unless(size.getLong() == 0 && size.getChar() == 1);
        int depth = size.get();
        Declined.unless(size.getChar() == 0x0101);
        return depth;
    }

    /** A.4.2. The first part of the first tile must be the last. */
    private static ByteBuffer readTile(ByteBuffer tile, ByteBuffer in, int start) throws Declined {
        Declined.unless(tile.getChar() == 0);
        byte[] packets = take(in, start + tile.getInt() - in.position());
        Declined.unless(in.getChar() == END);
        return ByteBuffer.wrap(packets);
    }

    private static int blockSide(int exponent) throws Declined {
        Declined.unless(exponent >= 0 && exponent < Byte.SIZE);
        int side = 4 << exponent;
        Declined.unless(side >= SHORTEST_BLOCK_SIDE && side <= BitPlanes.LONGEST_SIDE);
        return side;
    }

    /** A.6.4 and equation E-2, without quantisation. */
    private static List<Integer> readPlanes(ByteBuffer quantisation, int bands) throws Declined {
        int style = Byte.toUnsignedInt(quantisation.get());
        Declined.unless((style & 0x1F) == 0);
        List<Integer> planes = new ArrayList<>();
        for (int band = 0; band < bands; band++) {
            planes.add((style >> 5) + (Byte.toUnsignedInt(quantisation.get()) >> 3) - 1);
        }
        return planes;
    }
}
