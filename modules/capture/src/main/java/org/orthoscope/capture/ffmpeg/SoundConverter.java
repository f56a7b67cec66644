package org.orthoscope.capture.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_FLAG_GLOBAL_HEADER;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_encoder_by_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_from_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_to_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_frame;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_packet;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_frame;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_packet;
import static org.bytedeco.ffmpeg.global.avutil.AV_NOPTS_VALUE;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_FLTP;
import static org.bytedeco.ffmpeg.global.avutil.av_channel_layout_copy;
import static org.bytedeco.ffmpeg.global.avutil.av_channel_layout_default;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_unref;
import static org.bytedeco.ffmpeg.global.avutil.av_make_q;
import static org.bytedeco.ffmpeg.global.avutil.av_rescale_q;
import static org.bytedeco.ffmpeg.global.swresample.swr_alloc;
import static org.bytedeco.ffmpeg.global.swresample.swr_config_frame;
import static org.bytedeco.ffmpeg.global.swresample.swr_convert_frame;
import static org.bytedeco.ffmpeg.global.swresample.swr_free;
import static org.bytedeco.ffmpeg.global.swresample.swr_get_delay;
import static org.bytedeco.ffmpeg.global.swresample.swr_init;
import static org.bytedeco.ffmpeg.global.swresample.swr_is_initialized;

import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.AVRational;
import org.bytedeco.ffmpeg.swresample.SwrContext;
import org.bytedeco.javacpp.PointerPointer;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.ffmpeg.Ffmpeg;

/** Turns a stream of sound into AAC, mono or stereo, which every container holds. */
final class SoundConverter implements AutoCloseable {
    private static final int RATE = 48_000;
    private static final int BITS_PER_CHANNEL = 96_000;

    /** Samples that are kept back, since the resampler looks ahead. */
    private static final int RESERVE = 256;

    private final AVStream original;
    private final String failure;
    private final Output output;
    private final AVCodecContext decoder;
    private final AVCodecContext encoder = avcodec_alloc_context3(avcodec_find_encoder_by_name("aac"));
    private final SwrContext resampler = swr_alloc();
    private final AVFrame decoded = av_frame_alloc();
    private final AVFrame converted = av_frame_alloc();
    private final AVPacket packet = av_packet_alloc();
    private long stamp = AV_NOPTS_VALUE;

    /** Takes the converted packets. */
    @FunctionalInterface
    interface Output {
        void accept(AVPacket packet, AVRational tick) throws UnusableInput;
    }

    SoundConverter(AVStream original, String failure, Output output) {
        this.original = original;
        this.failure = failure;
        this.output = output;
        decoder =
                avcodec_alloc_context3(avcodec_find_decoder(original.codecpar().codec_id()));
    }

    /** Describes the result in the parameters of its stream. */
    void start(AVCodecParameters result) throws UnusableInput {
        Ffmpeg.check(avcodec_parameters_to_context(decoder, original.codecpar()), failure);
        Ffmpeg.check(
                avcodec_open2(decoder.pkt_timebase(original.time_base()), null, (PointerPointer<?>) null), failure);
        int channels = Math.max(1, Math.min(2, original.codecpar().ch_layout().nb_channels()));
        av_channel_layout_default(encoder.ch_layout(), channels);
        encoder.sample_fmt(AV_SAMPLE_FMT_FLTP).sample_rate(RATE).time_base(av_make_q(1, RATE));
        encoder.bit_rate((long) BITS_PER_CHANNEL * channels).flags(AV_CODEC_FLAG_GLOBAL_HEADER);
        Ffmpeg.check(avcodec_open2(encoder, null, (PointerPointer<?>) null), failure);
        Ffmpeg.check(avcodec_parameters_from_context(result, encoder), failure);
    }

    /** A damaged packet is left out. */
    void convert(@Nullable AVPacket next) throws UnusableInput {
        avcodec_send_packet(decoder, next);
        while (avcodec_receive_frame(decoder, decoded) >= 0) {
            if (stamp == AV_NOPTS_VALUE) {
                long first = decoded.best_effort_timestamp();
                stamp = first == AV_NOPTS_VALUE ? 0 : av_rescale_q(first, original.time_base(), encoder.time_base());
            }
            if (decoded.ch_layout().nb_channels() <= 2) {
                // Many files do not say which channel is which.
                av_channel_layout_default(
                        decoded.ch_layout(), decoded.ch_layout().nb_channels());
            }
            resample(decoded);
        }
    }

    /** The encoder takes a fixed number of samples at a time, so the resampler holds the rest. */
    private void resample(AVFrame more) throws UnusableInput {
        if (swr_is_initialized(resampler) == 0) {
            Ffmpeg.check(swr_config_frame(resampler, blank(), more), failure);
            Ffmpeg.check(swr_init(resampler), failure);
        }
        Ffmpeg.check(swr_convert_frame(resampler, null, more), failure);
        while (swr_get_delay(resampler, RATE) >= encoder.frame_size() + RESERVE) {
            // No samples, unlike no frame, do not end the stream.
            Ffmpeg.check(swr_convert_frame(resampler, blank(), more.nb_samples(0)), failure);
            encode(converted);
        }
    }

    private AVFrame blank() throws UnusableInput {
        av_frame_unref(converted);
        converted.format(AV_SAMPLE_FMT_FLTP).sample_rate(RATE).nb_samples(encoder.frame_size());
        av_channel_layout_copy(converted.ch_layout(), encoder.ch_layout());
        Ffmpeg.check(av_frame_get_buffer(converted, 0), failure);
        return converted;
    }

    private void encode(@Nullable AVFrame samples) throws UnusableInput {
        if (samples != null) {
            samples.pts(stamp);
            stamp += samples.nb_samples();
        }
        Ffmpeg.check(avcodec_send_frame(encoder, samples), failure);
        while (avcodec_receive_packet(encoder, packet) >= 0) {
            output.accept(packet, encoder.time_base());
        }
    }

    void finish() throws UnusableInput {
        convert(null);
        while (swr_is_initialized(resampler) != 0
                && swr_convert_frame(resampler, blank(), null) >= 0
                && converted.nb_samples() > 0) {
            encode(converted);
        }
        encode(null);
    }

    @Override
    public void close() {
        av_packet_free(packet);
        av_frame_free(converted);
        av_frame_free(decoded);
        swr_free(resampler);
        avcodec_free_context(encoder);
        avcodec_free_context(decoder);
    }
}
