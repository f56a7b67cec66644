package org.orthoscope.capture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/**
 * Rendered clips of 64x48 pixels, 3 s at 10 frames a second, in which frame n is grey with the luma 24 + 7n. The MP4 has
 * B-frames and lacks frames 12 to 16. It and the MKV have a tone.
 */
public final class Clips {
    public static final FrameSize SIZE = new FrameSize(64, 48);

    private Clips() {}

    public static Path copy(String name, Path folder) throws IOException {
        try (InputStream in = Clips.class.getResourceAsStream(name)) {
            return Files.write(folder.resolve("clip: " + name), in.readAllBytes());
        }
    }

    /** The n of the frame that a picture shows. */
    public static int number(Picture picture) {
        int green = picture.pixels()[24 * picture.size().width() + 32] >> 8 & 255;
        return (int) Math.round((16 + green * 219 / 255.0 - 24) / 7);
    }
}
