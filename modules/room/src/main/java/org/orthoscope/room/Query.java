package org.orthoscope.room;

import java.awt.EventQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.openide.util.RequestProcessor;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.workbench.Jobs;

/** Reads the registry for a pane, quietly. Only the newest question is answered, so no pane shows another patient. */
public final class Query<T> {
    private static final RequestProcessor THREAD = new RequestProcessor("Procedure queries", 1, false);

    private final AtomicLong newest = new AtomicLong();
    private final Consumer<T> onAnswer;
    private final Consumer<String> onProblem;

    /** Both run on the event thread. */
    public Query(Consumer<T> onAnswer, Consumer<String> onProblem) {
        this.onAnswer = onAnswer;
        this.onProblem = onProblem;
    }

    public void ask(Jobs.Job<T> question) {
        long number = newest.incrementAndGet();
        THREAD.execute(() -> {
            if (number == newest.get()) {
                Runnable reply = answer(question);
                EventQueue.invokeLater(() -> {
                    if (number == newest.get()) {
                        reply.run();
                    }
                });
            }
        });
    }

    /** No answer that is under way will be given. */
    public void withdraw() {
        newest.incrementAndGet();
    }

    private Runnable answer(Jobs.Job<T> question) {
        try {
            T answer = question.run(Progress.NONE);
            return () -> onAnswer.accept(answer);
        } catch (UnusableInput refusal) {
            return () -> onProblem.accept(String.valueOf(refusal.getMessage()));
        }
    }
}
