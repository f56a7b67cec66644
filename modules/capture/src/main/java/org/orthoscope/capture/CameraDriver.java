package org.orthoscope.capture;

import java.util.List;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.ffmpeg.CaptureInput;
import org.orthoscope.capture.grabber.AvFoundation;
import org.orthoscope.capture.grabber.Backend;
import org.orthoscope.capture.grabber.DirectShow;
import org.orthoscope.capture.grabber.OpenImaj;
import org.orthoscope.capture.v4l2.VideoForLinux;

/** The built-in ways to reach cameras and frame grabbers. Each loads its native code only when it is first asked. */
public enum CameraDriver {
    WEBCAM_CAPTURE("Webcam Capture driver", "com.github.sarxos.webcam.ds.buildin.WebcamDefaultDriver/"),
    FFMPEG("FFmpeg driver", "ffmpeg/");

    private final String label;
    private final String idPrefix;

    CameraDriver(String label, String idPrefix) {
        this.label = label;
        this.idPrefix = idPrefix;
    }

    public String label() {
        return label;
    }

    /** Refuses if the driver does not load or does not answer. It may be slow, so the event thread must not call it. */
    public List<Source> attached() throws UnusableInput {
        return DriverThread.of(this).ask(label, () -> GrabberSource.attached(this, backend()));
    }

    Optional<Source> find(String id) throws UnusableInput {
        return DriverThread.of(this).ask(label, () -> GrabberSource.find(this, backend(), id));
    }

    private Backend backend() throws UnusableInput {
        String system = System.getProperty("os.name");
        if (system.startsWith("Mac")) {
            return this == FFMPEG ? new AvFoundation(CaptureInput.named("avfoundation")) : new OpenImaj(null);
        }
        if (system.startsWith("Windows")) {
            return this == FFMPEG ? new DirectShow(CaptureInput.named("dshow")) : new OpenImaj(null);
        }
        // Left to find that out, its native code would complain on the standard output, in the middle of a command's
        // JSON.
        if (this == WEBCAM_CAPTURE && !VideoForLinux.hasLibv4l()) {
            throw new UnusableInput(
                    "Webcam Capture's driver needs the libv4l package. The other driver does without it.");
        }
        return this == FFMPEG ? VideoForLinux.load() : new OpenImaj(VideoForLinux.load());
    }

    String idPrefix() {
        return idPrefix;
    }
}
