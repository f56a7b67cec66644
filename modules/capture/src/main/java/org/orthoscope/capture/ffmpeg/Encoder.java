package org.orthoscope.capture.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_FLAG_GLOBAL_HEADER;
import static org.bytedeco.ffmpeg.global.avcodec.FF_COMPLIANCE_NORMAL;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_rescale_ts;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_encoder_by_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_get_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_copy;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_from_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_packet;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_frame;
import static org.bytedeco.ffmpeg.global.avformat.AVIO_FLAG_WRITE;
import static org.bytedeco.ffmpeg.global.avformat.av_interleaved_write_frame;
import static org.bytedeco.ffmpeg.global.avformat.av_write_trailer;
import static org.bytedeco.ffmpeg.global.avformat.avformat_alloc_output_context2;
import static org.bytedeco.ffmpeg.global.avformat.avformat_free_context;
import static org.bytedeco.ffmpeg.global.avformat.avformat_new_stream;
import static org.bytedeco.ffmpeg.global.avformat.avformat_query_codec;
import static org.bytedeco.ffmpeg.global.avformat.avformat_write_header;
import static org.bytedeco.ffmpeg.global.avformat.avio_close;
import static org.bytedeco.ffmpeg.global.avformat.avio_open;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_RANGE_MPEG;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_AUDIO;
import static org.bytedeco.ffmpeg.global.avutil.AV_CHANNEL_ORDER_UNSPEC;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUV420P;
import static org.bytedeco.ffmpeg.global.avutil.av_channel_layout_default;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_make_writable;
import static org.bytedeco.ffmpeg.global.avutil.av_get_time_base_q;
import static org.bytedeco.ffmpeg.global.avutil.av_inv_q;
import static org.bytedeco.ffmpeg.global.avutil.av_make_q;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;
import static org.bytedeco.ffmpeg.global.avutil.av_rescale_q;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.AVRational;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.PointerPointer;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.ffmpeg.Ffmpeg;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/** Writes pictures to a file as H.264. An odd width or height gains a black column or row, as the format demands. */
public final class Encoder implements AutoCloseable {
    /** FFmpeg's name for the container, by the file's extension. */
    public static final Map<String, String> CONTAINERS =
            Map.of("mp4", "mp4", "mov", "mov", "mkv", "matroska", "avi", "avi");

    /** Each half second goes to the disk as a fragment that is whole in itself, so a crash loses only the last one. */
    private static final Map<String, String> FRAGMENTED =
            Map.of("movflags", "empty_moov+default_base_moof", "frag_duration", "500000", "flush_packets", "1");

    private static final int RECORDING_TICKS = 90_000;

    /** The most that H.264's level 5.2 allows, in blocks of 16x16 pixels. */
    private static final int LIMIT_BLOCKS = 36_864;

    /** Of 0 to 51. At 20 the loss is hard to see. */
    private static final int COARSEST_QUANTISER = 20;

    private final String failure;
    private final AVFormatContext output = new AVFormatContext(null);
    private final AVCodecContext codec;
    private final List<AVFrame> frames = List.of(av_frame_alloc(), av_frame_alloc());
    private final AVPacket packet = av_packet_alloc();
    private final Converter converter = new Converter();

    /** What becomes of the packets of each stream of sound, by its index in the original. */
    private final Map<Integer, Decoder.OtherPackets> sound = new HashMap<>();

    private final List<SoundConverter> converters = new ArrayList<>();
    private AVRational originalTick = av_get_time_base_q();

    private long lastStamp = Long.MIN_VALUE;
    private long frameStamps;
    private int turn;

    private Encoder(Path shownAs) {
        failure = shownAs + " cannot be written";
        codec = avcodec_alloc_context3(avcodec_find_encoder_by_name("libopenh264"));
    }

