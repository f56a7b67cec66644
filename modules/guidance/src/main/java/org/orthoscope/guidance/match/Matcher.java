package org.orthoscope.guidance.match;

import java.util.List;
import java.util.function.Function;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.guidance.airway.AirwayTree;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.guidance.match.Verifier.Standard;
import org.orthoscope.guidance.view.Camera;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.picture.Picture;

/**
 * Matches one scope's raw frames to one CT, in all six degrees of freedom. It works on the calling thread, and threads
 * may share it.
 *
 * <p>The frame is sampled without its surround and highlights ({@link FrameSampler}), poses are aligned to it from
 * coarse to fine ({@link PoseSearch}), and the best one is put to the test ({@link Verifier}). It assumes a rigid
 * airway, and lamps at the scope's tip.
 */
public final class Matcher {
    private final Wall wall;
    private final FrameSampler sampler;
    private final Verifier verifier;

    /** Refuses a calibration without a focal length. */
    public Matcher(Wall wall, Calibration calibration) throws UnusableInput {
        Estimate focalPx = Camera.focalLengthOf(calibration);
        this.wall = wall;
        sampler = new FrameSampler(calibration, focalPx.value());
        verifier = new Verifier(wall, focalPx, calibration);
    }

    /** From a rough start: some millimetres and a dozen degrees off. */
    public Match match(Picture raw, Pose start, Progress progress) {
        return judged(raw, Standard.FINDING, search -> search.from(PoseSearch.around(start), progress));
    }

    /** With no start at all: tries the whole centre line at every roll. */
    public Match search(Picture raw, AirwayTree tree, Progress progress) {
        return judged(raw, Standard.FINDING, search -> search.from(PoseSearch.along(tree), progress));
    }

    /**
     * From where a track leads. It is quick enough for video, but looks for no rival: see {@link PoseTracker}.
     *
     * @param nearConfidence what the expected pose reaches if the scope has moved as expected
     */
    Match follow(Picture raw, Pose expected, double nearConfidence) {
        return judged(raw, Standard.KEEPING, search -> search.nearest(expected, nearConfidence));
    }

    /** From where a track led a while ago. Since then the scope has mostly moved along its own axis. */
    Match catchUp(Picture raw, Pose expected) {
        return judged(raw, Standard.FINDING, search -> search.inLineWith(expected));
    }

    /** The distance along the optical axis to the wall around an opening that is outlined in a matched frame. */
    public Estimate depthMm(Match.Found match, List<RawPoint> rim) throws UnusableInput {
        return RimDepth.of(wall, match, rim.stream().map(sampler::ray).toList());
    }

    private Match judged(Picture raw, Standard standard, Function<PoseSearch, List<Alignment>> finalists) {
        return sampler.sample(raw)
                .filter(Verifier::hasDetail)
                .map(frame -> finalists.apply(new PoseSearch(wall, frame)))
                .map(found -> found.isEmpty() ? Match.None.NOT_IN_AIRWAY : verifier.judge(found, standard))
                .orElse(Match.None.FEATURELESS);
    }
}
