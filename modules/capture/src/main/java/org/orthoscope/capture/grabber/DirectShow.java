package org.orthoscope.capture.grabber;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.ffmpeg.CaptureInput;
import org.orthoscope.optics.FrameSize;

/** Windows, through FFmpeg's dshow input. PAL and NTSC are modes there. */
public final class DirectShow extends InputBackend {
    private static final Pattern DEVICE = Pattern.compile("\"(.*)\" \\((.*)\\)\\R.*Alternative name \"(.*)\"");
    private static final Pattern MODE = Pattern.compile("(?:pixel_format=(\\w+)|vcodec=(mjpeg)) +"
            + "min s=(\\d+)x(\\d+) fps=([\\d.]+) max s=(\\d+)x(\\d+) fps=([\\d.]+)");
    private static final Pattern PIN = Pattern.compile("Crossbar Input pin (\\d+) - \"(?:Video )?(?!Audio)([^\"]*)\"");

    /** The rates of video processors, which are offered where a range holds them. */
    private static final List<Double> USUAL_RATES = List.of(25.0, 30.0, 50.0, 60.0);

    public DirectShow(CaptureInput input) {
        super(input);
    }

    /** The alternative name is the device's path, which holds its serial number or its port. */
    @Override
    public List<Device> list() throws UnusableInput {
        return DEVICE.matcher(input.listing("dummy", Map.of("list_devices", "true")))
                .results()
                .filter(found -> found.group(2).contains("video"))
                .map(found -> new Device(
                        found.group(1), "", Integer.toHexString(found.group(3).hashCode()), "video=" + found.group(3)))
                .toList();
    }

    @Override
    public Abilities abilities(Device device) throws UnusableInput {
        String listing = listing(device);
        return new Abilities(modes(listing), List.copyOf(pins(listing).keySet()), List.of());
    }

    @Override
    Map<String, String> options(Device device, FrameSize size, Wishes wishes) throws UnusableInput {
        String listing = listing(device);
        // Its usual buffer is smaller than one HD frame, and when that is full it drops the newest.
        Map<String, String> options = new HashMap<>(Map.of("rtbufsize", "256M"));
        Mode.best(modes(listing), size, wishes.mode()).ifPresent(mode -> {
            options.put("video_size", mode.size().toString());
            options.put("framerate", String.valueOf(mode.rate()));
            options.put(mode.format().equals(Mode.MJPEG) ? CaptureInput.CODEC : "pixel_format", mode.format());
        });
        String pin = pins(listing).get(wishes.input());
        if (pin != null) {
            options.put("crossbar_video_input_pin_number", pin);
        }
        return options;
    }

    private String listing(Device device) throws UnusableInput {
        return input.listing(device.address(), Map.of("list_options", "true"));
    }

    private static List<Mode> modes(String listing) {
        List<Mode> modes = new ArrayList<>();
        MODE.matcher(listing).results().forEach(found -> {
            String format = found.group(1) == null ? Mode.MJPEG : found.group(1);
            var size = new FrameSize(Integer.parseInt(found.group(6)), Integer.parseInt(found.group(7)));
            double least = Double.parseDouble(found.group(5));
            double most = Double.parseDouble(found.group(8));
            Stream.concat(Stream.of(most), USUAL_RATES.stream().filter(rate -> rate >= least && rate < most - 0.1))
                    .forEach(rate -> modes.add(new Mode(format, size, rate)));
        });
        return modes.stream().distinct().toList();
    }

    private static Map<String, String> pins(String listing) {
        Map<String, String> pins = new LinkedHashMap<>();
        PIN.matcher(listing).results().forEach(found -> pins.putIfAbsent(found.group(2), found.group(1)));
        return pins;
    }
}
