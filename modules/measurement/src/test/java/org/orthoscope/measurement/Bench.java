package org.orthoscope.measurement;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Evidence;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.Quality;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.UncertaintyMap;
import org.orthoscope.optics.Verdict;
import org.orthoscope.simulator.Airway;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedLens;

/** A simulated airway behind a stereographic lens, whose exact calibration is a division model with one term. */
public final class Bench {
    public static final FrameSize SIZE = new FrameSize(480, 480);
    public static final SimulatedLens LENS = SimulatedLens.of(SIZE, 120, 0.5).withStop(SimulatedLens.Stop.ROUND);
    public static final Airway AIRWAY = new Airway(LENS);
    public static final Calibration EXACT = calibration(-0.25, LENS.centre(), LENS.focalPx());

    private Bench() {}

    public static Calibration calibration(double distortion, RawPoint centre, double focalPx) {
        var curve = new RadialCurve(RadialCurve.Form.DIVISION, LENS.focalPx(), new double[] {distortion}, 300);
        var evidence = new Evidence(
                Method.BEST,
                Target.dots(2),
                List.of(),
                new Quality(0.1, 0.3, 0.1, 5, 0.1, 0.9, 0.3, 0.5),
                new UncertaintyMap(SIZE, Collections.nCopies(UncertaintyMap.NODES * UncertaintyMap.NODES, 0.3)),
                Optional.empty(),
                new Estimate(0, 3));
        return new Calibration(
                SIZE,
                new Lens(centre, 1, Decentring.NONE, curve),
                Region.around(circle(SIZE.centre(), 235)),
                Region.around(circle(SIZE.centre(), 215)),
                Optional.of(new Estimate(focalPx, 0.01 * focalPx)),
                Verdict.PASS,
                List.of(),
                Optional.of(evidence));
    }

    public static List<RawPoint> circle(RawPoint middle, double radiusPx) {
        return IntStream.range(0, 48)
                .mapToObj(
                        i -> middle.plus(radiusPx * Math.cos(i * Math.PI / 24), radiusPx * Math.sin(i * Math.PI / 24)))
                .toList();
    }

    /** A mark through positions in the web's plane, given as x and y in turn. */
    public static Mark mark(Mark.Kind kind, Hold hold, double... mm) {
        return Mark.byHand(
                kind,
                IntStream.range(0, mm.length / 2)
                        .mapToObj(i -> AIRWAY.locate(hold, mm[2 * i], mm[2 * i + 1], 0))
                        .toList(),
                EXACT);
    }

    public static Mark ring(Hold hold, double halfWidthMm, double halfHeightMm) {
        return Mark.byHand(Mark.Kind.OUTLINE, AIRWAY.locateRing(hold, halfWidthMm, halfHeightMm, 0), EXACT);
    }

    public static Scale distance(double mm) {
        return new Scale.Distance(Optional.of(Scale.movedByHand(mm)), false);
    }

    public static Scale pullBack(double mm, long frame, Mark lumen) {
        return new Scale.PullBack(Optional.of(Scale.movedByHand(mm)), Optional.of(frame), Optional.of(lumen));
    }

    public static Scale object(double mm, Mark ends) {
        return new Scale.KnownObject("Probe", Optional.of(Scale.nominalSize(mm)), Optional.of(ends));
    }

    public static Section section(long frame, Mark lumen, Scale scale) {
        return new Section(frame, Optional.of(lumen), List.of(), scale);
    }

    /** Has something in every field, on frames 1 and 2. */
    public static Study fullStudy() {
        Hold near = Hold.squareOn(11);
        Hold far = Hold.squareOn(21);
        Section narrowing = section(
                        1,
                        mark(Mark.Kind.ELLIPSE, near, -4.6, 0, 4.6, 0, 0, 3.6),
                        pullBack(10, 2, mark(Mark.Kind.ELLIPSE, far, -4.6, 0, 4.6, 0, 0, 3.6)))
                .withMarks(List.of(mark(Mark.Kind.ANGLE, near, 3, 0, 0, 0, 3, 3)));
        Section normal = section(
                2,
                mark(Mark.Kind.ELLIPSE, Hold.squareOn(12), -8, 0, 8, 0, 0, 8),
                object(4, mark(Mark.Kind.DISTANCE, Hold.squareOn(12), -2, -5, 2, -5)));
        return Study.of(narrowing)
                .with(Part.NORMAL, normal)
                .withDepths(new Study.Depths(Optional.of(210.0), Optional.of(228.0)))
                .withMasks(List.of(mark(Mark.Kind.MASK, near, -6, 5, 6, 7)))
                .withMoreCautions(List.of("The calibration was due when the frame was taken."));
    }
}
