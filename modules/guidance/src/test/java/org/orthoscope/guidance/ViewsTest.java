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
import org.orthoscope.guidance.view.RayCaster;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Look;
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

    /** The video has a light of its own, so the test is where the likeness peaks. */
    @Test
    void aRenderingFitsTheCorrectedVideoBetterThanATurnedOrMirroredOne() throws UnusableInput {
        Camera camera = Camera.of(Bench.CALIBRATION, SIZE);
        Pose truth = Phantom.poseAt(74);
        Picture video = LookupTable.of(Bench.CALIBRATION, camera.framing())
                .correct(Bench.PHANTOM.photograph(truth, Look.PLAIN));
        Picture rendering = Endoluminal.render(Bench.WALL, truth, camera);
        double likeness = correlation(video, rendering, false);

        assertThat(correlation(video, rendering, true)).isLessThan(0.8).isLessThan(likeness);
        for (int way = 0; way < 8; way++) {
            var axis = new Vector3(Math.cos(way * Math.PI / 4), Math.sin(way * Math.PI / 4), 0);
            Pose turned = truth.moved(Vector3.ZERO, axis.times(Math.toRadians(3)));

            assertThat(correlation(video, Endoluminal.render(Bench.WALL, turned, camera), false))
                    .isLessThan(likeness);
        }
    }

    @Test
    void raysThatSkipTheOpenAirFindTheSameWall() {
        Camera camera = Camera.withAngle(110, SIZE);
        for (double seconds : new double[] {0, 14, 26, 80}) {
            Pose pose = Phantom.poseAt(seconds);
            var caster = new RayCaster(Bench.WALL, pose, camera::ray, SIZE.width(), SIZE.height(), 3);
            int different = 0;
            for (int i = 0; i < SIZE.pixelCount(); i++) {
                int x = i % SIZE.width();
                int y = i / SIZE.width();
                Vector3 way = pose.toPatient(camera.ray(x, y));
                double whole = Bench.WALL.rangeMm(pose.positionMm(), way);
                different += Math.abs(caster.rangeMm(x, y, way) - whole) > 0.2 ? 1 : 0;
            }

            // A ray that grazes a fold may step over it, from either start.
            assertThat(different).isLessThan(SIZE.pixelCount() / 200);
        }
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
        int count = 51 * 51;
        for (int i = 0; i < count; i++) {
            int x = 25 + i % 51;
            double a = blue(one, x, 25 + i / 51);
            double b = blue(other, mirrored ? 100 - x : x, 25 + i / 51);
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
