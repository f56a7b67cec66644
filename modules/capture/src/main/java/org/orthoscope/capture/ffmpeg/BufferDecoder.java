package org.orthoscope.capture.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.AV_EF_EXPLODE;
import static org.bytedeco.ffmpeg.global.avcodec.av_new_packet;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder_by_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_to_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_frame;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_packet;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_get_pix_fmt;
import static org.bytedeco.ffmpeg.global.avutil.av_image_fill_linesizes;
import static org.bytedeco.ffmpeg.global.avutil.av_image_fill_pointers;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.PointerPointer;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.ffmpeg.Ffmpeg;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/** Makes a picture of each buffer that a device fills. It works on one thread, since more would each hold back a frame. */
public final class BufferDecoder implements AutoCloseable {
    private final @Nullable AVCodecContext codec;
    private final AVFrame frame = av_frame_alloc();
    private final Converter converter = new Converter();

    private BufferDecoder(@Nullable AVCodecContext codec) {
        this.codec = codec;
    }

    /**
     * For uncompressed frames.
     *
     * @param format FFmpeg's name for it
     * @param stride the bytes from one row to the next, or 0 if there is no padding
     */
    public static BufferDecoder raw(String format, FrameSize size, int stride, Colours colours) throws UnusableInput {
        Ffmpeg.load();
        var decoder = new BufferDecoder(null);
        AVFrame frame = decoder.frame;
        frame.format(av_get_pix_fmt(format)).width(size.width()).height(size.height());
        colours.mark(frame);
        av_image_fill_linesizes(frame.linesize(), frame.format(), size.width());
        int tight = frame.linesize(0);
        for (int plane = 0; plane < 3 && stride > tight; plane++) {
            frame.linesize(plane, (int) ((long) frame.linesize(plane) * stride / tight));
        }
        return decoder;
    }

    /** For the codec that FFmpeg knows by a name. */
    public static BufferDecoder compressed(String name) throws UnusableInput {
        Ffmpeg.load();
        return opened(avcodec_alloc_context3(avcodec_find_decoder_by_name(name)));
    }

    static BufferDecoder of(AVCodecParameters parameters) throws UnusableInput {
        AVCodecContext codec = avcodec_alloc_context3(avcodec_find_decoder(parameters.codec_id()));
        avcodec_parameters_to_context(codec, parameters);
        return opened(codec);
    }

    private static BufferDecoder opened(AVCodecContext codec) throws UnusableInput {
        // FFmpeg would otherwise paint over damage.
        codec.thread_count(1).err_recognition(AV_EF_EXPLODE).max_pixels(Decoder.LIMIT_PIXELS);
        if (avcodec_open2(codec, null, (PointerPointer<?>) null) < 0) {
            avcodec_free_context(codec);
            throw new UnusableInput("The video has an encoding that cannot be read.");
        }
        return new BufferDecoder(codec);
    }

    /** Empty if the frame is damaged or cut short. The buffer must be a direct one, and is not kept. */
    public Optional<Picture> decode(ByteBuffer bytes) throws UnusableInput {
        if (codec == null) {
            int needed = av_image_fill_pointers(
                    frame.data(), frame.format(), frame.height(), new BytePointer(bytes), frame.linesize());
            return needed > 0 && needed <= bytes.remaining()
                    ? Optional.of(converter.toPictureToCorrect(frame))
                    : Optional.empty();
        }
        AVPacket packet = av_packet_alloc();
        try {
            if (!bytes.hasRemaining() || av_new_packet(packet, bytes.remaining()) < 0) {
                return Optional.empty();
            }
            packet.data().capacity(bytes.remaining()).asByteBuffer().put(bytes.duplicate());
            return decode(packet);
        } finally {
            av_packet_free(packet);
        }
    }

    Optional<Picture> decode(AVPacket packet) throws UnusableInput {
        return avcodec_send_packet(codec, packet) >= 0 && avcodec_receive_frame(codec, frame) >= 0
                ? Optional.of(converter.toPictureToCorrect(frame))
                : Optional.empty();
    }

    @Override
    public void close() {
        converter.close();
        av_frame_free(frame);
        if (codec != null) {
            avcodec_free_context(codec);
        }
    }
}
