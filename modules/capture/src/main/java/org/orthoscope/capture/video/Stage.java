package org.orthoscope.capture.video;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;

/** A thread that does one step at a time, while the one thread that uses it does something else. */
final class Stage<T> implements AutoCloseable {
    private final ExecutorService thread;
    private @Nullable CompletableFuture<T> running;

    @FunctionalInterface
    interface Step<T> {
        T run() throws UnusableInput;
    }

    Stage(String name) {
        thread = Executors.newSingleThreadExecutor(task -> new Thread(task, name));
    }

    /** The step before must have been finished. */
    void start(Step<T> step) {
        running = CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return step.run();
                    } catch (UnusableInput e) {
                        throw new CompletionException(e);
                    }
                },
                thread);
    }

    /** Waits for the step that was started last, if there is one, and throws what it threw. */
    Optional<T> finish() throws UnusableInput {
        try {
            return Optional.ofNullable(running).map(CompletableFuture::join);
        } catch (CompletionException e) {
            if (e.getCause() instanceof UnusableInput refusal) {
                throw refusal;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
    }

    /** Waits too, since the step may be using native memory that is freed next. */
    @Override
    public void close() {
        thread.shutdown();
        if (running != null) {
            running.handle((result, fault) -> true).join();
        }
    }
}
