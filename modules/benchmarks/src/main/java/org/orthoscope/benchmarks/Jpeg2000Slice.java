package org.orthoscope.benchmarks;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.ShortPointer;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.ffmpeg.Ffmpeg;

/** A square slice that FFmpeg has compressed without loss, and the least DICOM file that holds it. */
final class Jpeg2000Slice {
    private static final int ITEM = 0xFFFE_E000;
    private static final int SEQUENCE_END = 0xFFFE_E0DD;
    private static final int PIXEL_DATA = 0x7FE0_0010;
    private static final String FAILURE = "The JPEG 2000 encoder fails";

    private final byte[] stream;
    private final int side;

    private Jpeg2000Slice(byte[] stream, int side) {
        this.stream = Arrays.copyOf(stream, stream.length + stream.length % 2);
        this.side = side;
    }

    static Jpeg2000Slice of(short[] units, int side) throws UnusableInput {
        Ffmpeg.load();
        AVCodecContext codec = avcodec.avcodec_alloc_context3(avcodec.avcodec_find_encoder_by_name("jpeg2000"));
        AVFrame frame = avutil.av_frame_alloc();
        AVPacket packet = avcodec.av_packet_alloc();
        AVDictionary options = Ffmpeg.dictionary(
                Map.of("format", "j2k", "pred", "dwt53", "tile_width", "" + side, "tile_height", "" + side));
        try {
            codec.width(side).height(side).pix_fmt(avutil.AV_PIX_FMT_GRAY16).time_base(avutil.av_make_q(1, 1));
            Ffmpeg.check(avcodec.avcodec_open2(codec, null, options), FAILURE);
            frame.width(side).height(side).format(avutil.AV_PIX_FMT_GRAY16);
            Ffmpeg.check(avutil.av_frame_get_buffer(frame, 0), FAILURE);
            var plane = new ShortPointer(frame.data(0));
            for (int i = 0; i < units.length; i++) {
                plane.put((long) (i / side) * frame.linesize(0) / 2 + i % side, (short) (units[i] - CtVolume.AIR));
            }
            Ffmpeg.check(avcodec.avcodec_send_frame(codec, frame), FAILURE);
            Ffmpeg.check(avcodec.avcodec_receive_packet(codec, packet), FAILURE);
            byte[] stream = new byte[packet.size()];
            packet.data().get(stream);
            return new Jpeg2000Slice(stream, side);
        } finally {
            avutil.av_dict_free(options);
            avcodec.av_packet_free(packet);
            avutil.av_frame_free(frame);
            avcodec.avcodec_free_context(codec);
        }
    }

    byte[] fileAt(double heightMm) {
        var out = new ByteArrayOutputStream();
        out.writeBytes(new byte[128]);
        out.writeBytes(ascii("DICM"));
        out.writeBytes(text(0x0002_0010, "UI", "1.2.840.10008.1.2.4.90")); // Transfer Syntax UID
        out.writeBytes(text(0x0008_0060, "CS", "CT")); // Modality
        out.writeBytes(text(0x0020_000E, "UI", "2.25.1")); // Series Instance UID
        out.writeBytes(text(0x0020_0032, "DS", "0\\0\\" + heightMm)); // Image Position
        out.writeBytes(text(0x0020_0037, "DS", "1\\0\\0\\0\\1\\0")); // Image Orientation
        out.writeBytes(number(0x0028_0002, 1)); // Samples per Pixel
        out.writeBytes(number(0x0028_0010, side)); // Rows
        out.writeBytes(number(0x0028_0011, side)); // Columns
        out.writeBytes(text(0x0028_0030, "DS", "1\\1")); // Pixel Spacing
        out.writeBytes(number(0x0028_0100, Short.SIZE)); // Bits Allocated
        out.writeBytes(number(0x0028_0101, Short.SIZE)); // Bits Stored
        out.writeBytes(number(0x0028_0103, 0)); // Pixel Representation: unsigned
        out.writeBytes(text(0x0028_1052, "DS", String.valueOf(CtVolume.AIR))); // Rescale Intercept
        out.writeBytes(text(0x0028_1053, "DS", "1")); // Rescale Slope
        out.writeBytes(element(PIXEL_DATA, 8).put(ascii("OB\0\0")).putInt(-1).array());
        out.writeBytes(element(ITEM, 4).array());
        out.writeBytes(element(ITEM, 4).putInt(stream.length).array());
        out.writeBytes(stream);
        out.writeBytes(element(SEQUENCE_END, 4).array());
        return out.toByteArray();
    }

    private static byte[] text(int tag, String vr, String value) {
        byte[] padded = ascii(value.length() % 2 == 0 ? value : value + " ");
        return element(tag, 4 + padded.length)
                .put(ascii(vr))
                .putShort((short) padded.length)
                .put(padded)
                .array();
    }

    private static byte[] number(int tag, int value) {
        return element(tag, 6).put(ascii("US\2\0")).putShort((short) value).array();
    }

    private static ByteBuffer element(int tag, int moreBytes) {
        return ByteBuffer.allocate(4 + moreBytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) (tag >>> 16))
                .putShort((short) tag);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
