package org.orthoscope.guidance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.guidance.airway.AirwayTree;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.guidance.match.Match;
import org.orthoscope.guidance.match.Matcher;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.Verdict;
import org.orthoscope.simulator.Phantom;
import org.orthoscope.simulator.SimulatedLens;

/**
 * The phantom, filmed through a stereographic lens, which the division model describes exactly. The frames have black
 * corners that the calibration does not know of.
 */
public final class Bench {
    public static final SimulatedLens LENS =
            SimulatedLens.of(new FrameSize(320, 320), 110, 0.5).withStop(SimulatedLens.Stop.OCTAGON);
    public static final Calibration CALIBRATION = calibration(Optional.of(new Estimate(LENS.focalPx(), 0.2)));
    public static final Phantom PHANTOM = new Phantom(LENS);
    public static final Wall WALL = new Wall(PHANTOM.scan());
    static final AirwayTree TREE = treeOf(WALL);

    private Bench() {}

    static Calibration calibration(Optional<Estimate> focalPx) {
        var curve = new RadialCurve(RadialCurve.Form.DIVISION, 2 * LENS.focalPx(), new double[] {-1}, 240);
        Region all = Region.of(LENS.size());
        var lens = new Lens(LENS.centre(), 1, Decentring.NONE, curve);
        return new Calibration(LENS.size(), lens, all, all, focalPx, Verdict.PASS, List.of(), Optional.empty());
    }

    static AirwayTree treeOf(Wall wall) {
        try {
            return AirwayTree.find(wall, Progress.NONE);
        } catch (UnusableInput e) {
            throw new AssertionError(e);
        }
    }

    static Matcher matcher(Wall wall) {
        try {
            return new Matcher(wall, CALIBRATION);
        } catch (UnusableInput e) {
            throw new AssertionError(e);
        }
    }

    /** Within 1 mm and 3 degrees, and within its own margins. */
    static Match.Found assertFound(Match match, Pose truth) {
        assertThat(match).isInstanceOf(Match.Found.class);
        Match.Found found = match.found().orElseThrow();
        assertThat(found.pose().millimetresTo(truth)).isLessThan(Math.min(1, found.marginMm()));
        assertThat(found.pose().degreesTo(truth)).isLessThan(Math.min(3, found.marginDeg()));
        return found;
    }

    /** Off by just this much, in random directions. */
    public static Pose astray(Pose pose, double mm, double degrees, Random random) {
        return pose.moved(direction(random).times(mm), direction(random).times(Math.toRadians(degrees)));
    }

    private static Vector3 direction(Random random) {
        return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    }

    /** A CT of 140 by 100 by 100 mm around the origin, in cubes of 1 mm. */
    static Wall scan(ToDoubleFunction<Vector3> hounsfield) {
        var grid = new CtVolume.Grid(
                140,
                100,
                new Vector3(-70, -50, -50),
                new Vector3(1, 0, 0),
                new Vector3(0, 1, 0),
                new Vector3(0, 0, 1),
                1);
        short[][] slices = new short[100][140 * 100];
        for (int k = 0; k < slices.length; k++) {
            for (int i = 0; i < slices[k].length; i++) {
                slices[k][i] = (short) hounsfield.applyAsDouble(grid.positionMm(i % 140, i / 140, k));
            }
        }
        return new Wall(new CtVolume(grid, slices));
    }

    /** Air where the clearance is positive, with an edge as soft as a scanner's. */
    static double air(double clearanceMm) {
        return -1000 * Math.max(0, Math.min(1, 0.5 + clearanceMm / 2));
    }
}
