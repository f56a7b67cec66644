package org.orthoscope.capture;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.ffmpeg.Decoder;
import org.orthoscope.capture.ffmpeg.Devices;
import org.orthoscope.optics.FrameSize;

/** A camera or frame grabber through FFmpeg, for computers on which Webcam Capture's own driver does not load. */
record FfmpegSource(Devices.Device device) implements Source {
    static final String ID_PREFIX = "ffmpeg/";

    static List<Source> attached() throws UnusableInput {
        return Devices.list().stream().<Source>map(FfmpegSource::new).toList();
    }

    /** Not the address, which on Linux changes when a device is plugged in again. */
    @Override
    public String id() {
        return ID_PREFIX + device.name();
    }

    @Override
    public String name() {
        return device.name() + " (FFmpeg)";
    }

    @Override
    public boolean simulated() {
        return false;
    }

    @Override
    public List<FrameSize> sizes() {
        return Stream.concat(DeviceSource.CUSTOM_SIZES.stream(), Stream.of(new FrameSize(640, 480)))
                .toList();
    }

    @Override
    public FrameReader open(FrameSize size) throws UnusableInput {
        Decoder decoder = Devices.open(present(), size);
        return new FrameReader() {
            @Override
            public Optional<Frame> next() throws UnusableInput {
                return decoder.advance()
                        ? Optional.of(new Frame(FfmpegSource.this, decoder.picture(), decoder.receivedNanos()))
                        : Optional.empty();
            }

            @Override
            public void close() {
                decoder.close();
            }
        };
    }

    /** The device at its old address if it is still there, and otherwise wherever one of its name now is. */
    private Devices.Device present() throws UnusableInput {
        List<Devices.Device> attached = Devices.list();
        if (attached.contains(device)) {
            return device;
        }
        return attached.stream()
                .filter(other -> other.name().equals(device.name()))
                .findFirst()
                .orElseThrow(() -> new UnusableInput(device.name() + " is not attached. Check its cable."));
    }
}
