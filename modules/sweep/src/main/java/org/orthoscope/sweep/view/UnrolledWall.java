package org.orthoscope.sweep.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.sweep.CrossSection;
import org.orthoscope.sweep.SweptAirway;

/**
 * The wall's own colours, laid flat: along the airway from left to right, and around it from top to bottom. Each patch
 * comes from the frame that saw it largest, with the lamp's fall-off evened out. Black is what no frame showed.
 */
public final class UnrolledWall {
    private static final FrameSize SIZE = new FrameSize(360, 5 * CrossSection.CORNERS);

    /** The mean of red, green and blue that the surroundings of each corner are brought to. */
    private static final double LEVEL = 140;

    /** Where it is darker than this, there is only noise to brighten. */
    private static final double DARKEST = 30;

    /** Where a corner lies in a frame, and how much to brighten it there. */
    private record Sighting(RawPoint at, double gain) {}

    /** The wall between four corners, in one frame. The last two are on the farther section. */
    private record Patch(Picture raw, List<Sighting> corners) {
        double area() {
            RawPoint a = corners.get(0).at();
            RawPoint b = corners.get(1).at();
            RawPoint c = corners.get(2).at();
            RawPoint d = corners.get(3).at();
            return Math.abs((d.x() - a.x()) * (c.y() - b.y()) - (d.y() - a.y()) * (c.x() - b.x()));
        }

        int colour(double along, double around) {
            double x = 0;
            double y = 0;
            double gain = 0;
            for (int i = 0; i < corners.size(); i++) {
                double weight = (i % 2 == 0 ? 1 - around : around) * (i < 2 ? 1 - along : along);
                x += weight * corners.get(i).at().x();
                y += weight * corners.get(i).at().y();
                gain += weight * corners.get(i).gain();
            }
            int rgb = pixel(raw, x, y);
            int brightened = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                brightened |= Math.max(1, Math.min(255, (int) (gain * ((rgb >> shift) & 255)))) << shift;
            }
            return brightened;
        }
    }

    private UnrolledWall() {}

    public static Picture of(SweptAirway airway, List<WallView> views) {
        List<CrossSection> sections = airway.sections();
        var wall = new Picture(SIZE);
        double first = sections.get(0).along();
        double step = (sections.get(sections.size() - 1).along() - first) / SIZE.width();
        int rows = SIZE.height() / CrossSection.CORNERS;
        List<List<Optional<Sighting>>> near = sightings(views, 0);
        int x = 0;
        for (int i = 1; i < sections.size(); i++) {
            List<List<Optional<Sighting>>> far = sightings(views, i);
            List<Optional<Patch>> patches = new ArrayList<>();
            for (int corner = 0; corner < CrossSection.CORNERS; corner++) {
                patches.add(largest(views, near, far, corner));
            }
            double from = sections.get(i - 1).along();
            for (;
                    x < SIZE.width()
                            && first + (x + 0.5) * step < sections.get(i).along();
                    x++) {
                double along =
                        (first + (x + 0.5) * step - from) / (sections.get(i).along() - from);
                for (int y = 0; y < SIZE.height(); y++) {
                    double around = (y % rows + 0.5) / rows;
                    wall.pixels()[y * SIZE.width() + x] = patches.get(y / rows)
                            .map(patch -> patch.colour(along, around))
                            .orElse(0);
                }
            }
            near = far;
        }
        return wall;
    }

    private static Optional<Patch> largest(
            List<WallView> views, List<List<Optional<Sighting>>> near, List<List<Optional<Sighting>>> far, int corner) {
        int next = (corner + 1) % CrossSection.CORNERS;
        return IntStream.range(0, views.size())
                .mapToObj(i -> new Patch(
                        views.get(i).frame().raw(),
                        Stream.of(
                                        near.get(i).get(corner),
                                        near.get(i).get(next),
                                        far.get(i).get(corner),
                                        far.get(i).get(next))
                                .filter(Optional::isPresent)
                                .map(Optional::orElseThrow)
                                .toList()))
                .filter(patch -> patch.corners().size() == 4)
                .max(Comparator.comparingDouble(Patch::area));
    }

    private static List<List<Optional<Sighting>>> sightings(List<WallView> views, int section) {
        return views.parallelStream()
                .map(view -> view.corners(section).stream()
                        .map(corner -> corner.map(at -> new Sighting(
                                at,
                                LEVEL
                                        / Math.max(
                                                DARKEST, brightness(view.frame().raw(), at)))))
                        .toList())
                .toList();
    }

    /** Black around the field stop does not count. */
    private static double brightness(Picture raw, RawPoint at) {
        double stride = raw.size().height() / 60.0;
        double sum = 0;
        int count = 0;
        for (int row = -2; row <= 2; row++) {
            for (int column = -2; column <= 2; column++) {
                int rgb = pixel(raw, at.x() + column * stride, at.y() + row * stride);
                double level = (((rgb >> 16) & 255) + ((rgb >> 8) & 255) + (rgb & 255)) / 3.0;
                if (level > DARKEST / 2) {
                    sum += level;
                    count++;
                }
            }
        }
        return sum / Math.max(1, count);
    }

    private static int pixel(Picture raw, double x, double y) {
        FrameSize size = raw.size();
        return raw.pixels()[
                Math.max(0, Math.min(size.height() - 1, (int) (y + 0.5))) * size.width()
                        + Math.max(0, Math.min(size.width() - 1, (int) (x + 0.5)))];
    }
}
