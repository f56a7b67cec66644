package org.orthoscope.capture.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_CORRUPT;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_KEY;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_flush_buffers;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_to_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_frame;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_packet;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_DURATION_FROM_STREAM;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_NOTIMESTAMPS;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_TS_DISCONT;
import static org.bytedeco.ffmpeg.global.avformat.AVSEEK_FLAG_BACKWARD;
import static org.bytedeco.ffmpeg.global.avformat.AVSEEK_FLAG_BYTE;
import static org.bytedeco.ffmpeg.global.avformat.av_find_best_stream;
import static org.bytedeco.ffmpeg.global.avformat.av_guess_frame_rate;
import static org.bytedeco.ffmpeg.global.avformat.av_read_frame;
import static org.bytedeco.ffmpeg.global.avformat.av_seek_frame;
import static org.bytedeco.ffmpeg.global.avformat.avformat_close_input;
import static org.bytedeco.ffmpeg.global.avformat.avformat_find_stream_info;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_VIDEO;
import static org.bytedeco.ffmpeg.global.avutil.AV_NOPTS_VALUE;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_get;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_get_time_base_q;
import static org.bytedeco.ffmpeg.global.avutil.av_inv_q;
import static org.bytedeco.ffmpeg.global.avutil.av_make_q;
import static org.bytedeco.ffmpeg.global.avutil.av_rescale_q;
import static org.bytedeco.ffmpeg.presets.avutil.AVERROR_EAGAIN;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionaryEntry;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.AVRational;
import org.bytedeco.javacpp.PointerPointer;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.ffmpeg.Ffmpeg;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/** Reads the video of a file, frame by frame. */
public final class Decoder implements AutoCloseable {
    /** Twice 4K. A header that claims more is refused before anything is decoded. */
    static final int LIMIT_PIXELS = 2 * 4096 * 2160;

    /** MPEG-2 stamps a frame at least every 0.7 s. */
    private static final long RUN_UP_MICROS = 1_500_000;

    private final String name;
    private final AVFormatContext input;
    private final AVCodecContext codec = avcodec_alloc_context3(null);
    private final AVPacket packet = av_packet_alloc();
    private final AVFrame frame = av_frame_alloc();
    private final Converter converter = new Converter();
    private int videoIndex;
    private OtherPackets others = ignored -> {};
    private long stamp = AV_NOPTS_VALUE;
    private boolean awaitsKeyFrame;
    private boolean damaged;
    private long reachedMicros;

    /** Takes the packets that are not video. */
    @FunctionalInterface
    interface OtherPackets {
        void accept(AVPacket packet) throws UnusableInput;
    }

    private Decoder(String name, AVFormatContext input) {
        this.name = name;
        this.input = input;
    }

    /** Opens a video file, whatever its name. */
    public static Decoder ofFile(Path file) throws UnusableInput {
        String failure = file + " is not " + Containers.NAMES + " video, or it is damaged";
        var decoder = new Decoder(file.toString(), Containers.open(file, failure));
        try {
            decoder.start(failure);
            return decoder;
        } catch (UnusableInput e) {
            decoder.close();
            throw e;
        }
    }

    private void start(String failure) throws UnusableInput {
        requireModestFrames();
        Ffmpeg.check(avformat_find_stream_info(input, (PointerPointer<?>) null), failure);
        requireModestFrames();
        videoIndex = Ffmpeg.check(
                av_find_best_stream(input, AVMEDIA_TYPE_VIDEO, -1, -1, (PointerPointer<?>) null, 0),
                name + " holds no video");
        AVCodecParameters parameters = video().codecpar();
        if (parameters.width() < 2 || parameters.height() < 2) {
            throw new UnusableInput(failure + ".");
        }
        Colours.requireOrdinary(parameters.color_space(), parameters.color_primaries(), parameters.color_trc());
        String unknown = "The video in " + name + " has an encoding that cannot be read";
        Ffmpeg.check(avcodec_parameters_to_context(codec, parameters), unknown);
        codec.thread_count(0).max_pixels(LIMIT_PIXELS).pkt_timebase(video().time_base());
        Ffmpeg.check(
                avcodec_open2(codec, avcodec_find_decoder(parameters.codec_id()), (PointerPointer<?>) null), unknown);
    }

    private void requireModestFrames() throws UnusableInput {
        for (int i = 0; i < input.nb_streams(); i++) {
            AVCodecParameters stream = input.streams(i).codecpar();
            if ((long) stream.width() * stream.height() > LIMIT_PIXELS) {
                throw new UnusableInput(name + " has frames of " + stream.width() + "x" + stream.height()
                        + " pixels. The limit is " + LIMIT_PIXELS / 1_000_000 + " megapixels.");
            }
        }
    }

    public FrameSize size() {
        return new FrameSize(video().codecpar().width(), video().codecpar().height());
    }

    /** The length that the file declares for its video, or 0. */
    public long durationMicros() {
        return video().duration() > 0 ? micros(video().duration()) : Math.max(0, input.duration());
    }

    /** The usual time from one frame to the next. */
    public long frameMicros() {
        return av_rescale_q(1, av_inv_q(frameRate()), av_get_time_base_q());
    }

    /** The file's comment, or nothing. */
    public String comment() {
        AVDictionaryEntry entry = av_dict_get(input.metadata(), "comment", null, 0);
        return Ffmpeg.isNull(entry) ? "" : entry.value().getString(StandardCharsets.UTF_8);
    }