    /** Starts an MP4 file that plays even if it is never finished. */
    public static Encoder recording(Path file, FrameSize size, String comment) throws UnusableInput {
        Ffmpeg.load();
        var encoder = new Encoder(file);
        try {
            encoder.addVideo("mp4", size, av_make_q(1, RECORDING_TICKS), av_make_q(30, 1));
            encoder.begin(file, comment, FRAGMENTED);
            return encoder;
        } catch (UnusableInput e) {
            encoder.close();
            throw e;
        }
    }

    /**
     * Starts a file with the timing of another, whose sound is copied as that is read. Sound that the container cannot hold is
     * converted. One thread may read the original while another writes pictures.
     *
     * @param shownAs the file's name in messages
     * @param container one of {@link #CONTAINERS}
     */
    public static Encoder following(
            Decoder original, Path file, Path shownAs, String container, FrameSize size, String comment)
            throws UnusableInput {
        var encoder = new Encoder(shownAs);
        try {
            // AVI has no time stamps: a frame's number is its time.
            AVRational tick = container.equals("avi")
                    ? av_inv_q(original.frameRate())
                    : original.video().time_base();
            encoder.addVideo(container, size, tick, original.frameRate());
            encoder.addSound(original.input(), shownAs);
            encoder.originalTick = original.video().time_base();
            encoder.output.output_ts_offset(-original.startMicros());
            encoder.begin(file, comment, Map.of());
            original.sendOtherPacketsTo(packet -> encoder.sound
                    .getOrDefault(packet.stream_index(), other -> {})
                    .accept(packet));
            return encoder;
        } catch (UnusableInput e) {
            encoder.close();
            throw e;
        }
    }

    private void addVideo(String container, FrameSize size, AVRational tick, AVRational rate) throws UnusableInput {
        int width = size.width() + size.width() % 2;
        int height = size.height() + size.height() % 2;
        if (Math.min(width, height) < 16 || (width + 15) / 16 * ((height + 15) / 16) > LIMIT_BLOCKS) {
            throw new UnusableInput(
                    "Video of " + size + " pixels cannot be written. Sizes from 16x16 to 4096x2304 can.");
        }
        Ffmpeg.check(avformat_alloc_output_context2(output, null, container, null), failure);
        codec.width(width).height(height).pix_fmt(AV_PIX_FMT_YUV420P);
        // The usual matrix, since some players go by the size alone.
        var colours = new Colours(Colours.Matrix.usualFor(width, height), false);
        codec.colorspace(colours.matrix().code).color_range(AVCOL_RANGE_MPEG);
        codec.time_base(tick).framerate(rate).gop_size(30);
        codec.bit_rate((long) (0.15 * width * height * av_q2d(rate))).qmin(12).qmax(COARSEST_QUANTISER);
        if (!container.equals("avi")) {
            codec.flags(codec.flags() | AV_CODEC_FLAG_GLOBAL_HEADER);
        }
        Ffmpeg.check(avcodec_open2(codec, codec.codec(), (PointerPointer<?>) null), failure);
        AVStream stream = avformat_new_stream(output, null).time_base(tick);
        Ffmpeg.check(avcodec_parameters_from_context(stream.codecpar(), codec), failure);
        frameStamps = Math.max(1, av_rescale_q(1, av_inv_q(rate), tick));
        for (AVFrame frame : frames) {
            colours.mark(frame.format(AV_PIX_FMT_YUV420P).width(width).height(height));
            Ffmpeg.check(av_frame_get_buffer(frame, 0), failure);
        }
    }

