package org.orthoscope.dicom.ct;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.orthoscope.dicom.file.BadFile;

/**
 * Decodes one grey picture in JPEG's lossless process with Huffman coding (ITU-T T.81, annex H).
 *
 * <p>FFmpeg's decoder reads extra bits after difference category 16, which has none. Any step of 32768 has that
 * category, such as from the first prediction to a first pixel of 0, or into padding of -32768.
 */
final class LosslessJpeg {
    private static final int FRAME = 0xC3;
    private static final int HUFFMAN_TABLES = 0xC4;
    private static final int FIRST_RESTART = 0xD0;
    private static final int START = 0xD8;
    private static final int END = 0xD9;
    private static final int SCAN = 0xDA;
    private static final int RESTART_INTERVAL = 0xDD;
    private static final int LONGEST_CODE = 16;

    /** Some encoders flush a word of spare bits. More than that means that the codes were misread. */
    private static final int MOST_SPARE_BITS = 32;

    private final ByteBuffer in;
    private final int columns;
    private final int rows;

    /** By table and the next 16 bits: the length of the code that they start with, times 256, plus its category. */
    private final short[][] tables = new short[4][0];

    private int precision;
    private int restartSamples;
    private long bits;

    /** How many of the low {@link #bits} are unread, and how many of those are zeros from beyond a marker. */
    private int held;

    private int madeUp;

    private LosslessJpeg(byte[] data, int columns, int rows) {
        in = ByteBuffer.wrap(data);
        this.columns = columns;
        this.rows = rows;
    }

    /** The samples, row by row. */
    static short[] decode(byte[] data, int columns, int rows) throws BadFile {
        try {
            return new LosslessJpeg(data, columns, rows).picture();
        } catch (BufferUnderflowException e) {
            throw new BadFile("is truncated", e);
        }
    }

    private short[] picture() throws BadFile {
        require(marker() == START);
        while (true) {
            int marker = marker();
            int length = in.getChar() - 2;
            require(length >= 0);
            byte[] content = new byte[length];
            in.get(content);
            ByteBuffer segment = ByteBuffer.wrap(content);
            if (marker == SCAN) {
                return scan(segment);
            } else if (marker == FRAME) {
                precision = segment.get();
                require(segment.getChar() == rows && segment.getChar() == columns && segment.get() == 1);
            } else if (marker == HUFFMAN_TABLES) {
                readTables(segment);
            } else if (marker == RESTART_INTERVAL) {
                restartSamples = segment.getChar();
            }
        }
    }

    private int marker() throws BadFile {
        byte next = in.get();
        require(next == -1);
        while (next == -1) {
            next = in.get();
        }
        return Byte.toUnsignedInt(next);
    }

    /** Annex C: the codes count upwards, the shortest first. */
    private void readTables(ByteBuffer segment) throws BadFile {
        while (segment.hasRemaining()) {
            int name = Byte.toUnsignedInt(segment.get());
            byte[] counts = new byte[LONGEST_CODE];
            segment.get(counts);
            short[] table = new short[1 << LONGEST_CODE];
            int from = 0;
            for (int length = 1; length <= LONGEST_CODE; length++) {
                for (int i = Byte.toUnsignedInt(counts[length - 1]); i > 0; i--) {
                    int to = from + (table.length >> length);
                    require(to <= table.length);
                    Arrays.fill(table, from, to, (short) (length << Byte.SIZE | Byte.toUnsignedInt(segment.get())));
                    from = to;
                }
            }
            if (name < tables.length) {
                tables[name] = table;
            }
        }
    }

    private short[] scan(ByteBuffer segment) throws BadFile {
        require(segment.remaining() == 6 && segment.get(0) == 1);
        short[] table = tables[segment.get(2) >> 4 & 3];
        int predictor = segment.get(3);
        int shift = segment.get(5) & 0xF;
        require(table.length > 0 && predictor >= 1 && predictor <= 7);
        require(precision > shift && precision <= Short.SIZE && restartSamples % columns == 0);

        short[] samples = new short[columns * rows];
        int interval = restartSamples == 0 ? samples.length : restartSamples;
        for (int from = 0; from < samples.length; from += interval) {
            int to = Math.min(samples.length, from + interval);
            samples[from] = (short) ((1 << (precision - shift - 1)) + difference(table));
            for (int i = from + 1; i < from + columns; i++) {
                samples[i] = (short) (samples[i - 1] + difference(table));
            }
            for (int row = from + columns; row < to; row += columns) {
                samples[row] = (short) (samples[row - columns] + difference(table));
                for (int i = row + 1; i < row + columns; i++) {
                    samples[i] = (short) (predict(predictor, samples, i) + difference(table));
                }
            }
            endInterval(to == samples.length ? END : FIRST_RESTART + from / interval % 8);
        }
        for (int i = 0; shift > 0 && i < samples.length; i++) {
            samples[i] = (short) (samples[i] << shift);
        }
        return samples;
    }

    /** Table H.1. */
    private int predict(int predictor, short[] samples, int i) {
        int left = Short.toUnsignedInt(samples[i - 1]);
        int above = Short.toUnsignedInt(samples[i - columns]);
        int corner = Short.toUnsignedInt(samples[i - columns - 1]);
        return switch (predictor) {
            case 1 -> left;
            case 2 -> above;
            case 3 -> corner;
            case 4 -> left + above - corner;
            case 5 -> left + ((above - corner) >> 1);
            case 6 -> above + ((left - corner) >> 1);
            default -> (left + above) >> 1;
        };
    }

    /** Table H.2. */
    private int difference(short[] table) throws BadFile {
        fill();
        int entry = table[(int) (bits >>> (held - LONGEST_CODE)) & 0xFFFF];
        int category = entry & 0xFF;
        require(entry != 0 && category <= Short.SIZE);
        held -= entry >> Byte.SIZE;
        if (category == Short.SIZE) {
            return 1 << 15;
        }
        held -= category;
        int span = 1 << category;
        int extra = (int) (bits >>> held) & (span - 1);
        return 2 * extra < span ? extra - span + 1 : extra;
    }

    /** Holds enough for the longest code and its extra bits. In the data, 0xFF is followed by a 0 or is a marker. */
    private void fill() {
        while (held < 2 * LONGEST_CODE) {
            in.mark();
            int next = Byte.toUnsignedInt(in.get());
            if (next == 0xFF && in.get() != 0) {
                in.reset();
                next = 0;
                madeUp += Byte.SIZE;
            }
            bits = bits << Byte.SIZE | next;
            held += Byte.SIZE;
        }
    }

    private void endInterval(int marker) throws BadFile {
        fill();
        require(held >= madeUp && held - madeUp <= MOST_SPARE_BITS && marker() == marker);
        held = 0;
        madeUp = 0;
    }

    private static void require(boolean sound) throws BadFile {
        if (!sound) {
            throw Pixels.damaged();
        }
    }
}
