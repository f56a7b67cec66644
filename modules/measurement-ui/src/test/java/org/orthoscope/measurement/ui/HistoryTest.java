package org.orthoscope.measurement.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HistoryTest {
    private final History<Integer> history = new History<>(0);

    @Test
    void oneGestureIsUndoneAndRedoneAsOne() {
        history.change(1, "click");
        history.change(2, "drag");
        history.change(3, "drag");

        history.undo();
        assertThat(history.present()).isEqualTo(1);
        history.redo();
        assertThat(history.present()).isEqualTo(3);
    }

    @Test
    void aChangeAfterAnUndoIsAStepOfItsOwnAndEndsTheRedo() {
        history.change(1, "typing");
        history.undo();
        history.change(2, "typing");

        assertThat(history.canRedo()).isFalse();
        history.undo();
        assertThat(history.present()).isZero();
        assertThat(history.canUndo()).isFalse();
    }
}
