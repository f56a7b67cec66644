package org.orthoscope.measurement.lumen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.orthoscope.measurement.Mark;
import org.orthoscope.optics.RawPoint;

/** What the tests ask of findings. */
public final class Rims {
    private Rims() {}

    public static Mark sure(Finding finding) {
        assertThat(finding).isInstanceOf(Finding.Sure.class);
        return finding.proposal().orElseThrow().outline();
    }

    static Doubt doubt(Finding finding) {
        assertThat(finding).isInstanceOf(Finding.Unsure.class);
        return ((Finding.Unsure) finding).doubt();
    }

    static double dice(Mark outline, List<RawPoint> truth) {
        Polygon one = polygon(outline.points());
        Polygon other = polygon(truth);
        return 2 * one.intersection(other).getArea() / (one.getArea() + other.getArea());
    }

    private static Polygon polygon(List<RawPoint> points) {
        var corners = new Coordinate[points.size() + 1];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = new Coordinate(
                    points.get(i % points.size()).x(),
                    points.get(i % points.size()).y());
        }
        return new GeometryFactory().createPolygon(corners);
    }
}
