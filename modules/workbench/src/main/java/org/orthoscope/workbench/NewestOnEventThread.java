package org.orthoscope.workbench;

import java.awt.EventQueue;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands values from any thread to the event thread. While that is busy, a newer value replaces the waiting one. */
public final class NewestOnEventThread<T> implements Consumer<T> {
    private final AtomicReference<@Nullable T> waiting = new AtomicReference<>();
    private final Consumer<T> receiver;

    public NewestOnEventThread(Consumer<T> receiver) {
        this.receiver = receiver;
    }

    @Override
    public void accept(T value) {
        if (waiting.getAndSet(value) == null) {
            EventQueue.invokeLater(() -> receiver.accept(Objects.requireNonNull(waiting.getAndSet(null))));
        }
    }
}
