package org.orthoscope.calibration.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.orthoscope.calibration.View;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.registry.CaptureMode;

class TargetViewsTest {
    private static final View SMALL = View.of("small", new Picture(new FrameSize(4, 3)));
    private static final View LARGE = View.of("large", new Picture(new FrameSize(8, 6)));

    @Test
    void viewsKeepTheModeThatTheyWereTakenIn() {
        TargetViews views = TargetViews.NONE.plus("Near", List.of(SMALL)).plus("near", List.of(SMALL));

        assertThat(views.count()).isEqualTo(2);
        assertThat(views.mode().matches(new CaptureMode(SMALL.picture().size(), "Near")))
                .isTrue();
    }

    @Test
    void viewsOfTwoModesOrSizesAreNeverCalibratedTogether() {
        TargetViews views = TargetViews.NONE.plus("Near", List.of(SMALL, SMALL));

        assertThat(views.plus("Far", List.of(SMALL)).count()).isOne();
        assertThat(views.plus("Near", List.of(LARGE)).views()).containsExactly(LARGE);
        assertThat(views.in("Far").count()).isZero();
    }
}
