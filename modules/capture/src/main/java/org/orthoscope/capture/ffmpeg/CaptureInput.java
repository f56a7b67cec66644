package org.orthoscope.capture.ffmpeg;

import java.util.Map;
import org.orthoscope.base.UnusableInput;

/** One of FFmpeg's capture inputs, such as dshow. */
public interface CaptureInput {
    /** Among the options, the compression to ask the device for. */
    String CODEC = "vcodec";

    static CaptureInput named(String name) {
        return new AvDevice(name);
    }

    /** What the input prints when it is opened with some options. It has no other way to tell its devices and their modes. */
    String listing(String address, Map<String, String> options) throws UnusableInput;

    DeviceDecoder open(String address, Map<String, String> options, String failure) throws UnusableInput;
}
