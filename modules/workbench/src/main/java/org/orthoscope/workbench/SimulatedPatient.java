package org.orthoscope.workbench;

import java.nio.file.Path;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Source;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.registry.Scope;

/** A phantom that comes as both a CT and a video. The Guidance window offers each one in {@code Lookup}. */
public interface SimulatedPatient {
    /**
     * All that a rehearsal needs.
     *
     * @param scope calibrated for the video
     * @param start about where the video begins
     * @param targetMm something in the CT that is worth being guided to
     */
    record Visit(Scope scope, Source video, Path ctFolder, Pose start, Vector3 targetMm) {}

    /** Not for the event thread. */
    Visit prepare(Progress progress) throws UnusableInput;
}
