package org.orthoscope.sweep;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.sweep.shape.AirwayShape;
import org.orthoscope.sweep.solve.Bundle;
import org.orthoscope.sweep.solve.Odometer;
import org.orthoscope.sweep.solve.Stance;
import org.orthoscope.sweep.track.TrackedFrame;
import org.orthoscope.sweep.track.Tracker;
import org.orthoscope.sweep.track.WorkingGrid;

/**
 * Measures an airway from the raw frames of one withdrawal. Give it the frames as they come, on one thread, and then finish it.
 *
 * <ol>
 * <li>Follow patches of the wall, and the rim, from frame to frame ({@link Tracker}). No picture is kept.
 * <li>Guess the path as if the wall were a tube ({@link Odometer}).
 * <li>Adjust the path and the patches' places together ({@link Bundle}).
 * <li>Test whether a wall that moves explains them better ({@link Breathing}).
 * <li>Put a surface through the places, and find the narrowest section from the rim ({@link AirwayShape}).
 * </ol>
 */
public final class Sweep {
    public static final Duration LONGEST = Duration.ofSeconds(60);

    /** Frames that are further apart than this may lose the wall between them. */
    public static final Duration SAFE_GAP = Duration.ofMillis(250);

    /** Enough for the longest sweep at 60 frames a second. */
    private static final int MOST_FRAMES = 3700;

    private static final double KEY_AFTER_PX = 4;
    private static final double LONGEST_GAP_SECONDS = 0.5;
    // In the radii of the odometer's tube.
    private static final double LEAST_TRAVEL = 0.5;
    private static final double GOOD_TRAVEL = 2.5;
    private static final double FASTEST_PX_A_SECOND = 150;
    /** The lumen is at least this much darker than the wall, in the logarithm of brightness, unless the wall fills the view. */
    private static final double LEAST_DEPTH_OF_VIEW = 0.25;

    private static final double LEAST_COSINE_TO_LUMEN = Math.cos(Math.toRadians(40));
    /** A step this long that loses half the patches is a leap. One ring can then be taken for the next. */
    private static final double LEAP_PX = 12;

    private static final double PATH_SHARE_AFTER_A_LEAP = 0.15;

    private static final int FEWEST_LINKS = 10;
    private static final double SIGMAS_IN_MARGIN = 1.96;
    /** For an imported calibration, which states none. */
    private static final double ASSUMED_FOCAL_MARGIN = 0.03;

    private final Estimate focalLengthPx;
    private final FrameSize size;
    private final WorkingGrid grid;
    private final Tracker tracker;
    private final Odometer odometer = new Odometer();
    private final List<Double> times = new ArrayList<>();
    /** The frames that could be followed. */
    private final List<Step> steps = new ArrayList<>();

    private OptionalDouble brokenAt = OptionalDouble.empty();

    /** @param index among all the frames that were given */
    private record Step(int index, double seconds, TrackedFrame frame, Stance guess) {}

    /** Refuses a calibration without a focal length. */
    public Sweep(Calibration calibration) throws UnusableInput {
        focalLengthPx = calibration
                .focalLengthPx()
                .orElseThrow(
                        () -> new UnusableInput(
                                "The calibration has no focal length, which a sweep needs. Calibrate the scope with the target tilted."));
        size = calibration.frameSize();
        if (Math.min(calibration.field().width(), calibration.field().height()) < WorkingGrid.SMALLEST_PX) {
            throw new UnusableInput("The scope's view is under " + WorkingGrid.SMALLEST_PX
                    + " pixels across, which is too small for a sweep.");
        }
        grid = new WorkingGrid(calibration);
        tracker = new Tracker(grid);
    }

    /** Takes the next frame, of the calibration's size. Frames may be left out. Refuses one past {@link #LONGEST}. */
    public Coaching add(Picture raw, double seconds) throws UnusableInput {
        if (!raw.size().equals(size)) {
            throw new UnusableInput("A frame of the sweep is " + raw.size() + " pixels, but the calibration is for "
                    + size + ". Sweep at one size.");
        }
        if (times.size() == MOST_FRAMES || (!times.isEmpty() && seconds - times.get(0) > LONGEST.toSeconds())) {
            throw new UnusableInput("A sweep may last " + LONGEST.toSeconds() + " seconds and have " + MOST_FRAMES
                    + " frames at most. Choose a shorter stretch.");
        }
        times.add(seconds);
        Optional<TrackedFrame> frame = brokenAt.isPresent() ? Optional.empty() : tracker.next(raw);
        frame.ifPresent(found -> steps.add(new Step(times.size() - 1, seconds, found, odometer.next(found))));
        if (frame.isEmpty()
                && brokenAt.isEmpty()
                && !steps.isEmpty()
                && seconds - last().seconds() > LONGEST_GAP_SECONDS) {
            brokenAt = OptionalDouble.of(last().seconds() - times.get(0));
        }
        double progress = Math.min(1, guessedTravel() / GOOD_TRAVEL);
        return new Coaching(advice(frame, progress), progress);
    }

