package org.orthoscope.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.AV_ERROR_MAX_STRING_SIZE;
import static org.bytedeco.ffmpeg.global.avutil.AV_LOG_QUIET;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_set;
import static org.bytedeco.ffmpeg.global.avutil.av_log_set_level;
import static org.bytedeco.ffmpeg.global.avutil.av_strerror;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.Home;
import org.orthoscope.base.UnusableInput;

/** Loads FFmpeg when it is first needed, and turns its status codes into exceptions. */
public final class Ffmpeg {
    private static boolean loaded;

    private Ffmpeg() {}

    /** Loads the codecs and containers, but not the capture devices, which need more of the system's libraries. */
    public static synchronized void load() throws UnusableInput {
        if (loaded) {
            return;
        }
        Properties system = System.getProperties();
        system.putIfAbsent(
                "org.bytedeco.javacpp.cachedir",
                Home.folder().resolve("cache/native").toString());
        // JavaCPP would otherwise measure the whole process at each allocation, and fail once that outgrows the heap.
        system.putIfAbsent("org.bytedeco.javacpp.maxPhysicalBytes", "0");
        try {
            // FFmpeg's log names files, and a file's name may identify a patient.
            av_log_set_level(AV_LOG_QUIET);
            Loader.load(org.bytedeco.ffmpeg.global.avformat.class);
            Loader.load(org.bytedeco.ffmpeg.global.swscale.class);
        } catch (LinkageError e) {
            throw new UnusableInput(
                    "The video library does not load on this computer. Check that " + Home.folder()
                            + " is writable and allows programs to run.",
                    e);
        }
        loaded = true;
    }

    /** Passes on a status that means success. Otherwise the message is the failure, followed by FFmpeg's cause. */
    public static int check(int status, String failure) throws UnusableInput {
        if (status < 0) {
            byte[] cause = new byte[AV_ERROR_MAX_STRING_SIZE];
            av_strerror(status, cause, cause.length);
            throw new UnusableInput(failure + " (" + new String(cause, StandardCharsets.UTF_8).trim() + ").");
        }
        return status;
    }

    /** Without the prefix, FFmpeg takes a name with a colon for an address. */
    public static BytePointer url(Path file) {
        return new BytePointer("file:" + file.toAbsolutePath(), StandardCharsets.UTF_8);
    }

    /** The caller frees it. */
    public static AVDictionary dictionary(Map<String, String> entries) {
        var dictionary = new AVDictionary(null);
        entries.forEach((key, value) -> av_dict_set(dictionary, key, value, 0));
        return dictionary;
    }

    /** JavaCPP gives a null pointer as either of two things. */
    public static boolean isNull(@Nullable Pointer pointer) {
        return pointer == null || pointer.isNull();
    }
}
