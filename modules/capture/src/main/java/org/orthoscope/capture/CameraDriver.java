package org.orthoscope.capture;

import com.github.sarxos.webcam.ds.buildin.WebcamDefaultDriver;
import com.github.sarxos.webcam.ds.buildin.natives.OpenIMAJGrabber;
import java.io.IOException;
import java.util.List;
import org.bridj.BridJ;
import org.orthoscope.base.UnusableInput;

/** The built-in ways to reach cameras and frame grabbers. Each loads its native code only when it is first asked. */
public enum CameraDriver {
    WEBCAM_CAPTURE("Webcam Capture driver", WebcamDefaultDriver.class.getName()),
    FFMPEG("FFmpeg driver", FfmpegSource.ID_PREFIX);

    private final String label;
    private final String idPrefix;

    CameraDriver(String label, String idPrefix) {
        this.label = label;
        this.idPrefix = idPrefix;
    }

    public String label() {
        return label;
    }

    /** Refuses if the driver does not load. It may be slow, so the event thread must not call it. */
    public List<Source> attached() throws UnusableInput {
        if (this == FFMPEG) {
            return FfmpegSource.attached();
        }
        try {
            // Left to the driver, a library that does not load would print a stack trace for the user.
            Class<?> grabber = OpenIMAJGrabber.class;
            BridJ.getNativeLibrary(Class.forName(grabber.getName(), true, grabber.getClassLoader()));
            return DeviceSource.allOf(new WebcamDefaultDriver());
        } catch (IOException | ClassNotFoundException | RuntimeException | LinkageError e) {
            throw new UnusableInput(
                    "Webcam Capture's driver does not load. On Linux it needs the libv4l package, and it does not run on ARM processors.",
                    e);
        }
    }

    boolean owns(String sourceId) {
        return sourceId.startsWith(idPrefix);
    }
}
