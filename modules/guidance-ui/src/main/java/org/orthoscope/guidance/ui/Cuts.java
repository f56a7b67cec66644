package org.orthoscope.guidance.ui;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.guidance.airway.CrossSection;
import org.orthoscope.guidance.view.Cut;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.Overlay;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.Tone;

/** Draws the flat views of a situation: the three slices, the cross-section and the slab. Not for the event thread. */
final class Cuts {
    private static final FrameSize WIDE = new FrameSize(400, 210);
    private static final FrameSize SQUARE = new FrameSize(200, 200);
    private static final double SLICE_PIXEL_MM = 0.6;
    private static final double SECTION_PIXEL_MM = 0.22;
    private static final double SLAB_PIXEL_MM = 0.5;
    private static final int SLAB_MM = 10;

    /** Farther than this from the centre line, the tip is in a part of the airway that has none. */
    private static final double ON_THE_LINE_MM = 14;

    /** A scene, and the plane that turns a click on it into a point. */
    record Drawn(Cut cut, Scene scene) {}

    private final Situation situation;
    private final CtVolume volume;

    Cuts(Situation situation) {
        this.situation = situation;
        volume = situation.anatomy().wall().volume();
    }

    Drawn slice(Cut.Standard standard) {
        Pose atTip = standard.through(situation.tip().positionMm());
        double pagedMm = situation.pagedMm().dot(atTip.forward());
        var cut =
                new Cut(atTip.moved(new Vector3(0, 0, pagedMm), Vector3.ZERO), WIDE, SLICE_PIXEL_MM / situation.zoom());
        String detail =
                Math.abs(pagedMm) < 0.1 ? "" : String.format(Locale.ROOT, "%.0f mm off the tip", Math.abs(pagedMm));
        return new Drawn(
                cut, Scene.of(cut.slice(volume, situation.greys()), title(standard.name(), detail), marks(cut)));
    }

    Drawn slab() {
        var cut = new Cut(Cut.Standard.CORONAL.through(situation.tip().positionMm()), SQUARE, SLAB_PIXEL_MM);
        return new Drawn(
                cut,
                Scene.of(
                        cut.slab(volume, situation.greys(), SLAB_MM),
                        title("SLAB", SLAB_MM + " mm, minimum"),
                        marks(cut)));
    }

    /** At right angles to the centre line, and turned like the video. */
    Drawn section() {
        Pose tip = situation.tip();
        Optional<Pose> station =
                situation.anatomy().stationNear(tip.positionMm()).filter(it -> it.millimetresTo(tip) < ON_THE_LINE_MM);
        Pose plane = station.map(it -> Math.abs(it.forward().dot(tip.up())) < 0.95
                        ? new Pose(it.positionMm(), it.forward(), tip.up())
                        : it)
                .orElse(tip);
        var cut = new Cut(plane, SQUARE, SECTION_PIXEL_MM);
        Optional<CrossSection> section =
                station.flatMap(it -> CrossSection.at(situation.anatomy().wall(), it));
        Overlay outline = (graphics, pixel) -> {
            var pen = new Pen(graphics, pixel, SQUARE);
            section.ifPresent(it -> {
                var path = Pen.through(it.outlineMm().stream().map(cut::project).toList());
                path.closePath();
                pen.draw(path, Pen.ROUTE, false);
            });
            pen.dot(cut.project(tip.positionMm()), 3.5, tipColour());
        };
        String area = section.map(it -> it.areaMm2().format(" mm²")).orElse("No closed wall");
        return new Drawn(cut, Scene.of(cut.slice(volume, situation.greys()), title("SECTION", area), outline));
    }

    private static List<Banner> title(String name, String detail) {
        return List.of(new Banner(Tone.NEUTRAL, name, detail));
    }

    private Overlay marks(Cut cut) {
        return (graphics, pixel) -> {
            var pen = new Pen(graphics, pixel, cut.size());
            situation.target().ifPresent(target -> {
                target.route()
                        .ifPresent(route -> pen.draw(
                                Pen.through(route.stations().stream()
                                        .map(station -> cut.project(station.positionMm()))
                                        .toList()),
                                Pen.ROUTE,
                                false));
                boolean inPlane = Math.abs(cut.plane().toLens(target.pointMm()).z())
                        < volume.grid().thicknessMm();
                pen.draw(pen.circle(cut.project(target.pointMm()), 8), Pen.TARGET, !inPlane);
            });
            crossHair(pen, cut);
            pen.write(side(cut.plane().right().times(-1)), 0, cut.size().height() * 0.4, Color.WHITE);
            pen.write(side(cut.plane().right()), cut.size().width(), cut.size().height() * 0.4, Color.WHITE);
            pen.write(side(cut.plane().up()), cut.size().width() * 0.4, 0, Color.WHITE);
        };
    }

    /** Solid for the real scope and dashed for the virtual one, with a short line that points where it looks. */
    private void crossHair(Pen pen, Cut cut) {
        Pose tip = situation.tip();
        Point2D at = cut.project(tip.positionMm());
        double gap = 9 * pen.pixel();
        double reach = 60 * pen.pixel();
        for (int[] way : new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
            pen.draw(
                    new Line2D.Double(
                            at.getX() + gap * way[0],
                            at.getY() + gap * way[1],
                            at.getX() + reach * way[0],
                            at.getY() + reach * way[1]),
                    tipColour(),
                    situation.fix().isEmpty());
        }
        Point2D ahead = cut.project(tip.positionMm().plus(tip.forward(), 2 * gap * cut.pixelMm()));
        pen.draw(new Line2D.Double(at, ahead), Color.WHITE, false);
    }

    private Color tipColour() {
        return (situation.fix().isPresent() ? Tone.PASS : Tone.WARN).colour();
    }

    /** The letter for the side of the patient that an axis points to. */
    private static String side(Vector3 axis) {
        if (Math.abs(axis.x()) > 0.5) {
            return axis.x() > 0 ? "L" : "R";
        }
        return Math.abs(axis.y()) > 0.5 ? (axis.y() > 0 ? "P" : "A") : (axis.z() > 0 ? "H" : "F");
    }
}
