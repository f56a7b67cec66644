package org.orthoscope.capture;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.grabber.Abilities;
import org.orthoscope.capture.grabber.Backend;
import org.orthoscope.capture.grabber.Device;
import org.orthoscope.capture.grabber.Identity;
import org.orthoscope.capture.grabber.Mode;
import org.orthoscope.capture.grabber.Wishes;
import org.orthoscope.optics.FrameSize;

/** A camera or frame grabber of a built-in driver. Its id holds the user's settings, so that they are remembered with it. */
record GrabberSource(CameraDriver driver, Backend backend, Identity identity, Abilities abilities, Wishes wishes)
        implements Source {
    private static final String MODE = "Mode";
    private static final String INPUT = "Input";
    private static final String STANDARD = "Standard";
    private static final Pattern ID = Pattern.compile("(.*)\\?mode=(.*)&input=(.*)&standard=(.*)");

    static List<Source> attached(CameraDriver driver, Backend backend) throws UnusableInput {
        List<Device> devices = backend.list();
        List<Source> sources = new ArrayList<>();
        for (Device device : devices) {
            sources.add(of(driver, backend, Identity.of(device, devices), Wishes.NONE));
        }
        return sources;
    }

    static Optional<Source> find(CameraDriver driver, Backend backend, String id) throws UnusableInput {
        String text = id.substring(driver.idPrefix().length());
        Matcher parts = ID.matcher(text);
        boolean set = parts.matches();
        Wishes wishes =
                set ? new Wishes(decode(parts.group(2)), decode(parts.group(3)), decode(parts.group(4))) : Wishes.NONE;
        return Identity.find(set ? parts.group(1) : text, backend.list())
                .map(identity -> of(driver, backend, identity, wishes));
    }

    private static Source of(CameraDriver driver, Backend backend, Identity identity, Wishes wishes) {
        try {
            return new GrabberSource(driver, backend, identity, backend.abilities(identity.device()), wishes);
        } catch (UnusableInput busy) {
            return new GrabberSource(driver, backend, identity, Abilities.UNKNOWN, wishes);
        }
    }

    @Override
    public String id() {
        return wishes.equals(Wishes.NONE)
                ? deviceId()
                : deviceId() + "?mode=" + encode(wishes.mode()) + "&input=" + encode(wishes.input()) + "&standard="
                        + encode(wishes.standard());
    }

    @Override
    public String deviceId() {
        return driver.idPrefix() + identity.text();
    }

    @Override
    public String name() {
        return identity.label() + (driver == CameraDriver.FFMPEG ? " (FFmpeg)" : " (Webcam Capture)");
    }

    @Override
    public boolean simulated() {
        return false;
    }

    /** The first is 1080p, or else the largest. */
    @Override
    public List<FrameSize> sizes() {
        return abilities.modes().isEmpty()
                ? Mode.USUAL_SIZES
                : abilities.modes().stream()
                        .map(Mode::size)
                        .distinct()
                        .sorted(Comparator.<FrameSize, Boolean>comparing(Mode.USUAL_SIZES.get(0)::equals)
                                .thenComparingInt(FrameSize::pixelCount)
                                .reversed())
                        .toList();
    }

    @Override
    public List<Setting> settings(FrameSize size) {
        List<String> modes = abilities.modes().stream()
                .filter(mode -> mode.size().equals(size))
                .map(Mode::label)
                .distinct()
                .toList();
        return Stream.of(
                        new Setting(MODE, modes, modes.contains(wishes.mode()) ? wishes.mode() : ""),
                        new Setting(INPUT, abilities.inputs(), wishes.input()),
                        new Setting(STANDARD, abilities.standards(), wishes.standard()))
                .filter(setting -> !setting.options().isEmpty())
                .toList();
    }

    @Override
    public Source with(String setting, String option) {
        var next = new Wishes(
                setting.equals(MODE) ? option : wishes.mode(),
                setting.equals(INPUT) ? option : wishes.input(),
                setting.equals(STANDARD) ? option : wishes.standard());
        return new GrabberSource(driver, backend, identity, abilities, next);
    }

    /** The device is looked up afresh, because its address changes when it is plugged in again. */
    @Override
    public FrameReader open(FrameSize size) throws UnusableInput {
        Device device = identity.among(backend.list())
                .orElseThrow(() -> new UnusableInput(identity.label() + " is not attached. Check its cable."));
        Backend.Shots shots = backend.open(device, size, wishes);
        return new FrameReader() {
            @Override
            public Optional<Frame> next() throws UnusableInput {
                return shots.next().map(shot -> new Frame(GrabberSource.this, shot.picture(), shot.nanos()));
            }

            @Override
            public boolean repeatsWhenStalled() {
                return driver == CameraDriver.WEBCAM_CAPTURE;
            }

            @Override
            public void close() {
                shots.close();
            }
        };
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    private static String decode(String text) {
        return URLDecoder.decode(text, StandardCharsets.UTF_8);
    }
}
