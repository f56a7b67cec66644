package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.Progress;
import org.orthoscope.base.Table;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Mark;
import org.orthoscope.measurement.lumen.Finding;
import org.orthoscope.measurement.lumen.Rim;
import org.orthoscope.measurement.lumen.RimFinder;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.picture.Picture;

/** Gets outlines from tables or from the pictures. A command cannot show a proposal, so it takes only what is sure. */
final class Outliner {
    private static final double FARTHEST_PX = 1e6;

    private final Picture raw;
    private final Path file;
    private final Calibration calibration;
    private final Progress progress;
    private final List<String> cautions = new ArrayList<>();
    private @Nullable RimFinder finder;

    Outliner(Picture raw, Path file, Calibration calibration, Progress progress) {
        this.raw = raw;
        this.file = file;
        this.calibration = calibration;
        this.progress = progress;
    }

    static Mark read(Path file, Calibration calibration) throws UnusableInput {
        List<RawPoint> points = new ArrayList<>();
        for (Table.Row row : Table.read(file, "x", "y")) {
            points.add(new RawPoint(row.number("x", FARTHEST_PX), row.number("y", FARTHEST_PX)));
        }
        // Many programs close an outline by repeating its first point.
        List<RawPoint> corners = points.stream().distinct().toList();
        if (corners.size() < Mark.Kind.OUTLINE.fewestPoints() || corners.size() > Mark.MOST_POINTS) {
            throw new UnusableInput(file + " holds " + corners.size() + " different points. An outline needs from 3 to "
                    + Mark.MOST_POINTS + ".");
        }
        return Mark.byHand(Mark.Kind.OUTLINE, corners, calibration);
    }

    Mark lumen(LumenOptions options) throws UnusableInput {
        if (options.outline != null) {
            return read(options.outline, calibration);
        }
        if (options.rimAt != null) {
            return require(finder().through(options.rimAt), file, "--outline");
        }
        Finding finding =
                options.lumenAt == null ? finder().lumen(progress) : finder().around(options.lumenAt, progress);
        return require(finding, file, "--rim-at and --outline");
    }

    Mark pulledBack(Mark near, Picture far, ScaleOptions.PullBack options) throws UnusableInput {
        if (options.outline != null) {
            return read(options.outline, calibration);
        }
        var farFinder = new RimFinder(far, calibration);
        Finding finding =
                options.rimAt == null ? farFinder.sameAs(near, finder(), progress) : farFinder.through(options.rimAt);
        return require(finding, options.frame, "--pulled-back-rim-at and --pulled-back-outline");
    }

    /** About the outlines that it has given. */
    List<String> cautions() {
        return List.copyOf(cautions);
    }

    private Mark require(Finding finding, Path frame, String remedies) throws UnusableInput {
        if (finding instanceof Finding.Unsure unsure) {
            throw new UnusableInput(frame + ": " + unsure.doubt().message() + " See " + remedies + ".");
        }
        Rim rim = ((Finding.Sure) finding).rim();
        if (rim.touchesInstrument()) {
            cautions.add("Part of the outline runs along something grey. If that is a tube or a tool, it hides some of"
                    + " the opening.");
        }
        return rim.outline();
    }

    private RimFinder finder() {
        if (finder == null) {
            finder = new RimFinder(raw, calibration);
        }
        return finder;
    }
}
