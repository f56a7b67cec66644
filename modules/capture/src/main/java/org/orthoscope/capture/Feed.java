package org.orthoscope.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.orthoscope.optics.FrameSize;

/**
 * Plays one source to any number of listeners. Any thread may call these methods, and none of them waits.
 *
 * <p>The source is open only while someone listens. Silence is reported as {@link Signal.Lost} within a second, even
 * if the driver hangs.
 */
public final class Feed {
    private final List<Subscription> subscriptions = new ArrayList<>();
    private Signal signal = new Signal.Off();
    private @Nullable Choice choice;
    private @Nullable Pump pump;
    private volatile boolean deinterlacing;

    private record Choice(Source source, FrameSize size) {}

    /** Changes the source. Each listener finishes the signal that it is busy with, and hears no more of the old one. */
    public synchronized void play(Source source, FrameSize size) {
        choice = new Choice(source, size);
        restart();
    }

    /** Drivers do not say whether a device is interlaced, so the user does. A file that says so needs no such help. */
    public void setDeinterlacing(boolean on) {
        deinterlacing = on;
    }

    /** The newest signal. */
    public synchronized Signal signal() {
        return signal;
    }

    /**
     * Gives the listener the present signal and later ones, on a thread of its own. A slow listener skips to the newest
     * and holds up nobody else.
     */
    public synchronized Subscription listen(Consumer<Signal> listener) {
        var subscription = new Subscription(listener, this::signal, this::forget);
        subscriptions.add(subscription);
        if (subscriptions.size() == 1) {
            restart();
        } else {
            subscription.repeat();
        }
        return subscription;
    }

    private synchronized void forget(Subscription subscription) {
        if (subscriptions.remove(subscription) && subscriptions.isEmpty()) {
            restart();
        }
    }

    private void restart() {
        if (pump != null) {
            pump.stop();
        }
        publish(choice == null ? new Signal.Off() : new Signal.Connecting(choice.source()));
        if (choice != null && !subscriptions.isEmpty()) {
            Pump previous = pump;
            pump = new Pump(choice.source(), choice.size(), () -> deinterlacing, this::receive);
            pump.startAfter(previous);
        }
    }

    private synchronized void receive(Pump from, Signal next) {
        if (!from.stopped()) {
            publish(next);
        }
    }

    private void publish(Signal next) {
        signal = next;
        subscriptions.forEach(Subscription::repeat);
    }
}
