package org.orthoscope.dicom.ct;

import static org.bytedeco.ffmpeg.global.avcodec.av_new_packet;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder_by_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_frame;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_packet;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_GRAY16;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.javacpp.PointerPointer;
import org.bytedeco.javacpp.ShortPointer;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.file.BadFile;
import org.orthoscope.dicom.jpeg2000.LosslessJpeg2000;
import org.orthoscope.ffmpeg.Ffmpeg;

/** JPEG-LS and JPEG 2000. FFmpeg decodes all but the usual lossless JPEG 2000, for which it is too slow. */
enum JpegCodec {
    LS("jpegls"),
    WAVELET("jpeg2000");

    /** How many bytes {@link #startsPicture} needs. */
    static final int START_BYTES = 8;

    /** A JPEG's or JPEG-LS's first marker, and the box that some writers wrap a JPEG 2000 code stream in. */
    private static final byte[] START_OF_IMAGE = {(byte) 0xFF, (byte) 0xD8, (byte) 0xFF};

    private static final byte[] SIGNATURE_BOX = {0, 0, 0, 12, 'j', 'P', ' ', ' '};

    /** The start of a JPEG 2000 code stream and of its SIZ segment, and how far on the first component's depth is. */
    private static final byte[] CODE_STREAM = {(byte) 0xFF, 0x4F, (byte) 0xFF, 0x51};

    private static final int TO_DEPTH = 42;

    private static final ThreadLocal<LosslessJpeg2000> LOSSLESS = ThreadLocal.withInitial(LosslessJpeg2000::new);

    private final String decoder;

    JpegCodec(String decoder) {
        this.decoder = decoder;
    }

    /** Whether these are the first bytes of a picture in any of the JPEG families. */
    static boolean startsPicture(byte[] head) {
        return Stream.of(START_OF_IMAGE, CODE_STREAM, SIGNATURE_BOX)
                .anyMatch(start -> Arrays.equals(Arrays.copyOf(head, start.length), start));
    }

    /** The samples as they were before compression. */
    short[] decode(byte[] data, Slice slice) throws BadFile, UnusableInput {
        requireEndMarker(data);
        Optional<short[]> quickly = this == WAVELET
                ? LOSSLESS.get().decode(codeStream(data), slice.columns(), slice.rows())
                : Optional.empty();
        return quickly.isPresent() ? quickly.get() : byFfmpeg(data, slice);
    }

    private short[] byFfmpeg(byte[] data, Slice slice) throws BadFile, UnusableInput {
        Ffmpeg.load();
        AVCodecContext codec = avcodec_alloc_context3(avcodec_find_decoder_by_name(decoder));
        AVPacket packet = av_packet_alloc();
        AVFrame frame = av_frame_alloc();
        try {
            // FFmpeg would otherwise paint over damage.
            codec.err_recognition(avcodec.AV_EF_EXPLODE).max_pixels(2L * Slice.LIMIT_SIDE * Slice.LIMIT_SIDE);
            Ffmpeg.check(avcodec_open2(codec, null, (PointerPointer<?>) null), "The JPEG decoder does not start");
            Ffmpeg.check(av_new_packet(packet, data.length), "There is not enough memory for the CT");
            packet.data().put(data);
            if (avcodec_send_packet(codec, packet) < 0
                    || avcodec_receive_frame(codec, frame) < 0
                    || frame.format() != AV_PIX_FMT_GRAY16
                    || frame.width() != slice.columns()
                    || frame.height() != slice.rows()) {
                throw Pixels.damaged();
            }
            return samples(
                    frame,
                    codec.bits_per_raw_sample(),
                    this == WAVELET && codeStream(data).get(TO_DEPTH) < 0);
        } finally {
            av_frame_free(frame);
            av_packet_free(packet);
            avcodec_free_context(codec);
        }
    }

    /** FFmpeg stretches samples to 16 bits, and lifts signed ones by half their range. */
    private static short[] samples(AVFrame frame, int bits, boolean signed) {
        int width = frame.width();
        short[] samples = new short[width * frame.height()];
        var plane = new ShortPointer(frame.data(0));
        for (int y = 0; y < frame.height(); y++) {
            plane.position((long) y * frame.linesize(0) / Short.BYTES).get(samples, y * width, width);
        }
        int lift = signed ? 1 << (bits - 1) : 0;
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (short) ((Short.toUnsignedInt(samples[i]) >>> (Short.SIZE - bits)) - lift);
        }
        return samples;
    }

    /** A stream that breaks off decodes without complaint, to a picture whose lower part is made up. */
    private static void requireEndMarker(byte[] data) throws BadFile {
        for (int i = data.length - 2; i >= Math.max(0, data.length - 8); i--) {
            if (data[i] == (byte) 0xFF && data[i + 1] == (byte) 0xD9) {
                return;
            }
        }
        throw new BadFile("is truncated");
    }

    /** Without the boxes that may wrap it. */
    private static ByteBuffer codeStream(byte[] data) throws BadFile {
        for (int i = 0; i + TO_DEPTH < data.length; i++) {
            if (Arrays.equals(data, i, i + CODE_STREAM.length, CODE_STREAM, 0, CODE_STREAM.length)) {
                return ByteBuffer.wrap(data).slice(i, data.length - i);
            }
        }
        throw Pixels.damaged();
    }
}
