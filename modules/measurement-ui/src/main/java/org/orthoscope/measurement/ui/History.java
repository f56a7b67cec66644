package org.orthoscope.measurement.ui;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Undo and redo for an immutable value. */
final class History<T> {
    private final Deque<T> past = new ArrayDeque<>();
    private final Deque<T> future = new ArrayDeque<>();
    private T present;
    private @Nullable Object gesture;

    History(T first) {
        present = first;
    }

    T present() {
        return present;
    }

    /** Changes that follow one another with the same gesture, such as one drag, are undone as one. */
    void change(T next, Object by) {
        if (next.equals(present)) {
            return;
        }
        if (!by.equals(gesture)) {
            past.push(present);
        }
        present = next;
        gesture = by;
        future.clear();
    }

    boolean canUndo() {
        return !past.isEmpty();
    }

    boolean canRedo() {
        return !future.isEmpty();
    }

    void undo() {
        move(past, future);
    }

    void redo() {
        move(future, past);
    }

    private void move(Deque<T> from, Deque<T> to) {
        if (!from.isEmpty()) {
            to.push(present);
            present = from.pop();
            gesture = null;
        }
    }
}
