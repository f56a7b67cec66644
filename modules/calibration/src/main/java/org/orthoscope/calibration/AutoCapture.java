package org.orthoscope.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.Jacobian;

/** Decides when to take a picture: when the aim is good, the hand is still, and the view is unlike those taken. */
public final class AutoCapture {
    /** Views tilted three ways determine the focal length, and let a bent card be told from the lens. */
    public static final int VIEWS_WANTED = 3;

    private static final int STILL_FRAMES = 3;
    /** How far the marks may move between frames, in pitches. */
    private static final double STILL_PITCHES = 0.04;
    /** A view is new if the target's squares are this much longer or shorter, in some direction, than in every other. */
    private static final double LEAST_CHANGE = 1.06;

    private final List<Aim> taken = new ArrayList<>();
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
        if (taken.stream().anyMatch(other -> alike(other, aim))) {
            return new Decision(false, "Now tilt the target another way.");
        }
        if (stillFrames < STILL_FRAMES) {
            return new Decision(false, "Hold still.");
        }
        taken.add(aim);
        return new Decision(true, "Captured.");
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

    private static boolean alike(Aim one, Aim other) {
        Jacobian change = one.basis().inverse().times(other.basis());
        return change.longest() < LEAST_CHANGE && change.shortest() > 1 / LEAST_CHANGE;
    }
}
