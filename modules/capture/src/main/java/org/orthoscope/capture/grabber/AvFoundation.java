package org.orthoscope.capture.grabber;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.ffmpeg.CaptureInput;
import org.orthoscope.optics.FrameSize;

/** macOS, through FFmpeg's avfoundation input. Its numbers shift with every replug, and the screens come after the cameras. */
public final class AvFoundation extends InputBackend {
    private static final Pattern DEVICE = Pattern.compile("\\[(\\d+)] (?!Capture screen \\d)(.+)");
    private static final Pattern MODE = Pattern.compile("(\\d+)x(\\d+)@\\[[\\d.]+ ([\\d.]+)]fps");

    /** The system decodes MJPEG itself, and every device offers this. */
    private static final String FORMAT = "uyvy422";

    public AvFoundation(CaptureInput input) {
        super(input);
    }

    @Override
    public List<Device> list() throws UnusableInput {
        String video = input.listing("", Map.of("list_devices", "true")).split("AVFoundation audio devices", 2)[0];
        return Device.inOrder(DEVICE.matcher(video)
                .results()
                .map(found -> new Device(found.group(2).strip(), "", "", found.group(1) + ":none"))
                .toList());
    }

    /** The input lists the modes when it refuses a rate. Of each range it takes only the highest. */
    @Override
    public Abilities abilities(Device device) throws UnusableInput {
        List<Mode> modes = MODE.matcher(input.listing(device.address(), Map.of("framerate", "1001")))
                .results()
                .map(found -> new Mode(
                        FORMAT,
                        new FrameSize(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2))),
                        Double.parseDouble(found.group(3))))
                .distinct()
                .toList();
        return new Abilities(modes, List.of(), List.of());
    }

    @Override
    Map<String, String> options(Device device, FrameSize size, Wishes wishes) throws UnusableInput {
        Mode mode = Mode.best(abilities(device).modes(), size, wishes.mode())
                .orElseThrow(() -> new UnusableInput(device.name()
                        + " lists no mode. Allow Orthoscope to use the camera in the system's settings."));
        return Map.of(
                "video_size", mode.size().toString(), "framerate", String.valueOf(mode.rate()), "pixel_format", FORMAT);
    }
}
