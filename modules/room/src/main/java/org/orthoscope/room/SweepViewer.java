package org.orthoscope.room;

import java.util.Optional;
import org.openide.util.Lookup;
import org.orthoscope.registry.Measurement;

/** Opens a saved sweep, if that feature is installed. It is found in {@code Lookup}. For the event thread. */
public interface SweepViewer {
    static Optional<SweepViewer> find() {
        return Optional.ofNullable(Lookup.getDefault().lookup(SweepViewer.class));
    }

    void openSweep(Measurement saved);
}
