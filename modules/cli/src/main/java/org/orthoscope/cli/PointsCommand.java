package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.Table;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.RawPoint;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "points",
        description = "Correct the points in a CSV file with the columns x and y. Prints x,y,trusted.")
final class PointsCommand extends Subcommand {
    /** Far beyond any frame, and small enough that no square of it overflows. */
    private static final double FARTHEST_PX = 1e9;

    @ArgGroup(multiplicity = "1")
    LensOptions lens = new LensOptions();

    @Mixin
    SizeOption size = new SizeOption();

    @Option(
            names = "--image",
            paramLabel = "FRAME",
            description = "The raw frame that the points are in. A rigid telescope's calibration is carried to it.")
    @Nullable
    Path image;

    @Parameters(paramLabel = "POINTS.csv")
    Path file = Path.of("");

    @Override
    public Integer call() throws UnusableInput {
        Calibration calibration = image == null ? lens.forSize(size.size) : lens.forPicture(image);
        List<RawPoint> points = new ArrayList<>();
        for (Table.Row row : Table.read(file, "x", "y")) {
            points.add(new RawPoint(row.number("x", FARTHEST_PX), row.number("y", FARTHEST_PX)));
        }
        out().println("x,y,trusted");
        for (RawPoint raw : points) {
            CorrectedPoint corrected = calibration.lens().correct(raw);
            out().printf(
                            Locale.ROOT,
                            "%.6f,%.6f,%b%n",
                            corrected.x(),
                            corrected.y(),
                            calibration.trusted().contains(raw));
        }
        return Main.DONE;
    }
}
