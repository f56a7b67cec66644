package org.orthoscope.procedure.filing;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Intake;

/** Tells what has become of a filing. */
public final class Receipt {
    private static final long POLL_MILLIS = 100;

    private final CompletableFuture<Intake.Filed> filed = new CompletableFuture<>();
    private final CompletableFuture<Optional<String>> tried = new CompletableFuture<>();

    Receipt() {}

    /** The listener hears, on any thread, when it is in the registry, however long that takes. */
    public void whenFiled(Consumer<Intake.Filed> listener) {
        filed.minimalCompletionStage().thenAccept(listener);
    }

    /** The listener hears, on any thread, if the first try fails. The filing then waits for the next. */
    public void whenHeldUp(Consumer<String> listener) {
        tried.minimalCompletionStage().thenAccept(problem -> problem.ifPresent(listener));
    }

    /** Waits for the first try, and refuses if that failed. Neither that nor a cancellation takes the filing back. */
    public Intake.Filed await(Progress progress) throws UnusableInput {
        while (!tried.isDone()) {
            progress.step("Waiting for the registry", 0);
            tried.copy()
                    .completeOnTimeout(Optional.empty(), POLL_MILLIS, TimeUnit.MILLISECONDS)
                    .join();
        }
        if (!filed.isDone()) {
            throw new UnusableInput(tried.join().orElseThrow());
        }
        return filed.join();
    }

    void succeed(Intake.Filed where) {
        filed.complete(where);
        tried.complete(Optional.empty());
    }

    void holdUp(String problem) {
        tried.complete(Optional.of(problem));
    }
}
