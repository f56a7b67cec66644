package org.orthoscope.sweep.video;

import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.sweep.Coaching;
import org.orthoscope.sweep.SweepOutcome;

/** What a run needs of the method. */
interface Solver {
    Coaching add(Picture raw, double seconds) throws UnusableInput;

    SweepOutcome finish(Progress progress) throws UnusableInput;
}
