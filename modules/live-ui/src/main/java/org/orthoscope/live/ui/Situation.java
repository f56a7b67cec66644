package org.orthoscope.live.ui;

import java.time.Instant;
import java.util.Optional;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.SelectedScope;

/** The station's state at the moment at which a frame is shown. */
record Situation(Optional<Scope> scope, boolean registryOutOfReach, Instant now) {
    static Situation present() {
        SelectedScope selection = SelectedScope.getDefault();
        return new Situation(selection.get(), selection.registryProblem().isPresent(), Instant.now());
    }
}
