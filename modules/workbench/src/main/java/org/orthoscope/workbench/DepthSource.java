package org.orthoscope.workbench;

import java.util.List;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.registry.Snapshot;

/** Knows how far away things in a snapshot are. The Measure window offers each one in {@code Lookup} as a scale. */
public interface DepthSource {
    /** Completes "Take it from …", such as "the CT". */
    String name();

    /**
     * The distance of an outline's plane from the projection centre, along the optical axis. Not for the event thread.
     *
     * @param rim the outline of the lumen; empty if there is none yet
     * @throws UnusableInput if it cannot tell, with the reason
     */
    Estimate depthMm(Snapshot snapshot, List<RawPoint> rim, Progress progress) throws UnusableInput;
}
