package org.orthoscope.procedure;

import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** Something of one patient's that an open procedure owns, such as a CT or a running recording. */
public interface Belonging {

    /** The patient may have left: the procedure has ended, or is in question. It must return at once. */
    default void suspend() {}

    /** Whether it shows that the procedure is going on. */
    default boolean isBusy(Instant now) {
        return false;
    }

    /** Completes once all that it has to file is in the queue, after {@link #suspend}. */
    default CompletionStage<?> settled() {
        return CompletableFuture.completedStage(true);
    }
}
