package org.orthoscope.dicom.ct;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.file.Attributes;
import org.orthoscope.dicom.file.BadFile;
import org.orthoscope.dicom.file.Syntax;
import org.orthoscope.dicom.file.Tag;

/** Turns a slice's pixel data into Hounsfield units. */
final class Pixels {
    private static final int RLE_HEADER_BYTES = 64;

    private Pixels() {}

    /** Values below {@link CtVolume#AIR} are padding outside the scanned circle, and become air. */
    static short[] hounsfield(Slice slice, byte[] data) throws BadFile, UnusableInput {
        Attributes attributes = slice.attributes();
        int bits = attributes.unsignedShort(Tag.BITS_STORED);
        if (attributes.unsignedShort(Tag.SAMPLES_PER_PIXEL) != 1
                || attributes.unsignedShort(Tag.BITS_ALLOCATED) != Short.SIZE
                || bits < 8
                || bits > Short.SIZE) {
            throw new BadFile("does not hold the 16-bit grey pixels of a CT");
        }
        boolean signed = attributes.unsignedShort(Tag.PIXEL_REPRESENTATION) == 1;
        double intercept = attributes.numbers(Tag.RESCALE_INTERCEPT, 1)[0];
        double slope = attributes.numbers(Tag.RESCALE_SLOPE, 1)[0];
        if (slope == 0) {
            throw Attributes.invalid(Tag.RESCALE_SLOPE);
        }

        short[] samples = stored(slice, data);
        boolean whole = slope == 1 && intercept == (short) intercept;
        int spare = Integer.SIZE - bits;
        for (int i = 0; i < samples.length; i++) {
            int value = signed ? samples[i] << spare >> spare : samples[i] << spare >>> spare;
            int units = whole ? value + (int) intercept : (int) Math.rint(slope * value + intercept);
            samples[i] = (short) Math.max(CtVolume.AIR, Math.min(Short.MAX_VALUE, units));
        }
        return samples;
    }

    private static short[] stored(Slice slice, byte[] data) throws BadFile, UnusableInput {
        int count = slice.columns() * slice.rows();
        return switch (Syntax.of(slice.attributes().text(Tag.TRANSFER_SYNTAX))) {
            case IMPLICIT, EXPLICIT, DEFLATED -> plain(data, ByteOrder.LITTLE_ENDIAN, count);
            case BIG_ENDIAN -> plain(data, ByteOrder.BIG_ENDIAN, count);
            case RLE -> runLength(data, count);
            case JPEG_LOSSLESS, JPEG_LOSSLESS_FIRST_ORDER -> LosslessJpeg.decode(data, slice.columns(), slice.rows());
            case JPEG_LS, JPEG_LS_NEAR_LOSSLESS -> JpegCodec.LS.decode(data, slice);
            case JPEG_2000_LOSSLESS, JPEG_2000 -> JpegCodec.WAVELET.decode(data, slice);
        };
    }

    private static short[] plain(byte[] data, ByteOrder order, int count) throws BadFile {
        if (data.length != 2 * count) {
            throw new BadFile("holds " + data.length + " bytes of pixels where its size calls for " + 2 * count);
        }
        short[] samples = new short[count];
        ByteBuffer.wrap(data).order(order).asShortBuffer().get(samples);
        return samples;
    }

    /** PS3.5 annex G: the high bytes and then the low bytes, each packed in a segment of its own. */
    private static short[] runLength(byte[] data, int count) throws BadFile {
        ByteBuffer header = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        if (data.length < RLE_HEADER_BYTES || header.getInt(0) != 2) {
            throw damaged();
        }
        int high = header.getInt(4);
        int low = header.getInt(8);
        if (high < RLE_HEADER_BYTES || low < high || low > data.length) {
            throw damaged();
        }
        short[] samples = new short[count];
        unpack(data, high, low, samples, Byte.SIZE);
        unpack(data, low, data.length, samples, 0);
        return samples;
    }

    private static void unpack(byte[] data, int from, int to, short[] samples, int shift) throws BadFile {
        int in = from;
        int out = 0;
        while (out < samples.length) {
            if (in >= to) {
                throw damaged();
            }
            int code = data[in++];
            if (code != Byte.MIN_VALUE) {
                boolean literal = code >= 0;
                int run = Math.abs(code) + 1;
                int used = literal ? run : 1;
                if (in + used > to || out + run > samples.length) {
                    throw damaged();
                }
                for (int i = 0; i < run; i++) {
                    samples[out + i] = (short) (samples[out + i] | (data[literal ? in + i : in] & 0xFF) << shift);
                }
                in += used;
                out += run;
            }
        }
    }

    static BadFile damaged() {
        return new BadFile("is damaged in its pixel data");
    }
}
