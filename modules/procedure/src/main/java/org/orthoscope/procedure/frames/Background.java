package org.orthoscope.procedure.frames;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;

/** The answer to the newest of a series of questions, fetched on another thread. A failure is tried again after a while. */
final class Background<K, V> {
    private static final Duration RETRY_AFTER = Duration.ofSeconds(5);

    /** Waits for the registry. */
    @FunctionalInterface
    interface Fetch<K, V> {
        V of(K key) throws UnusableInput;
    }

    /** Both are absent while it is on its way. */
    record Answer<V>(Optional<V> value, Optional<String> problem) {}

    private final Fetch<K, V> fetch;
    private final Executor thread;
    private final Runnable onAnswer;
    private @Nullable K wanted;
    private Answer<V> answer = new Answer<>(Optional.empty(), Optional.empty());
    private Instant dueAt = Instant.MAX;

    Background(Fetch<K, V> fetch, Executor thread, Runnable onAnswer) {
        this.fetch = fetch;
        this.thread = thread;
        this.onAnswer = onAnswer;
    }

    /** Never gives the answer to another question. */
    synchronized Answer<V> get(K key) {
        if (!key.equals(wanted)) {
            wanted = key;
            answer = new Answer<>(Optional.empty(), Optional.empty());
            dueAt = Instant.MIN;
        }
        if (Instant.now().isAfter(dueAt)) {
            dueAt = Instant.MAX;
            thread.execute(() -> load(key));
        }
        return answer;
    }

    /** Fetches again at the next question. The old answer stands meanwhile. */
    synchronized void expire() {
        dueAt = Instant.MIN;
    }

    private void load(K key) {
        try {
            settle(key, new Answer<>(Optional.of(fetch.of(key)), Optional.empty()));
        } catch (UnusableInput e) {
            settle(key, new Answer<>(Optional.empty(), Optional.of(String.valueOf(e.getMessage()))));
        }
        onAnswer.run();
    }

    private synchronized void settle(K key, Answer<V> result) {
        if (key.equals(wanted)) {
            answer = result;
            if (result.problem().isPresent()) {
                dueAt = Instant.now().plus(RETRY_AFTER);
            }
        }
    }
}
