package org.orthoscope.calibration;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.picture.Picture;

/** Picks views from a video of the target: as unlike each other as they come, and of those that are alike, the sharpest. */
public final class ViewPicker {
    private static final int MOST_SECONDS = 60;
    private static final int MOST_VIEWS = 10;
    private static final Duration STEP = Duration.ofMillis(200);

    /** Views closer than this in tilt, distance and place together are the same view. */
    private static final double ALIKE = 0.06;

    private final String name;
    private final Target.Pattern pattern;
    private final List<Pick> picks = new ArrayList<>();
    private Duration next = Duration.ZERO;
    private String advice = "Point the scope at the target.";

    private record Pick(View view, Aim aim, RawPoint middle) {
        double distanceTo(Pick other) {
            return aim.stretchFrom(other.aim)
                    + middle.distanceTo(other.middle) / aim.field().diameter();
        }
    }

    /** A picker for a video of some name, in which a pattern is expected. */
    public ViewPicker(String name, Target.Pattern pattern) {
        this.name = name;
        this.pattern = pattern;
    }

    /** Whether the frame at a time is worth decoding. Refuses a video that runs past a minute. */
    public boolean wants(Duration time) throws UnusableInput {
        if (time.toSeconds() >= MOST_SECONDS) {
            throw new UnusableInput(name + " is longer than " + MOST_SECONDS
                    + " s. Ten seconds of the target, tilted different ways, are enough.");
        }
        return time.compareTo(next) >= 0;
    }

    /** The picture is copied if it is kept. */
    public void offer(Duration time, Picture picture) {
        next = time.plus(STEP);
        Aim aim = Aim.at(picture, pattern);
        if (aim.advice().isPresent()) {
            advice = aim.advice().get();
            return;
        }
        View view = View.of(
                Advice.say("%s at %.1f s", name, time.toMillis() / 1000.0),
                new Picture(picture.size(), picture.pixels().clone()));
        picks.add(new Pick(view, aim, Region.around(aim.marks()).middle()));
        List<Pick> closest = List.of();
        double least = picks.size() > MOST_VIEWS ? Double.POSITIVE_INFINITY : ALIKE;
        for (int i = 0; i < picks.size(); i++) {
            for (Pick other : picks.subList(0, i)) {
                if (picks.get(i).distanceTo(other) < least) {
                    least = picks.get(i).distanceTo(other);
                    closest = List.of(picks.get(i), other);
                }
            }
        }
        closest.stream()
                .max(Comparator.comparingDouble(pick -> pick.aim().blurPx()))
                .ifPresent(picks::remove);
    }

    /** The views so far. Refuses if there is none. */
    public List<View> views() throws UnusableInput {
        if (picks.isEmpty()) {
            throw new UnusableInput("No frame of " + name + " shows the target well enough. " + advice);
        }
        return picks.stream().map(Pick::view).toList();
    }
}
