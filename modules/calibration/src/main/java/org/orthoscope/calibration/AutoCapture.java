package org.orthoscope.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.Region;

/**
 * Decides when to take a picture: when the aim is good, the hand is still, and the view adds a tilt or a part of the field. It also
 * says when there are enough.
 */
public final class AutoCapture {
    /** Views tilted three ways determine the focal length, and let a bent card be told from the lens. */
    public static final int VIEWS_WANTED = 3;

    /** A target that has not reached every part of the field by now is too small to. */
    private static final int MOST_VIEWS = 12;

    private static final int STILL_FRAMES = 3;

    /** How far the marks may move between frames, in pitches. */
    private static final double STILL_PITCHES = 0.04;

    /** A view is new if the target's squares are this much longer or shorter, in some direction, than in every other. */
    private static final double LEAST_CHANGE = 0.06;

    private final List<Aim> taken = new ArrayList<>();
    private Coverage coverage = new Coverage(Region.EMPTY, Region.EMPTY);
    private Optional<Aim> previous = Optional.empty();
    private int stillFrames;

    /** What to tell the user about a frame, and whether to keep it. */
    public record Decision(boolean capture, String advice) {}

    /** Considers the next frame. If it is to be captured, it counts as taken from now on. */
    public Decision consider(Aim aim) {
        boolean still = aim.advice().isEmpty()
                && previous.filter(before -> barelyMoved(before, aim)).isPresent();
        stillFrames = still ? stillFrames + 1 : 0;
        previous = Optional.of(aim);
        if (aim.advice().isPresent()) {
            return new Decision(false, aim.advice().get());
        }
        List<Coverage.Part> missing = coverage.missing();
        if (taken.size() >= VIEWS_WANTED && !missing.isEmpty()) {
            if (with(aim).missing().size() >= missing.size()) {
                return new Decision(
                        false, "Now bring the target to the " + missing.get(0).name() + " of the picture.");
            }
        } else if (taken.stream().anyMatch(other -> aim.stretchFrom(other) < LEAST_CHANGE)) {
            return new Decision(false, "Now tilt the target another way.");
        }
        if (stillFrames < STILL_FRAMES) {
            return new Decision(false, "Hold still.");
        }
        count(aim);
        return new Decision(true, "Captured.");
    }

    /** Counts a view that the user took. */
    public void count(Aim aim) {
        taken.add(aim);
        coverage = with(aim);
    }

    /** Whether the views are tilted enough ways, and have covered the field. */
    public boolean hasEnough() {
        return taken.size() >= MOST_VIEWS
                || (taken.size() >= VIEWS_WANTED && coverage.missing().isEmpty());
    }

    /** The parts of the field that no view has covered. None before the first view. */
    public List<Region> uncovered() {
        return coverage.missing().stream().map(Coverage.Part::region).toList();
    }

    private Coverage with(Aim aim) {
        return new Coverage(
                aim.field(),
                Region.around(Stream.concat(coverage.seen().corners().stream(), aim.marks().stream())
                        .toList()));
    }

    private static boolean barelyMoved(Aim before, Aim now) {
        double movedPx = Samples.median(
                Samples.thin(now.marks(), 15),
                mark -> before.marks().stream()
                        .mapToDouble(mark::distanceTo)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY));
        return movedPx < STILL_PITCHES * now.basis().shortest();
    }
}