    /** Moves to the next frame. Returns false at the end. */
    public boolean advance() throws UnusableInput {
        while (true) {
            int status = avcodec_receive_frame(codec, frame);
            if (status >= 0) {
                noteFrame();
                return true;
            }
            if (status == AVERROR_EOF) {
                return false;
            }
            if (status != AVERROR_EAGAIN()) {
                damaged = true;
            }
            if (!feedCodec()) {
                return false;
            }
        }
    }

    private void noteFrame() {
        if (frame.decode_error_flags() != 0) {
            damaged = true;
        }
        long step = Math.max(1, av_rescale_q(1, av_inv_q(frameRate()), video().time_base()));
        long given = frame.best_effort_timestamp();
        stamp = given != AV_NOPTS_VALUE ? given : stamp == AV_NOPTS_VALUE ? firstStamp() : stamp + step;
    }

    private boolean feedCodec() throws UnusableInput {
        int status = av_read_frame(input, packet);
        if (status < 0) {
            // No packet asks the codec for the frames that it still holds.
            return avcodec_send_packet(codec, null) >= 0;
        }
        try {
            notePacket();
            if (packet.stream_index() != videoIndex) {
                others.accept(packet);
            } else if (!awaitsKeyFrame || (packet.flags() & AV_PKT_FLAG_KEY) != 0) {
                awaitsKeyFrame = false;
                damaged |= avcodec_send_packet(codec, packet) < 0;
            }
            return true;
        } finally {
            av_packet_unref(packet);
        }
    }

    private void notePacket() {
        damaged |= (packet.flags() & AV_PKT_FLAG_CORRUPT) != 0;
        long start = Math.max(packet.pts(), packet.dts());
        if (start != AV_NOPTS_VALUE) {
            AVRational tick = input.streams(packet.stream_index()).time_base();
            reachedMicros =
                    Math.max(reachedMicros, av_rescale_q(start + packet.duration(), tick, av_get_time_base_q()));
        }
    }

    /** The present frame, newly converted. */
    public Picture picture() throws UnusableInput {
        return converter.toPicture(frame);
    }

    /** The same, for a frame that will only be corrected. */
    public Picture pictureToCorrect() throws UnusableInput {
        return converter.toPictureToCorrect(frame);
    }

    /** The present frame's time from the start of the video. */
    public long micros() {
        return micros(stamp - firstStamp());
    }

    public boolean interlaced() {
        return (frame.flags() & AVFrame.AV_FRAME_FLAG_INTERLACED) != 0;
    }

    /** Whether anything read so far was lost or patched up. */
    public boolean sawDamage() {
        return damaged;
    }

    /** At a file's end: how much shorter it was than its header declares. */
    public long missingMicros() {
        // FFmpeg shortens a cut AVI's duration to suit its size, but leaves the count of frames.
        boolean avi = input.iformat().name().getString(StandardCharsets.UTF_8).equals("avi");
        boolean guessed = !avi && input.duration_estimation_method() != AVFMT_DURATION_FROM_STREAM;
        return guessed
                ? 0
                : Math.max(0, Math.max(avi ? micros(video().nb_frames()) : input.duration(), 0) - reachedMicros);
    }

    /** Goes back to a key frame at or before a time. */
    public void rewindTo(long micros) throws UnusableInput {
        // A broadcast stream has no index, and not every frame has a stamp, so the first times after a search may be
        // wrong.
        boolean stream = (input.iformat().flags() & (AVFMT_TS_DISCONT | AVFMT_NOTIMESTAMPS)) != 0;
        long from = stream ? micros - RUN_UP_MICROS : micros;
        long target = firstStamp() + av_rescale_q(from, av_get_time_base_q(), video().time_base());
        boolean found = (stream && from <= 0)
                ? av_seek_frame(input, -1, 0, AVSEEK_FLAG_BYTE) >= 0
                : av_seek_frame(input, videoIndex, target, AVSEEK_FLAG_BACKWARD) >= 0;
        if (!found) {
            Ffmpeg.check(av_seek_frame(input, videoIndex, firstStamp(), 0), name + " cannot be searched");
        }
        awaitsKeyFrame = stream;
        stamp = AV_NOPTS_VALUE;
        avcodec_flush_buffers(codec);
    }

    AVFormatContext input() {
        return input;
    }

    /** When the file's first picture or sound plays. A broadcast stream's clock starts anywhere. */
    long startMicros() {
        return Math.max(0, input.start_time());
    }

    AVStream video() {
        return input.streams(videoIndex);
    }

    AVRational frameRate() {
        AVRational rate = av_guess_frame_rate(input, video(), null);
        return rate.num() > 0 && rate.den() > 0 ? rate : av_make_q(25, 1);
    }

    /** The present frame's time, in the video stream's own units. */
    public long stamp() {
        return stamp;
    }

    void sendOtherPacketsTo(OtherPackets receiver) {
        others = receiver;
    }

    private long firstStamp() {
        return video().start_time() == AV_NOPTS_VALUE ? 0 : video().start_time();
    }

    private long micros(long stamps) {
        return av_rescale_q(stamps, video().time_base(), av_get_time_base_q());
    }

    @Override
    public void close() {
        converter.close();
        av_frame_free(frame);
        av_packet_free(packet);
        avcodec_free_context(codec);
        avformat_close_input(input);
    }
}
