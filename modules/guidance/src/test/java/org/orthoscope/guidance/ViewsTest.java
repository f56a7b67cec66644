package org.orthoscope.guidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.guidance.view.Camera;
import org.orthoscope.guidance.view.Cut;
import org.orthoscope.guidance.view.Endoluminal;
import org.orthoscope.guidance.view.GreyScale;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Phantom;

class ViewsTest {
    private static final FrameSize SIZE = new FrameSize(101, 101);

    /** A bubble towards the patient's left, front and head. */
    private static final Vector3 BUBBLE = new Vector3(20, -10, 30);

    private static final Wall BUBBLE_CT = Bench.scan(p -> Bench.air(3 - p.distanceTo(BUBBLE)));

    @Test
    void turnsSlicesAsRadiologistsSeeThem() {
        assertBubbleAt(Cut.Standard.AXIAL.through(new Vector3(0, 0, 30)), 70, 40);
        assertBubbleAt(Cut.Standard.CORONAL.through(new Vector3(0, -10, 0)), 70, 20);
        assertBubbleAt(Cut.Standard.SAGITTAL.through(new Vector3(20, 0, 0)), 40, 20);
    }

    private static void assertBubbleAt(Pose plane, int x, int y) {
        var cut = new Cut(plane, SIZE, 1);
        Picture slice = cut.slice(BUBBLE_CT.volume(), GreyScale.MEDIASTINUM);

        assertThat(cut.project(BUBBLE).distance(x, y)).isLessThan(1e-9);
        assertThat(cut.pointAt(x, y).distanceTo(BUBBLE)).isLessThan(1e-9);
        assertThat(blue(slice, x, y)).isZero();
        assertThat(blue(slice, 50, 50)).as("0 HU, 40 below the level").isEqualTo(102);
    }

    @Test
    void aSlabShowsAirThatTheSliceMisses() {
        var cut = new Cut(Cut.Standard.AXIAL.through(new Vector3(0, 0, 25)), SIZE, 1);

        assertThat(blue(cut.slice(BUBBLE_CT.volume(), GreyScale.MEDIASTINUM), 70, 40))
                .isPositive();
        assertThat(blue(cut.slab(BUBBLE_CT.volume(), GreyScale.MEDIASTINUM, 10), 70, 40))
                .isZero();
    }

    @Test
    void aRenderingFitsTheCorrectedVideoAndNotItsMirrorImage() throws UnusableInput {
        Camera camera = Camera.of(Bench.CALIBRATION, SIZE);
        Picture video = LookupTable.of(Bench.CALIBRATION, camera.framing()).correct(Bench.PHANTOM.frameAt(74));
        Picture rendering = Endoluminal.render(Bench.WALL, Phantom.poseAt(74), camera);

        assertThat(correlation(video, rendering, false)).isGreaterThan(0.95);
        assertThat(correlation(video, rendering, true)).isLessThan(0.8);
    }

    @Test
    void projectsAPointOntoThePixelThatLooksAtIt() throws UnusableInput {
        Camera camera = Camera.of(Bench.CALIBRATION, SIZE);

        Point2D place = camera.project(camera.ray(12, 80).times(25)).orElseThrow();

        assertThat(place.distance(12, 80)).isCloseTo(0, within(1e-9));
        assertThat(camera.project(new Vector3(1, 1, -5))).isEmpty();
    }

    /** Over the middle, which the corrected frame fills. */
    private static double correlation(Picture one, Picture other, boolean mirrored) {
        double[] sums = new double[5];
        int count = 61 * 61;
        for (int i = 0; i < count; i++) {
            int x = 20 + i % 61;
            double a = blue(one, x, 20 + i / 61);
            double b = blue(other, mirrored ? 100 - x : x, 20 + i / 61);
            double[] terms = {a, b, a * a, b * b, a * b};
            for (int term = 0; term < terms.length; term++) {
                sums[term] += terms[term] / count;
            }
        }
        return (sums[4] - sums[0] * sums[1]) / Math.sqrt((sums[2] - sums[0] * sums[0]) * (sums[3] - sums[1] * sums[1]));
    }

    private static int blue(Picture picture, int x, int y) {
        return picture.pixels()[y * SIZE.width() + x] & 0xFF;
    }
}
