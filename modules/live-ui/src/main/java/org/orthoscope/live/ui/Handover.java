package org.orthoscope.live.ui;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Passes views to the event thread by triple buffering: one set of sheets is on screen, one waits, and one is drawn on.
 * So neither thread waits for the other, the newest view wins, and no picture changes while it is painted.
 */
final class Handover {
    private final Executor eventThread;
    private final Consumer<LiveView> screen;
    private Sheets shown = new Sheets();
    private Sheets between = new Sheets();
    private Sheets drawnOn = new Sheets();
    private @Nullable LiveView waiting;

    /** Held while drawing. An old subscription's last delivery may overlap a new one's first. */
    private final Object drawing = new Object();

    Handover(Executor eventThread, Consumer<LiveView> screen) {
        this.eventThread = eventThread;
        this.screen = screen;
    }

    void draw(Function<Sheets, LiveView> artist) {
        synchronized (drawing) {
            if (publish(artist.apply(drawnOn))) {
                eventThread.execute(() -> screen.accept(take()));
            }
        }
    }

    /** Returns whether the event thread has yet to be told. */
    private synchronized boolean publish(LiveView view) {
        boolean first = waiting == null;
        waiting = view;
        Sheets free = between;
        between = drawnOn;
        drawnOn = free;
        return first;
    }

    private synchronized LiveView take() {
        LiveView view = Objects.requireNonNull(waiting);
        waiting = null;
        Sheets free = shown;
        shown = between;
        between = free;
        return view;
    }
}
