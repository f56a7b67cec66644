package org.orthoscope.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

class DeinterlacerTest {
    @Test
    void removesTheCombOfMovementAndKeepsStillDetail() {
        var deinterlacer = new Deinterlacer();
        deinterlacer.apply(fields(2, 2));

        int[] pixels = deinterlacer.apply(fields(4, 6)).pixels();

        for (int y = 0; y < 6; y++) {
            assertThat(Arrays.copyOfRange(pixels, 10 * y, 10 * y + 10))
                    .containsExactly(y % 2 * 0x404040, 0, 0, 0, 0xFFFFFF, 0, 0, 0, 0, 0);
        }
    }

    /** A moving bar, which each field catches at another place, beside still stripes one row high. */
    private static Picture fields(int evenBar, int oddBar) {
        var picture = new Picture(new FrameSize(10, 6));
        for (int y = 0; y < 6; y++) {
            picture.pixels()[10 * y] = y % 2 * 0x404040;
            picture.pixels()[10 * y + (y % 2 == 0 ? evenBar : oddBar)] = 0xFFFFFF;
        }
        return picture;
    }
}
