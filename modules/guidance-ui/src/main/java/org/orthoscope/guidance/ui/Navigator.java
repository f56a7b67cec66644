package org.orthoscope.guidance.ui;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openide.util.ChangeSupport;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.guidance.match.Matcher;
import org.orthoscope.guidance.view.GreyScale;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.Jobs;
import org.orthoscope.workbench.Tone;

/**
 * Knows where the tip is and on what authority. It lives on the event thread.
 *
 * <p>A tip counts as the real scope's only while there is a {@link Fix}. Whatever could make the fix untrue removes it:
 * a frame that does not match, a new source or scope, a lost signal, a stalled tracker, or the user's own steering.
 */
final class Navigator {
    private static final String SEARCHING = "Looking for the scope in the CT.";

    private final ChangeSupport changes = new ChangeSupport(this);
    private final Rate fixes = new Rate();
    private Optional<Anatomy> anatomy = Optional.empty();
    private Pose tip = Pose.upright(Vector3.ZERO, new Vector3(0, 0, -1));
    private Optional<Shot> newest = Optional.empty();
    private Optional<Fix> fix = Optional.empty();
    private Optional<Situation.Target> target = Optional.empty();
    private Vector3 pagedMm = Vector3.ZERO;
    private GreyScale greys = GreyScale.LUNG;
    private double zoom = 1;
    private @Nullable Tracker tracker;

    /** Why the last try gave no fix; empty if there was none. */
    private String failure = "";

    /** Counts the user's orders, so that a match that one has overtaken can be dropped. */
    private int orders;

    ChangeSupport changes() {
        return changes;
    }

    Optional<Situation> situation() {
        return anatomy.map(it -> new Situation(it, tip, fix, target, pagedMm, greys, zoom, newest.map(Shot::optics)));
    }

    void open(Anatomy next) {
        anatomy = Optional.of(next);
        target = Optional.empty();
        steer(next.start());
    }

    void close() {
        anatomy = Optional.empty();
        letGo();
    }

    /** Moves the virtual scope, which then says nothing of the real one. */
    void steer(Pose pose) {
        tip = pose;
        pagedMm = Vector3.ZERO;
        letGo();
    }

    /** Stops tracking, or returns from a matched frame to the video. */
    void letGo() {
        orders++;
        if (tracker != null) {
            tracker.close();
            tracker = null;
        }
        fix = Optional.empty();
        failure = "";
        changes.fireChange();
    }

    void track() {
        startTracker(Optional.of(tip));
    }

    /** Forgets the last position, and searches the whole airway. */
    void restart() {
        startTracker(Optional.empty());
    }

    private void startTracker(Optional<Pose> start) {
        letGo();
        anatomy.ifPresent(it -> {
            tracker = new Tracker(it, start, this::accept);
            failure = SEARCHING;
            changes.fireChange();
        });
    }

    /** Matches the newest frame, starting from the tip, and holds that frame on show. */
    void matchOnce() {
        letGo();
        int order = orders;
        Pose start = tip;
        anatomy.ifPresent(ct ->
                newest.ifPresent(shot -> Jobs.run("Matching", progress -> match(ct, shot, start, progress), report -> {
                    if (order == orders) {
                        accept(report);
                    }
                })));
    }

    private static Tracker.Report match(Anatomy anatomy, Shot shot, Pose start, Progress progress)
            throws UnusableInput {
        Tracker.requireMatchable(anatomy, shot);
        var matcher = new Matcher(anatomy.wall(), shot.optics().calibration());
        return Tracker.Report.of(shot, matcher.match(shot.frame().picture(), start, progress));
    }

    private void accept(Tracker.Report report) {
        fix = report.fix();
        failure = report.reason();
        dropStaleFix();
        fix.ifPresent(it -> {
            tip = it.match().pose();
            fixes.count(System.nanoTime());
        });
        changes.fireChange();
    }

    /** Tells of the newest frame, or that there is none that can be corrected. */
    void see(Optional<Shot> shot) {
        boolean otherOptics = !shot.map(Shot::optics).equals(newest.map(Shot::optics));
        newest = shot;
        if (dropStaleFix() || otherOptics) {
            changes.fireChange();
        }
    }

    /** For a clock, since a stalled video says nothing. */
    void tick() {
        see(newest);
    }

    private boolean dropStaleFix() {
        long now = System.nanoTime();
        boolean stale = isTracking()
                && fix.isPresent()
                && newest.filter(shot -> fix.get().holdsFor(shot, now)).isEmpty();
        if (stale) {
            fix = Optional.empty();
            failure = SEARCHING;
        }
        return stale;
    }

    boolean isTracking() {
        return tracker != null;
    }

    boolean hasVideo() {
        return newest.isPresent();
    }

    /** The matched frame that stands in for the video, if there is one. */
    Optional<Shot> held() {
        return fix.filter(any -> !isTracking()).map(Fix::shot);
    }

    void markTarget(Optional<Vector3> pointMm) {
        target = pointMm.map(point ->
                new Situation.Target(point, anatomy.flatMap(Anatomy::tree).map(tree -> tree.routeTo(point))));
        changes.fireChange();
    }

    void page(Vector3 byMm) {
        pagedMm = pagedMm.plus(byMm);
        changes.fireChange();
    }

    void setGreys(GreyScale next) {
        greys = next;
        changes.fireChange();
    }

    void zoomBy(double factor) {
        zoom = Math.max(0.5, Math.min(5, zoom * factor));
        changes.fireChange();
    }

    /** What the position on show is worth. */
    Banner standing() {
        if (fix.isPresent()) {
            var match = fix.get().match();
            String figures =
                    String.format(Locale.ROOT, "Confidence %.2f, position %s.", match.confidence(), match.margins());
            long hertz = Math.round(fixes.perSecond());
            return isTracking()
                    ? new Banner(Tone.PASS, "TRACKING", figures + (hertz > 0 ? " " + hertz + " Hz." : ""))
                    : new Banner(Tone.WARN, "MATCHED, FROZEN", figures + " The scope may have moved since this frame.");
        }
        if (isTracking() && !hasVideo()) {
            return new Banner(Tone.FAIL, "NO MATCH", "There is no corrected video. The views do not show the scope.");
        }
        return failure.isEmpty()
                ? new Banner(Tone.NEUTRAL, "VIRTUAL SCOPE", "The views do not show where the real scope is.")
                : new Banner(Tone.FAIL, "NO MATCH", failure + " The views do not show the scope.");
    }
}
