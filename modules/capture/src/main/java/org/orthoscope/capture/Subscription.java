package org.orthoscope.capture;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One listener's hold on a {@link Feed}. */
public final class Subscription implements AutoCloseable {
    private final Consumer<Signal> listener;
    private final Supplier<Signal> newest;
    private final Consumer<Subscription> onClose;

    /** One waiting delivery is enough, since it fetches the signal only when its turn comes. */
    private final ExecutorService deliveries = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(1),
            Daemons.named("Feed listener"),
            new ThreadPoolExecutor.DiscardPolicy());

    Subscription(Consumer<Signal> listener, Supplier<Signal> newest, Consumer<Subscription> onClose) {
        this.listener = listener;
        this.newest = newest;
        this.onClose = onClose;
    }

    /** Delivers the newest signal once more, for a listener that would now make something else of it. */
    public void repeat() {
        deliveries.execute(() -> {
            if (!deliveries.isShutdown()) {
                listener.accept(newest.get());
            }
        });
    }

    /** Does not wait for a delivery that is under way. */
    @Override
    public void close() {
        deliveries.shutdown();
        onClose.accept(this);
    }
}
