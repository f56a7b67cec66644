package org.orthoscope.capture.grabber;

import java.util.Map;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.ffmpeg.CaptureInput;
import org.orthoscope.capture.ffmpeg.DeviceDecoder;
import org.orthoscope.optics.FrameSize;

/** A backend on one of FFmpeg's capture inputs. */
abstract class InputBackend implements Backend {
    final CaptureInput input;

    InputBackend(CaptureInput input) {
        this.input = input;
    }

    /** The input's options that put a device in a mode, or leave it in its own. */
    abstract Map<String, String> options(Device device, FrameSize size, Wishes wishes) throws UnusableInput;

    @Override
    public final Shots open(Device device, FrameSize size, Wishes wishes) throws UnusableInput {
        DeviceDecoder decoder = input.open(device.address(), options(device, size, wishes), Backend.unopened(device));
        var clock = new StampClock();
        return new Shots() {
            @Override
            public Optional<Shot> next() throws UnusableInput {
                if (!decoder.takeNewest()) {
                    return Optional.empty();
                }
                long nanos = clock.nanosOf(decoder.stampNanos(), System.nanoTime());
                return decoder.picture().map(picture -> new Shot(picture, nanos));
            }

            @Override
            public void close() {
                decoder.close();
            }
        };
    }
}
