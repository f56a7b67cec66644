package org.orthoscope.measurement.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.geom.Point2D;
import org.junit.jupiter.api.Test;
import org.orthoscope.optics.FrameSize;

class ViewportTest {
    private static final Dimension CANVAS = new Dimension(600, 500);

    @Test
    void zoomingKeepsThePlaceUnderTheMouseAndBothDirectionsAgree() {
        var viewport = new Viewport(new FrameSize(1280, 960));
        var mouse = new Point(150, 300);
        Point2D before = viewport.toPicture(mouse, CANVAS);

        viewport.zoom(3, mouse, CANVAS);

        assertThat(viewport.scale(CANVAS)).isEqualTo(3 * 600 / 1280.0);
        assertThat(viewport.toPicture(mouse, CANVAS).distance(before)).isLessThan(1e-9);
        assertThat(viewport.toScreen(CANVAS).transform(before, null).distance(mouse))
                .isLessThan(1e-9);
    }
}
