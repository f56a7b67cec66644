package org.orthoscope.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class RegionTest {
    private static final Region DIAMOND = Region.around(List.of(
            new RawPoint(10, 0), new RawPoint(20, 10), new RawPoint(9, 9), new RawPoint(10, 20), new RawPoint(0, 10)));

    @Test
    void isTheHullOfItsPoints() {
        assertThat(DIAMOND.corners()).hasSize(4);
        assertThat(DIAMOND.area()).isEqualTo(200);
        assertThat(DIAMOND.diameter()).isEqualTo(20);
        assertThat(DIAMOND.depthOf(DIAMOND.middle())).isCloseTo(Math.sqrt(50), within(1e-9));
    }

    @Test
    void isClippedByAnother() {
        assertThat(DIAMOND.intersect(Region.of(new FrameSize(100, 11))).area())
                .isCloseTo(200 - 9.5 * 9.5, within(1e-9));
        assertThat(DIAMOND.intersect(Region.EMPTY).contains(DIAMOND.middle())).isFalse();
    }

    @Test
    void agreesWithItsMask() {
        RegionMask mask = new RegionMask(DIAMOND, new FrameSize(16, 16));
        for (int i = 0; i < 256; i++) {
            assertThat(mask.contains(i % 16, i / 16)).isEqualTo(DIAMOND.contains(new RawPoint(i % 16, i / 16)));
        }
    }
}
