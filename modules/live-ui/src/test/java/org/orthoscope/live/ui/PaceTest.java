package org.orthoscope.live.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PaceTest {
    @Test
    void paceCountsARedrawnFrameOnce() {
        var pace = new Pace();
        for (int i = 0; i < 200; i++) {
            long received = i / 2 * 40_000_000L;
            pace.count(received, received + (i % 2 == 0 ? 7_000_000 : 30_000_000));
        }

        assertThat(pace.words()).isEqualTo("25 fps · delay 7 ms");
    }
}
