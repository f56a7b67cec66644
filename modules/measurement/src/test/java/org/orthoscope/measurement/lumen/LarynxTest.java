package org.orthoscope.measurement.lumen;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Mark;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;

/**
 * Real tissue: the laryngoscopy frames and masks of Laves, Bicker, Kahrs and Ortmaier (CC BY 4.0). The variable names
 * a folder that holds "frames" and "masks".
 */
@EnabledIfEnvironmentVariable(named = "ORTHOSCOPE_LARYNX", matches = ".+")
class LarynxTest {
    private static final int GLOTTIS = 3;

    @Test
    void oneClickOverlapsTheAuthorsMasks() throws UnusableInput, IOException {
        Path folder = Path.of(System.getenv("ORTHOSCOPE_LARYNX"));
        var inTheMiddle = new DoubleSummaryStatistics();
        var anywhere = new DoubleSummaryStatistics();
        var noClick = new DoubleSummaryStatistics();
        var random = new Random(1);
        for (Path file : PictureFiles.in(folder.resolve("frames"))) {
            Picture frame = PictureFiles.read(file);
            List<RawPoint> mask = glottis(folder.resolve("masks").resolve(file.getFileName()));
            var finder = new LumenFinder(frame, Region.of(frame.size()));
            var centroid = new RawPoint(
                    mask.stream().mapToDouble(RawPoint::x).average().orElseThrow(),
                    mask.stream().mapToDouble(RawPoint::y).average().orElseThrow());
            inTheMiddle.accept(dice(finder, Optional.of(centroid), mask));
            noClick.accept(dice(finder, Optional.empty(), mask));
            for (int click = 0; click < 10; click++) {
                anywhere.accept(dice(finder, Optional.of(mask.get(random.nextInt(mask.size()))), mask));
            }
        }

        print("One click at the mask's centroid", inTheMiddle);
        print("One click anywhere in the mask", anywhere);
        print("No click", noClick);
        assertThat(inTheMiddle.getAverage()).isGreaterThan(0.85);
    }

    private static void print(String way, DoubleSummaryStatistics dice) {
        System.out.printf(
                Locale.ROOT,
                "%s: mean Dice %.3f, from %.3f to %.3f%n",
                way,
                dice.getAverage(),
                dice.getMin(),
                dice.getMax());
    }

    /** A refusal counts as no overlap. */
    private static double dice(LumenFinder finder, Optional<RawPoint> click, List<RawPoint> mask) {
        Mark lumen;
        try {
            lumen = click.isPresent() ? finder.find(click.get()) : finder.find();
        } catch (UnusableInput refusal) {
            return 0;
        }
        var path = new Path2D.Double();
        path.moveTo(lumen.points().get(0).x(), lumen.points().get(0).y());
        lumen.points().forEach(point -> path.lineTo(point.x(), point.y()));
        long both = mask.stream()
                .filter(point -> path.contains(point.x(), point.y()))
                .count();
        return 2 * both / (Math.PI * Math.pow(new Ring(lumen.points()).radius(), 2) + mask.size());
    }

    private static List<RawPoint> glottis(Path file) throws IOException {
        Raster labels = ImageIO.read(file.toFile()).getRaster();
        List<RawPoint> pixels = new ArrayList<>();
        for (int y = 0; y < labels.getHeight(); y++) {
            for (int x = 0; x < labels.getWidth(); x++) {
                if (labels.getSample(x, y, 0) == GLOTTIS) {
                    pixels.add(new RawPoint(x, y));
                }
            }
        }
        return pixels;
    }
}
