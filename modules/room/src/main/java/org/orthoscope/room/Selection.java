package org.orthoscope.room;

import org.orthoscope.procedure.frames.Setup;
import org.orthoscope.workbench.SelectedScope;

/** What is selected at this station. */
public final class Selection {
    private Selection() {}

    /** As it stands now. Any thread may ask. */
    public static Setup present() {
        SelectedScope selection = SelectedScope.getDefault();
        return new Setup(
                selection.get(),
                selection.modeName(),
                selection.registryProblem().isPresent());
    }
}
