package org.orthoscope.optics.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Verdict;

class StopCheckTest {
    private static final FrameSize SIZE = new FrameSize(640, 480);
    private static final IntBinaryOperator LIT = (x, y) -> 120;

    private final StopCheck check = new StopCheck(withField(Region.around(IntStream.range(0, 90)
            .mapToObj(i -> new RawPoint(320 + 220 * Math.cos(i * Math.PI / 45), 240 + 220 * Math.sin(i * Math.PI / 45)))
            .toList())));

    @ParameterizedTest
    @CsvSource({
        "0, 220, false",
        "2, 218, false",
        "10, 220, true",
        "60, 220, true",
        "0, 228, true",
        "0, 211, true",
        "0, 150, true",
        "0, 500, true"
    })
    void noticesAShiftOrAnotherSize(int shift, int radius, boolean moved) {
        assertThat(check.hasMoved(frame(shift, radius, LIT))).isEqualTo(moved);
    }

    @Test
    void darkTissueIsNoAlarm() {
        assertThat(check.hasMoved(frame(0, 220, (x, y) -> 16))).isFalse();
        assertThat(check.hasMoved(frame(0, 220, (x, y) -> Math.max(16, 200 - (int) Math.hypot(x - 320, y - 240)))))
                .isFalse();
    }

    @Test
    void noticesAStopWhereTheCalibrationHadNone() {
        var full = new StopCheck(withField(Region.of(SIZE)));
        assertThat(full.hasMoved(frame(0, 500, LIT))).isFalse();
        assertThat(full.hasMoved(frame(0, 240, LIT))).isTrue();
    }

    private static Calibration withField(Region field) {
        return new Calibration(
                SIZE, Lens.NONE, field, field, Optional.empty(), Verdict.PASS, List.of(), Optional.empty());
    }

    /** Red tissue in a round stop, with a block of the processor's text beside it. */
    private static Picture frame(int shift, int radius, IntBinaryOperator tissue) {
        var random = new Random(2);
        var frame = new Picture(SIZE);
        Arrays.setAll(frame.pixels(), i -> {
            int x = i % 640;
            int y = i / 640;
            int surround = x < 99 && y > 200 && y < 280 ? 230 : 16;
            int red = Math.hypot(x - 320 - shift, y - 240) < radius ? tissue.applyAsInt(x, y) : surround;
            return (red + random.nextInt(5)) << 16;
        });
        return frame;
    }
}
