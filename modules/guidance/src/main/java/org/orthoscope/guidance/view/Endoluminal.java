package org.orthoscope.guidance.view;

import java.util.stream.IntStream;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;

/** Renders the wall as a scope would see it. It is ivory, so nobody takes it for video. */
public final class Endoluminal {
    private static final double REACH_MM = 26;
    private static final int LATTICE_PX = 3;

    private Endoluminal() {}

    /** From within tissue, the picture is black. */
    public static Picture render(Wall wall, Pose pose, Camera camera) {
        FrameSize size = camera.framing().size();
        Picture picture = new Picture(size);
        if (!wall.isOpen(pose.positionMm())) {
            return picture;
        }
        var caster = new RayCaster(wall, pose, camera::ray, size.width(), size.height(), LATTICE_PX);
        IntStream.range(0, size.height()).parallel().forEach(y -> {
            for (int x = 0; x < size.width(); x++) {
                Vector3 way = caster.toPatient(camera.ray(x, y));
                picture.pixels()[y * size.width() + x] = shade(wall, pose.positionMm(), way, caster.rangeMm(x, y, way));
            }
        });
        return picture;
    }

    private static int shade(Wall wall, Vector3 from, Vector3 way, double range) {
        if (Double.isInfinite(range)) {
            return 0;
        }
        double facing = Math.max(0, wall.normalAt(from.plus(way, range)).dot(way));
        double far = range / REACH_MM;
        double light = Math.sqrt(0.08 + 0.92 * facing) / (1 + far * far);
        return (int) (250 * light) << 16 | (int) (234 * light) << 8 | (int) (200 * light);
    }

    /** Video and rendering in alternate squares, so that an edge that does not line up breaks at each border. */
    public static Picture blend(Picture video, Picture rendering) {
        FrameSize size = video.size();
        int square = Math.max(1, size.width() / 8);
        Picture blend = new Picture(size);
        for (int y = 0; y < size.height(); y++) {
            int row = y
                    * rendering.size().height()
                    / size.height()
                    * rendering.size().width();
            for (int x = 0; x < size.width(); x++) {
                int seen = video.pixels()[y * size.width() + x];
                int rendered = rendering.pixels()[row + x * rendering.size().width() / size.width()];
                int half = mean(seen, rendered);
                blend.pixels()[y * size.width() + x] =
                        seen == 0 ? 0 : mean(half, (x / square + y / square) % 2 == 0 ? seen : rendered);
            }
        }
        return blend;
    }

    private static int mean(int a, int b) {
        return ((a & 0xFEFEFE) + (b & 0xFEFEFE)) >> 1;
    }
}
