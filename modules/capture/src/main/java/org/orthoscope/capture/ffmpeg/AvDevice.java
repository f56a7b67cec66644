package org.orthoscope.capture.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.avcodec_descriptor_get_by_name;
import static org.bytedeco.ffmpeg.global.avdevice.avdevice_register_all;
import static org.bytedeco.ffmpeg.global.avformat.av_find_input_format;
import static org.bytedeco.ffmpeg.global.avformat.avformat_alloc_context;
import static org.bytedeco.ffmpeg.global.avformat.avformat_close_input;
import static org.bytedeco.ffmpeg.global.avformat.avformat_open_input;
import static org.bytedeco.ffmpeg.global.avutil.AV_LOG_INFO;
import static org.bytedeco.ffmpeg.global.avutil.AV_LOG_QUIET;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_free;
import static org.bytedeco.ffmpeg.global.avutil.av_log_set_callback;
import static org.bytedeco.ffmpeg.global.avutil.av_log_set_level;
import static org.bytedeco.ffmpeg.global.avutil.setLogCallback;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVInputFormat;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.Callback_Pointer_int_BytePointer_Pointer;
import org.bytedeco.ffmpeg.avutil.LogCallback;
import org.bytedeco.javacpp.BytePointer;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.ffmpeg.Ffmpeg;

/** A capture input of the FFmpeg that is loaded. */
record AvDevice(String name) implements CaptureInput {
    /** FFmpeg has one log for the whole process. What other threads write to it may name a patient's file, and is dropped. */
    private static final class Log extends LogCallback {
        static final Log ONLY = new Log();

        static final ThreadLocal<StringBuilder> TEXT = new ThreadLocal<>();

        @Override
        public void call(int level, BytePointer message) {
            StringBuilder kept = TEXT.get();
            if (kept != null && level <= AV_LOG_INFO) {
                kept.append(message.getString(StandardCharsets.UTF_8));
            }
        }
    }

    @Override
    public String listing(String address, Map<String, String> options) throws UnusableInput {
        AVInputFormat format = format();
        var text = new StringBuilder();
        synchronized (Log.ONLY) {
            Log.TEXT.set(text);
            setLogCallback(Log.ONLY);
            av_log_set_level(AV_LOG_INFO);
            try {
                AVFormatContext input = avformat_alloc_context();
                if (open(input, format, address, options) >= 0) {
                    avformat_close_input(input);
                }
            } finally {
                av_log_set_level(AV_LOG_QUIET);
                av_log_set_callback((Callback_Pointer_int_BytePointer_Pointer) null);
                Log.TEXT.remove();
            }
        }
        return text.toString();
    }

    @Override
    public DeviceDecoder open(String address, Map<String, String> options, String failure) throws UnusableInput {
        AVInputFormat format = format();
        AVFormatContext input = avformat_alloc_context();
        input.flags(input.flags() | AVFormatContext.AVFMT_FLAG_NONBLOCK | AVFormatContext.AVFMT_FLAG_NOBUFFER);
        if (options.containsKey(CODEC)) {
            input.video_codec_id(
                    avcodec_descriptor_get_by_name(options.get(CODEC)).id());
        }
        Ffmpeg.check(open(input, format, address, options), failure);
        try {
            return new DeviceDecoder(input, failure);
        } catch (UnusableInput e) {
            avformat_close_input(input);
            throw e;
        }
    }

    private static int open(AVFormatContext input, AVInputFormat format, String address, Map<String, String> options) {
        AVDictionary dictionary = Ffmpeg.dictionary(options);
        try (var url = new BytePointer(address, StandardCharsets.UTF_8)) {
            return avformat_open_input(input, url, format, dictionary);
        } finally {
            av_dict_free(dictionary);
        }
    }

    private AVInputFormat format() throws UnusableInput {
        Ffmpeg.load();
        try {
            avdevice_register_all();
        } catch (LinkageError e) {
            throw new UnusableInput("FFmpeg's capture driver does not load.", e);
        }
        AVInputFormat format = av_find_input_format(name);
        if (Ffmpeg.isNull(format)) {
            throw new UnusableInput("This build of FFmpeg has no " + name + " input.");
        }
        return format;
    }
}