    private void addSound(AVFormatContext input, Path shownAs) throws UnusableInput {
        for (int i = 0; i < input.nb_streams(); i++) {
            AVCodecParameters parameters = input.streams(i).codecpar();
            if (parameters.codec_type() == AVMEDIA_TYPE_AUDIO) {
                AVRational tick = input.streams(i).time_base();
                AVStream stream = avformat_new_stream(output, null).time_base(tick);
                if (avformat_query_codec(output.oformat(), parameters.codec_id(), FF_COMPLIANCE_NORMAL) != 1) {
                    var converter = new SoundConverter(
                            input.streams(i),
                            "The sound, which is "
                                    + avcodec_get_name(parameters.codec_id()).getString(StandardCharsets.UTF_8)
                                    + ", cannot be converted for " + shownAs,
                            (converted, itsTick) -> store(converted, itsTick, stream.index()));
                    converters.add(converter);
                    converter.start(stream.codecpar());
                    stream.time_base(av_make_q(1, stream.codecpar().sample_rate()));
                    sound.put(i, converter::convert);
                    continue;
                }
                Ffmpeg.check(avcodec_parameters_copy(stream.codecpar(), parameters), failure);
                stream.codecpar().codec_tag(0);
                if (parameters.ch_layout().order() == AV_CHANNEL_ORDER_UNSPEC) {
                    // MP4 insists on knowing which channel is which, and AVI often does not say.
                    av_channel_layout_default(
                            stream.codecpar().ch_layout(),
                            parameters.ch_layout().nb_channels());
                }
                sound.put(i, other -> store(other, tick, stream.index()));
            }
        }
    }

    private void begin(Path file, String comment, Map<String, String> options) throws UnusableInput {
        output.metadata(Ffmpeg.dictionary(Map.of("comment", comment)));
        var stream = new AVIOContext(null);
        AVDictionary dictionary = Ffmpeg.dictionary(options);
        try (BytePointer url = Ffmpeg.url(file)) {
            Ffmpeg.check(avio_open(stream, url, AVIO_FLAG_WRITE), failure);
            output.pb(stream);
            Ffmpeg.check(avformat_write_header(output, dictionary), failure);
        } finally {
            av_dict_free(dictionary);
        }
    }

    /** A picture that is ready to be encoded. */
    @FunctionalInterface
    public interface Prepared {
        void write() throws UnusableInput;
    }

    /** Adds a picture at a time from the start. */
    public void write(Picture picture, long micros) throws UnusableInput {
        convert(picture, av_rescale_q(micros, av_get_time_base_q(), codec.time_base()))
                .write();
    }

    /**
     * Prepares a picture for the time of one of the original's frames, which is its {@link Decoder#stamp}. Another thread may be writing
     * the one before meanwhile, but no earlier one.
     */
    public Prepared prepare(Picture picture, long stamp) throws UnusableInput {
        return convert(picture, av_rescale_q(stamp, originalTick, codec.time_base()));
    }

    private Prepared convert(Picture picture, long stamp) throws UnusableInput {
        turn = 1 - turn;
        AVFrame frame = frames.get(turn);
        Ffmpeg.check(av_frame_make_writable(frame), failure);
        converter.toFrame(picture, frame);
        lastStamp = Math.max(stamp, lastStamp + 1);
        frame.pts(lastStamp);
        return () -> send(frame);
    }

    private void send(@Nullable AVFrame next) throws UnusableInput {
        Ffmpeg.check(avcodec_send_frame(codec, next), failure);
        while (avcodec_receive_packet(codec, packet) >= 0) {
            // Without a duration, the last frame would end as it starts, and players would leave it out.
            store(packet.duration(frameStamps), codec.time_base(), 0);
        }
    }

    private synchronized void store(AVPacket next, AVRational tick, int index) throws UnusableInput {
        av_packet_rescale_ts(next, tick, output.streams(index).time_base());
        Ffmpeg.check(av_interleaved_write_frame(output, next.stream_index(index).pos(-1)), failure);
    }

    /** Writes what is still held, and the index. */
    public void finish() throws UnusableInput {
        send(null);
        for (SoundConverter each : converters) {
            each.finish();
        }
        Ffmpeg.check(av_write_trailer(output), failure);
    }

    @Override
    public void close() {
        converter.close();
        converters.forEach(SoundConverter::close);
        frames.forEach(frame -> av_frame_free(frame));
        av_packet_free(packet);
        avcodec_free_context(codec);
        if (!output.isNull()) {
            avio_close(output.pb());
            avformat_free_context(output);
        }
    }
}
