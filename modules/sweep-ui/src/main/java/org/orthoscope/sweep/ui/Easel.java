package org.orthoscope.sweep.ui;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;
import org.orthoscope.workbench.NewestOnEventThread;

/** Makes pictures off the event thread, and shows them on it. One that is overtaken before its turn is never made. */
final class Easel<T> {
    private static final RequestProcessor THREAD = new RequestProcessor("Sweep pictures", 1, false);

    private final AtomicReference<@Nullable Supplier<T>> waiting = new AtomicReference<>();
    private final Consumer<T> screen;

    Easel(Consumer<T> screen) {
        this.screen = new NewestOnEventThread<>(screen);
    }

    void draw(Supplier<T> drawing) {
        waiting.set(drawing);
        THREAD.execute(() ->
                Optional.ofNullable(waiting.getAndSet(null)).map(Supplier::get).ifPresent(screen));
    }
}
