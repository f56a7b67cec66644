package org.orthoscope.capture;

import java.util.concurrent.ThreadFactory;

/** Threads that do not keep the process alive, since a driver may hold one for ever. */
final class Daemons {
    private Daemons() {}

    static ThreadFactory named(String name) {
        return task -> {
            var thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
