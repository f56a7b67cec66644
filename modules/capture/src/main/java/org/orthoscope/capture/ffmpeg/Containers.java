package org.orthoscope.capture.ffmpeg;

import static org.bytedeco.ffmpeg.global.avformat.av_find_input_format;
import static org.bytedeco.ffmpeg.global.avformat.avformat_alloc_context;
import static org.bytedeco.ffmpeg.global.avformat.avformat_open_input;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_free;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVInputFormat;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.javacpp.BytePointer;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.dicom.footage.Encoding;
import org.orthoscope.dicom.footage.Footage;
import org.orthoscope.ffmpeg.Ffmpeg;

/** Opens the kinds of video file that are read, and no other. A playlist could send FFmpeg to other files, or to the network. */
final class Containers {
    static final String NAMES = "an MP4, MOV, AVI, MKV, MPEG, AVCHD, WMV or DICOM";

    private static final String FORMATS = "mov,avi,matroska,mpeg,mpegts,asf,mpegvideo,h264,hevc";

    private Containers() {}

    /** The caller closes it. */
    static AVFormatContext open(Path file, String failure) throws UnusableInput {
        UserFiles.requireReadable(file);
        Ffmpeg.load();
        if (!Footage.isDicom(file)) {
            return open(
                    Ffmpeg.url(file), null, Map.of("protocol_whitelist", "file", "format_whitelist", FORMATS), failure);
        }
        Footage footage = Footage.of(file);
        Footage.Span span = footage.stream();
        Encoding encoding = footage.encoding();
        String formats = encoding == Encoding.STREAM ? FORMATS : encoding == Encoding.JPEG ? "mjpeg" : "rawvideo";
        Map<String, String> options = new HashMap<>(Map.of(
                "protocol_whitelist", "subfile,file",
                "format_whitelist", formats,
                "start", String.valueOf(span.start()),
                "end", String.valueOf(span.end()),
                "framerate", String.valueOf(footage.framesPerSecond())));
        if (encoding.bytesPerPixel() > 0) {
            options.putAll(Map.of(
                    "pixel_format",
                    encoding.ffmpegName(),
                    "video_size",
                    footage.size().toString()));
        }
        AVFormatContext input = open(
                new BytePointer("subfile:file:" + file.toAbsolutePath(), StandardCharsets.UTF_8),
                encoding == Encoding.STREAM ? null : av_find_input_format(formats),
                options,
                failure);
        if (encoding != Encoding.STREAM) {
            input.duration(Math.round(1e6 * footage.frames() / footage.framesPerSecond()));
        }
        return input;
    }

    private static AVFormatContext open(
            BytePointer url, @Nullable AVInputFormat format, Map<String, String> options, String failure)
            throws UnusableInput {
        AVFormatContext input = avformat_alloc_context();
        AVDictionary dictionary = Ffmpeg.dictionary(options);
        try (url) {
            Ffmpeg.check(avformat_open_input(input, url, format, dictionary), failure);
            return input;
        } finally {
            av_dict_free(dictionary);
        }
    }
}
