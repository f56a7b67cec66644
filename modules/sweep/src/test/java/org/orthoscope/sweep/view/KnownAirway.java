package org.orthoscope.sweep.view;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.Verdict;
import org.orthoscope.simulator.Airway;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedLens;
import org.orthoscope.sweep.CrossSection;
import org.orthoscope.sweep.SweptAirway;
import org.orthoscope.sweep.Viewpoint;
import org.orthoscope.sweep.video.KeptFrames;

/** The simulator's airway as a perfect sweep would give it, in units of half a millimetre, with a patch that was not seen. */
public final class KnownAirway {
    public static final double MM_PER_UNIT = 0.5;
    public static final int NORMAL = 4;
    public static final int UNSEEN = 12;
    public static final int WEB = 20;

    private static final FrameSize SIZE = new FrameSize(240, 240);
    private static final SimulatedLens LENS = SimulatedLens.of(SIZE, 120, 0.5);
    private static final List<Double> DISTANCES_MM = List.of(8.0, 14.0, 20.0, 26.0, 32.0);
    private static final Airway RENDERED = new Airway(LENS);

    /** The lens is stereographic, which is a division model with one term. */
    public static final Calibration CALIBRATION = new Calibration(
            SIZE,
            new Lens(
                    LENS.centre(),
                    1,
                    Decentring.NONE,
                    new RadialCurve(RadialCurve.Form.DIVISION, LENS.focalPx(), new double[] {-0.25}, 180)),
            Region.of(SIZE),
            Region.of(SIZE),
            Optional.of(new Estimate(LENS.focalPx(), 1)),
            Verdict.PASS,
            List.of(),
            Optional.empty());

    public static final List<KeptFrames.Kept> FRAMES = IntStream.range(0, DISTANCES_MM.size())
            .mapToObj(i -> new KeptFrames.Kept(i, RENDERED.frameFrom(Hold.squareOn(DISTANCES_MM.get(i)))))
            .toList();

    public static final SweptAirway AIRWAY = new SweptAirway(
            IntStream.range(0, DISTANCES_MM.size())
                    .mapToObj(i -> new Viewpoint(
                            0.2 * i,
                            Optional.of(new Pose(
                                    at(0, 0, -DISTANCES_MM.get(i)), new Vector3(0, 0, 1), new Vector3(0, -1, 0)))))
                    .toList(),
            IntStream.rangeClosed(0, WEB + 4).mapToObj(KnownAirway::section).toList(),
            new SweptAirway.Choice(WEB, OptionalInt.of(NORMAL)),
            new Estimate(24 / MM_PER_UNIT, 0),
            0.005,
            0.005,
            false);

    private KnownAirway() {}

    /** A position in the simulator's millimetres. */
    public static Vector3 at(double x, double y, double z) {
        return new Vector3(x, y, z + DISTANCES_MM.get(0)).times(1 / MM_PER_UNIT);
    }

    /** Where the simulator itself shows such a position. */
    static RawPoint rendered(int frame, double x, double y, double z) {
        return RENDERED.locate(Hold.squareOn(DISTANCES_MM.get(frame)), x, y, z);
    }

    private static CrossSection section(int index) {
        double z = index - WEB;
        double wide = index == WEB ? Airway.OPENING_HALF_WIDTH_MM : Airway.RADIUS_MM;
        double high = index == WEB ? Airway.OPENING_HALF_HEIGHT_MM : Airway.RADIUS_MM;
        var size = new CrossSection.Size(
                Math.PI * wide * high / MM_PER_UNIT / MM_PER_UNIT,
                2 * high / MM_PER_UNIT,
                2 * wide / MM_PER_UNIT,
                0.02);
        return new CrossSection(
                index / MM_PER_UNIT,
                at(0, 0, z),
                IntStream.range(0, CrossSection.CORNERS)
                        .mapToDouble(i -> 2 * Math.PI * i / CrossSection.CORNERS)
                        .mapToObj(turn -> at(wide * Math.cos(turn), high * Math.sin(turn), z))
                        .toList(),
                IntStream.range(0, CrossSection.CORNERS)
                        .mapToObj(i -> index != UNSEEN || i > CrossSection.CORNERS / 2)
                        .toList(),
                Optional.of(size).filter(any -> index != UNSEEN),
                z < -8);
    }
}
