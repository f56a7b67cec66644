package org.orthoscope.measurement.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.orthoscope.measurement.Mark;
import org.orthoscope.optics.RawPoint;

class HandlesTest {
    private static final Mark CURVE = new Mark(
            Mark.Kind.OUTLINE,
            IntStream.range(0, 32).mapToObj(i -> new RawPoint(0, i)).toList(),
            1);

    @Test
    void aCurveFollowsItsHandleOnBothSidesUnlessItIsMovedAlone() {
        assertThat(movedIndices(false)).containsExactly(0, 1, 2, 3, 29, 30, 31);
        assertThat(movedIndices(true)).containsExactly(0);
    }

    @Test
    void aMarkNeverGetsMoreOrFewerPointsThanItsKindAllows() {
        var line = new Mark(Mark.Kind.DISTANCE, CURVE.points().subList(0, 2), 1);
        var point = new RawPoint(7, 7);

        assertThat(Handles.withOneMore(line, 0, point)).isEqualTo(line);
        assertThat(Handles.without(line, 0)).isEmpty();
        assertThat(Handles.without(Handles.withOneMore(CURVE, 4, point), 5)).contains(CURVE);
    }

    private static List<Integer> movedIndices(boolean alone) {
        Mark moved = Handles.moved(CURVE, 0, new RawPoint(10, 0), alone);
        assertThat(moved.points().get(0)).isEqualTo(new RawPoint(10, 0));
        return IntStream.range(0, 32)
                .filter(i -> moved.points().get(i).x() > 0)
                .boxed()
                .toList();
    }
}
