package org.orthoscope.capture.ffmpeg;

import static org.bytedeco.ffmpeg.global.avdevice.avdevice_free_list_devices;
import static org.bytedeco.ffmpeg.global.avdevice.avdevice_list_input_sources;
import static org.bytedeco.ffmpeg.global.avdevice.avdevice_register_all;
import static org.bytedeco.ffmpeg.global.avformat.av_find_input_format;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_VIDEO;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avdevice.AVDeviceInfo;
import org.bytedeco.ffmpeg.avdevice.AVDeviceInfoList;
import org.bytedeco.ffmpeg.avformat.AVInputFormat;
import org.bytedeco.javacpp.BytePointer;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.ffmpeg.Ffmpeg;
import org.orthoscope.optics.FrameSize;

/** FFmpeg's capture inputs: v4l2 on Linux, dshow on Windows and avfoundation on macOS. */
public final class Devices {
    /** avfoundation cannot list its devices, so this many numbers are tried. */
    private static final int NUMBERS_TO_TRY = 6;

    /**
     * A camera or frame grabber.
     *
     * @param input FFmpeg's name for the kind of device
     * @param address what that input knows it by
     */
    public record Device(String input, String address, String name) {}

    private Devices() {}

    /** The attached devices that deliver video. */
    public static List<Device> list() throws UnusableInput {
        String system = System.getProperty("os.name");
        if (system.startsWith("Mac")) {
            return numbered();
        }
        return system.startsWith("Windows") ? listed("dshow", "video=") : listed("v4l2", "");
    }

    /** Asks for a size, and takes the device's own if it refuses. */
    public static Decoder open(Device device, FrameSize size) throws UnusableInput {
        try {
            return open(device, Map.of("video_size", size.toString()));
        } catch (UnusableInput refused) {
            return open(device, Map.of());
        }
    }

    private static Decoder open(Device device, Map<String, String> wishes) throws UnusableInput {
        AVInputFormat format = format(device.input());
        Map<String, String> options = new HashMap<>(wishes);
        if (device.input().equals("avfoundation")) {
            // Its default is 29.97, which most cameras refuse.
            options.put("framerate", "30");
        }
        return Decoder.open(
                device.name(),
                new BytePointer(device.address(), StandardCharsets.UTF_8),
                format,
                options,
                device.name() + " cannot be opened. Check its cable, and close other programs that use it");
    }

    private static List<Device> listed(String input, String prefix) throws UnusableInput {
        AVInputFormat format = format(input);
        List<Device> devices = new ArrayList<>();
        var list = new AVDeviceInfoList(null);
        int count = avdevice_list_input_sources(format, (String) null, null, list);
        for (int i = 0; i < count; i++) {
            AVDeviceInfo info = list.devices(i);
            // v4l2 lists only video devices, and gives no types.
            if (info.nb_media_types() == 0
                    || IntStream.range(0, info.nb_media_types())
                            .anyMatch(type -> info.media_types().get(type) == AVMEDIA_TYPE_VIDEO)) {
                devices.add(new Device(
                        input,
                        prefix + info.device_name().getString(StandardCharsets.UTF_8),
                        info.device_description().getString(StandardCharsets.UTF_8)));
            }
        }
        avdevice_free_list_devices(list);
        return devices;
    }

    private static List<Device> numbered() throws UnusableInput {
        format("avfoundation");
        List<Device> devices = new ArrayList<>();
        for (int i = 0; i < NUMBERS_TO_TRY; i++) {
            var device = new Device("avfoundation", i + ":none", "Video device " + (i + 1));
            try {
                open(device, Map.of()).close();
                devices.add(device);
            } catch (UnusableInput absent) {
                // No device has this number.
            }
        }
        return devices;
    }

    private static synchronized AVInputFormat format(String input) throws UnusableInput {
        Ffmpeg.load();
        try {
            avdevice_register_all();
        } catch (LinkageError e) {
            throw new UnusableInput(
                    "FFmpeg's capture driver does not load. On Linux it needs the ALSA, PulseAudio and XCB libraries.",
                    e);
        }
        AVInputFormat format = av_find_input_format(input);
        if (Ffmpeg.isNull(format)) {
            throw new UnusableInput("This build of FFmpeg has no " + input + " input.");
        }
        return format;
    }
}
