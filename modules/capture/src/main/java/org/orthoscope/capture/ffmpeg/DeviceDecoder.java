package org.orthoscope.capture.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_WRAPPED_AVFRAME;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_PROP_INTRA_ONLY;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_move_ref;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_descriptor_get;
import static org.bytedeco.ffmpeg.global.avformat.av_find_best_stream;
import static org.bytedeco.ffmpeg.global.avformat.av_read_frame;
import static org.bytedeco.ffmpeg.global.avformat.avformat_close_input;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_VIDEO;
import static org.bytedeco.ffmpeg.global.avutil.av_make_q;
import static org.bytedeco.ffmpeg.global.avutil.av_rescale_q;
import static org.bytedeco.ffmpeg.presets.avutil.AVERROR_EAGAIN;

import java.util.Optional;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.javacpp.PointerPointer;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.ffmpeg.Ffmpeg;
import org.orthoscope.optics.picture.Picture;

/** Reads a capture input without waiting. */
public final class DeviceDecoder implements AutoCloseable {
    /** More than any input's buffer holds. */
    private static final int MOST_WAITING = 256;

    private final AVFormatContext input;
    private final AVStream video;
    private final BufferDecoder decoder;
    private final int mostAtOnce;
    private final AVPacket newest = av_packet_alloc();
    private final AVPacket spare = av_packet_alloc();

    DeviceDecoder(AVFormatContext input, String failure) throws UnusableInput {
        this.input = input;
        video = input.streams(Ffmpeg.check(
                av_find_best_stream(input, AVMEDIA_TYPE_VIDEO, -1, -1, (PointerPointer<?>) null, 0), failure));
        decoder = BufferDecoder.of(video.codecpar());
        // Where a frame rests on those before it, none can be skipped.
        int codec = video.codecpar().codec_id();
        boolean independent = codec == AV_CODEC_ID_WRAPPED_AVFRAME
                || (avcodec_descriptor_get(codec).props() & AV_CODEC_PROP_INTRA_ONLY) != 0;
        mostAtOnce = independent ? MOST_WAITING : 1;
    }

    /** Takes the newest of the frames that are waiting, if there is one. */
    public boolean takeNewest() throws UnusableInput {
        boolean taken = false;
        for (int i = 0; i < mostAtOnce; i++) {
            int status = av_read_frame(input, spare);
            if (status == AVERROR_EAGAIN() || (status < 0 && taken)) {
                break;
            }
            Ffmpeg.check(status, "The device has stopped. Check its cable");
            if (spare.stream_index() == video.index()) {
                av_packet_unref(newest);
                av_packet_move_ref(newest, spare);
                taken = true;
            }
            av_packet_unref(spare);
        }
        return taken;
    }

    /** The time of the frame that was taken, on the driver's clock. */
    public long stampNanos() {
        return av_rescale_q(newest.pts(), video.time_base(), av_make_q(1, 1_000_000_000));
    }

    /** The frame that was taken, unless it is damaged. */
    public Optional<Picture> picture() throws UnusableInput {
        return decoder.decode(newest);
    }

    @Override
    public void close() {
        decoder.close();
        av_packet_free(newest);
        av_packet_free(spare);
        avformat_close_input(input);
    }
}
