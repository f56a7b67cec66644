package org.orthoscope.workbench;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.awt.StatusDisplayer;
import org.openide.util.RequestProcessor;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;

/** Runs slow work off the event thread, with a progress bar and a cancel button in the status line. */
public final class Jobs {
    private static final RequestProcessor THREADS = new RequestProcessor("Jobs", 4, false);
    private static final int STEPS = 1000;

    /** Slow work. It is never interrupted: a cancelled job ends at its next step. */
    @FunctionalInterface
    public interface Job<T> {
        T run(Progress progress) throws UnusableInput;
    }

    /** Work that writes a file. */
    @FunctionalInterface
    public interface Writing {
        void run() throws UnusableInput;
    }

    private Jobs() {}

    /** Starts a job that writes a file, and says in the status line when it is there. */
    public static void write(String title, Path file, Writing writing) {
        Job<Path> job = progress -> {
            writing.run();
            return file;
        };
        run(title, job, written -> StatusDisplayer.getDefault().setStatusText("Saved " + written));
    }

    /** As {@link #run(String, Job, Consumer, Runnable)}, with nothing to do afterwards. */
    public static <T> void run(String title, Job<T> job, Consumer<? super T> onResult) {
        run(title, job, onResult, () -> {});
    }

    /**
     * Starts a job. If it refuses its input, the user sees why.
     *
     * @param title such as "Calibrating"
     * @param onResult runs on the event thread if the job reaches its end
     * @param afterwards runs on the event thread after that, however the job ended
     */
    public static <T> void run(String title, Job<T> job, Consumer<? super T> onResult, Runnable afterwards) {
        var cancelled = new AtomicBoolean();
        ProgressHandle handle = ProgressHandle.createHandle(title, () -> {
            cancelled.set(true);
            return true;
        });
        handle.start(STEPS);
        var reached = new AtomicInteger();
        Progress progress = (activity, fraction) -> {
            if (cancelled.get()) {
                throw new CancellationException();
            }
            // The platform logs a complaint about a bar that goes backwards or past its end.
            handle.progress(activity, reached.accumulateAndGet((int) (STEPS * Math.min(1, fraction)), Math::max));
        };
        THREADS.execute(() -> {
            try {
                T result = job.run(progress);
                EventQueue.invokeLater(() -> onResult.accept(result));
            } catch (UnusableInput refusal) {
                Messages.show(title, String.valueOf(refusal.getMessage()));
            } catch (CancellationException expected) {
                // The user asked for this, and needs no message.
            } finally {
                handle.finish();
                EventQueue.invokeLater(afterwards);
            }
        });
    }
}