    /** Refuses a video that shows too little, with advice. */
    public SweepOutcome finish(Progress progress) throws UnusableInput {
        requireATrack();
        List<TrackedFrame> frames = steps.stream().map(Step::frame).toList();
        List<Integer> keys = keys();
        if (keys.size() < 4) {
            throw tooLittleTravel();
        }
        var bundle = new Bundle(
                keys.stream().map(frames::get).toList(),
                keys.stream().map(key -> steps.get(key).guess()).toList());
        if (bundle.weakestLink() < FEWEST_LINKS) {
            throw lost("in a part of the sweep");
        }
        bundle.adjust(10, progress.part(0, 0.4));
        Optional<List<MovingWall.Moment>> breath = Breathing.in(
                bundle, keys.stream().map(key -> steps.get(key).seconds()).toList(), progress.part(0.4, 0.6));
        if (breath.isPresent()) {
            return new MovingWall(
                    times.stream()
                            .map(seconds -> new Viewpoint(seconds, Optional.empty()))
                            .toList(),
                    breath.get());
        }
        if (guessedTravel() < LEAST_TRAVEL) {
            throw tooLittleTravel();
        }
        bundle.dropWildTracks();
        bundle.adjust(6, progress.part(0.6, 0.85));
        if (bundle.weakestLink() < FEWEST_LINKS) {
            throw lost("in a part of the sweep");
        }
        progress.step("Fitting the wall", 0.85);
        List<Pose> path = bundle.path(frames, keys);
        AirwayShape shape = AirwayShape.of(frames, path, bundle.landmarks(), grid.pixelRadians())
                .orElseThrow(
                        () -> new UnusableInput(
                                "No part of the airway was seen all round. Keep the lumen in the middle of the picture, and withdraw further."));
        double focalMargin = Double.isFinite(focalLengthPx.margin())
                ? focalLengthPx.margin() / focalLengthPx.value()
                : ASSUMED_FOCAL_MARGIN;
        return new SweptAirway(
                viewpoints(path),
                shape.sections(),
                shape.proposed(),
                travel(path),
                upsets().anyMatch(i -> steps.get(i).frame().movedPx() > LEAP_PX)
                        ? Math.max(PATH_SHARE_AFTER_A_LEAP, bundle.drift())
                        : bundle.drift(),
                focalMargin / SIGMAS_IN_MARGIN,
                shape.rimUnmeasured());
    }

    private Coaching.Advice advice(Optional<TrackedFrame> frame, double progress) {
        if (frame.isEmpty()) {
            return Coaching.Advice.LOST;
        }
        if (frame.get().depthOfView() < LEAST_DEPTH_OF_VIEW
                || frame.get().lumen().z() < LEAST_COSINE_TO_LUMEN) {
            return Coaching.Advice.TOO_CLOSE;
        }
        List<Step> recent = steps.subList(Math.max(0, steps.size() - 5), steps.size());
        if (recent.stream().skip(1).mapToDouble(step -> step.frame().movedPx()).sum()
                > FASTEST_PX_A_SECOND * (last().seconds() - recent.get(0).seconds())) {
            return Coaching.Advice.TOO_FAST;
        }
        return progress < 1 ? Coaching.Advice.TOO_LITTLE_TRAVEL : Coaching.Advice.ENOUGH;
    }

    private void requireATrack() throws UnusableInput {
        if (steps.isEmpty()) {
            throw new UnusableInput(
                    "No frame shows enough of the wall's detail to follow. Clean the lens, turn up the light, and aim along the airway.");
        }
        if (brokenAt.isPresent()) {
            throw lost(String.format(Locale.ROOT, "%.1f s into the sweep", brokenAt.getAsDouble()));
        }
        if (steps.get(0).seconds() - times.get(0) > LONGEST_GAP_SECONDS) {
            throw lost("at the start of the sweep");
        }
        if (upsets().anyMatch(i -> steps.get(i).seconds() - steps.get(i - 1).seconds() > SAFE_GAP.toMillis() / 1e3)) {
            throw new UnusableInput(
                    "Frames are missing or blurred where the scope moved, so its path is broken. Close other programs, and withdraw more slowly.");
        }
    }

    /** The steps in which half the patches were lost. */
    private IntStream upsets() {
        return IntStream.range(1, steps.size())
                .filter(i -> 2 * steps.get(i).frame().followed()
                        < steps.get(i - 1).frame().sightings().size());
    }

    /** The first, the last, and each that has moved on from the one before. */
    private List<Integer> keys() {
        List<Integer> keys = new ArrayList<>(List.of(0));
        double movedPx = 0;
        for (int i = 1; i < steps.size(); i++) {
            movedPx += steps.get(i).frame().movedPx();
            if (movedPx >= KEY_AFTER_PX || i == steps.size() - 1) {
                keys.add(i);
                movedPx = 0;
            }
        }
        return keys;
    }

    /** Along the way that the lens looks, since a turn can pass for a step sideways. */
    private double guessedTravel() {
        return steps.isEmpty() ? 0 : Math.abs(last().guess().pose().positionMm().z());
    }

    /** The shaft went on while frames were lost at either end. It is taken to have kept its pace, give or take all of it. */
    private Estimate travel(List<Pose> path) {
        double seen = path.get(0).millimetresTo(path.get(path.size() - 1));
        double missed = seen
                * ((times.get(times.size() - 1) - times.get(0))
                                / (last().seconds() - steps.get(0).seconds())
                        - 1);
        return new Estimate(seen + missed, missed);
    }

    private List<Viewpoint> viewpoints(List<Pose> path) {
        List<Viewpoint> all = new ArrayList<>(times.stream()
                .map(seconds -> new Viewpoint(seconds, Optional.empty()))
                .toList());
        for (int i = 0; i < steps.size(); i++) {
            all.set(steps.get(i).index(), new Viewpoint(steps.get(i).seconds(), Optional.of(path.get(i))));
        }
        return all;
    }

    private Step last() {
        return steps.get(steps.size() - 1);
    }

    private static UnusableInput tooLittleTravel() {
        return new UnusableInput(
                "The scope hardly moved along the airway. Withdraw it by at least the airway's width, and better by twice that.");
    }

    private static UnusableInput lost(String when) {
        return new UnusableInput("The wall could not be followed " + when
                + ". The picture may be blurred there, or against the wall. Clean the lens, and withdraw more slowly.");
    }
}
