package org.orthoscope.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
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
