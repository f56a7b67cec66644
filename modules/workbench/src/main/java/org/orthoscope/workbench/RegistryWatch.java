package org.orthoscope.workbench;

import java.awt.KeyboardFocusManager;
import org.openide.util.RequestProcessor;
import org.orthoscope.registry.Registry;

/** Keeps something in step with the registry, which commands may also change from outside the desktop. */
public final class RegistryWatch {
    private static final RequestProcessor THREAD = new RequestProcessor("Registry watch", 1, false);

    private RegistryWatch() {}

    /**
     * Runs a reader off the event thread: now, after each change made in the desktop, and whenever the user comes back
     * to the desktop. The watch lasts as long as the application.
     *
     * @return asks for one more run
     */
    public static Runnable start(Runnable reader) {
        RequestProcessor.Task task = THREAD.create(reader);
        Runnable request = () -> task.schedule(0);
        Registry.getDefault().addListener(request);
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addPropertyChangeListener("activeWindow", event -> {
            if (event.getNewValue() != null) {
                request.run();
            }
        });
        request.run();
        return request;
    }
}
