package org.orthoscope.workbench;

import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Lets one feature send the user on to another's window without depending on it. */
public final class Windows {
    /** The preferred ID of the window that shows the selected scope's video. */
    public static final String LIVE = "LiveWindow";

    private Windows() {}

    /** Brings a window to the front, if a module provides it. */
    public static void show(String id) {
        TopComponent window = WindowManager.getDefault().findTopComponent(id);
        if (window != null) {
            window.open();
            window.requestActive();
        }
    }
}
