package org.orthoscope.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

class PictureCanvasTest {
    private static final int GREY = 0x808080;

    @Test
    void overlayLandsOnThePixelThatItNamesAtDoubleDensity() {
        Overlay mark = (graphics, screenPixel) -> {
            graphics.setColor(Color.RED);
            graphics.fill(new Rectangle2D.Double(0.5, 1.5, 1, 1));
        };

        BufferedImage screen = paint(Scene.of(grey(), List.of(), mark), 2);

        // Each of the 4x4 pixels is 100 device pixels wide, and the picture starts 200 from the left.
        assertThat(List.of(screen.getRGB(300, 200), screen.getRGB(399, 299))).containsOnly(Color.RED.getRGB());
        assertThat(List.of(screen.getRGB(299, 200), screen.getRGB(399, 300))).containsOnly(0xFF000000 | GREY);
        assertThat(screen.getRGB(199, 200)).isEqualTo(Color.BLACK.getRGB());
    }

    @Test
    void overlayCannotCoverABanner() {
        Overlay flood = (graphics, screenPixel) -> graphics.fillRect(-100, -100, 200, 200);

        BufferedImage screen = paint(Scene.of(grey(), List.of(Banner.SIMULATED), flood), 1);

        assertThat(screen.getRGB(200, 1)).isEqualTo(Tone.SIMULATED.colour().getRGB());
    }

    @Test
    void pictureOfTheReportedRoomIsCopiedPixelForPixelAtAFractionalDensity() {
        var canvas = new PictureCanvas();
        canvas.setSize(401, 203);
        List<FrameSize> rooms = new ArrayList<>();
        canvas.reportRoomTo(rooms::add);
        var screen = new BufferedImage(602, 305, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = screen.createGraphics();
        graphics.scale(1.5, 1.5);
        canvas.paint(graphics);
        var noise = new Picture(
                rooms.get(0),
                new Random(1).ints(rooms.get(0).pixelCount(), 0xFF000000, 0).toArray());

        canvas.show(Scene.of(noise, List.of(), Overlay.NONE));
        canvas.paint(graphics);

        assertThat(rooms).containsExactly(new FrameSize(601, 304));
        assertThat(screen.getRGB(0, 0, 601, 304, null, 0, 601)).isEqualTo(noise.pixels());
    }

    private static Picture grey() {
        var picture = new Picture(new FrameSize(4, 4));
        Arrays.fill(picture.pixels(), GREY);
        return picture;
    }

    private static BufferedImage paint(Scene scene, int density) {
        var canvas = new PictureCanvas();
        canvas.setSize(400, 200);
        canvas.show(scene);
        var screen = new BufferedImage(400 * density, 200 * density, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = screen.createGraphics();
        graphics.scale(density, density);
        canvas.paint(graphics);
        return screen;
    }
}
