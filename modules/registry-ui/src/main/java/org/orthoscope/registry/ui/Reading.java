package org.orthoscope.registry.ui;

import java.awt.EventQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javax.swing.JTextArea;
import org.openide.util.RequestProcessor;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.workbench.Jobs;
import org.orthoscope.workbench.Tone;

/**
 * Fills a pane from the registry, off the event thread. Only the latest request's answer is shown, and a request that
 * has been overtaken stops at its next step.
 */
final class Reading {
    private static final RequestProcessor THREADS = new RequestProcessor("Registry views", 2, false);

    private final AtomicInteger latest = new AtomicInteger();
    private final JTextArea notice;

    /** @param notice says why, if the registry cannot be read */
    Reading(JTextArea notice) {
        this.notice = notice;
    }

    <T> void start(Jobs.Job<T> job, Consumer<? super T> show) {
        int request = latest.incrementAndGet();
        Progress whileWanted = (activity, fraction) -> {
            if (latest.get() != request) {
                throw new CancellationException();
            }
        };
        THREADS.execute(() -> {
            try {
                whileWanted.step("Reading", 0);
                T result = job.run(whileWanted);
                answer(request, () -> {
                    Panes.say(notice, Tone.NEUTRAL, "");
                    show.accept(result);
                });
            } catch (UnusableInput refusal) {
                answer(request, () -> Panes.say(notice, Tone.FAIL, String.valueOf(refusal.getMessage())));
            } catch (CancellationException overtaken) {
                // The later request will answer.
            }
        });
    }

    private void answer(int request, Runnable answer) {
        EventQueue.invokeLater(() -> {
            if (latest.get() == request) {
                answer.run();
            }
        });
    }
}
