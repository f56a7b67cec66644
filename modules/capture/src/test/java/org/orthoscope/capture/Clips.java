package org.orthoscope.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/**
 * Rendered clips of 64x48 pixels, 3 s at 10 frames a second, in which frame n is grey with the luma 24 + 7n. The MP4 has
 * B-frames and lacks frames 12 to 16. All but the AVI and the MOV have a tone.
 */
public final class Clips {
    public static final FrameSize SIZE = new FrameSize(64, 48);

    private Clips() {}

    public static Path copy(String name, Path folder) throws IOException {
        try (InputStream in = Clips.class.getResourceAsStream(name)) {
            return Files.write(folder.resolve("clip: " + name), in.readAllBytes());
        }
    }

    /** The whole picture is 200, 80, 70. The wrong matrix would be 12 to 17 levels off. */
    public static void assertTissueRed(Picture picture) {
        for (int index : new int[] {0, picture.size().pixelCount() - 1}) {
            var colour = new Color(picture.pixels()[index]);
            assertThat(new double[] {colour.getRed(), colour.getGreen(), colour.getBlue()})
                    .containsExactly(new double[] {200, 80, 70}, within(3.0));
        }
    }

    /** The n of the frame that a picture shows. */
    public static int number(Picture picture) {
        int green = picture.pixels()[24 * picture.size().width() + 32] >> 8 & 255;
        return (int) Math.round((16 + green * 219 / 255.0 - 24) / 7);
    }
}
