package org.orthoscope.procedure.frames;

import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.video.VideoCorrection;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;

/** The tables that correct one video file. For a rigid telescope they follow its field stop. */
public final class VideoTables implements VideoCorrection.Tables {
    /** Gives the stored calibration for frames of a size, or refuses the size. */
    @FunctionalInterface
    public interface Calibrations {
        Calibration forFrames(FrameSize size) throws UnusableInput;
    }

    private final Calibrations calibrations;
    private final boolean follows;
    private Optional<StopFollower> follower = Optional.empty();
    private Optional<Coupling> coupling = Optional.empty();
    private int framesLost;

    public VideoTables(Calibrations calibrations, boolean follows) {
        this.calibrations = calibrations;
        this.follows = follows;
    }

    @Override
    public LookupTable forFrames(FrameSize size) throws UnusableInput {
        Calibration stored = calibrations.forFrames(size);
        follower = follows ? Optional.of(new StopFollower(stored)) : Optional.empty();
        return LookupTable.of(stored);
    }

    @Override
    public LookupTable forFrame(Picture raw, LookupTable last) {
        if (follower.isEmpty()) {
            return last;
        }
        StopFollower.Followed followed = follower.get().next(raw);
        framesLost += followed.isLost() ? 1 : 0;
        if (followed.correction().coupling().equals(coupling)) {
            return last;
        }
        coupling = followed.correction().coupling();
        return LookupTable.of(followed.correction().calibration());
    }

    /** How many frames showed no stop to follow, and were corrected as the one before. */
    public int framesLost() {
        return framesLost;
    }
}
