package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orthoscope.measurement.Scale;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.RawPoint;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** The three ways to give a picture its scale, of which at most one is used. */
final class ScaleOptions {
    @ArgGroup(exclusive = false)
    @Nullable
    Distance distance;

    @ArgGroup(exclusive = false)
    @Nullable
    Reference reference;

    @ArgGroup(exclusive = false)
    @Nullable
    PullBack pullBack;

    static final class Distance {
        @Option(
                names = "--distance-mm",
                required = true,
                paramLabel = "D",
                converter = Length.class,
                description = "The plane's distance from the lens's projection centre.")
        double mm;

        @Option(
                names = "--distance-margin-mm",
                paramLabel = "M",
                converter = Length.class,
                description = "Its 95%% margin. The default is 0.5 mm plus 5%%.")
        @Nullable
        Double marginMm;

        @Option(names = "--from-tip", description = "Distances are from the scope's tip: touch, then withdraw.")
        boolean fromTip;

        Scale scale() {
            return new Scale.Distance(Optional.of(estimate(mm, marginMm)), fromTip);
        }
    }

    static final class Reference {
        @Option(
                names = "--reference",
                required = true,
                paramLabel = "X1,Y1,X2,Y2",
                description = "The ends of an object in the measured plane.")
        String ends = "";

        @Option(
                names = "--reference-mm",
                required = true,
                paramLabel = "L",
                converter = Length.class,
                description = "Its length.")
        double mm;
    }

    static final class PullBack {
        @Option(
                names = "--pulled-back",
                required = true,
                paramLabel = "FRAME",
                description = "The same lumen after withdrawing the scope.")
        Path frame = Path.of("");

        @Option(
                names = "--pull-back-mm",
                required = true,
                paramLabel = "L",
                converter = Length.class,
                description = "How far it was withdrawn.")
        double mm;

        @Option(
                names = "--pull-back-margin-mm",
                paramLabel = "M",
                converter = Length.class,
                description = "Its 95%% margin. The default is 0.5 mm plus 5%%.")
        @Nullable
        Double marginMm;

        @Option(names = "--pulled-back-outline", paramLabel = "POINTS.csv", description = "The lumen in that frame.")
        @Nullable
        Path outline;

        @Option(
                names = "--pulled-back-rim-at",
                paramLabel = "X,Y",
                converter = PointOption.class,
                description = "A point on the same rim in that frame, if it is not found by itself.")
        @Nullable
        RawPoint rimAt;

        Estimate mm() {
            return estimate(mm, marginMm);
        }
    }

    private static Estimate estimate(double mm, @Nullable Double marginMm) {
        return marginMm == null ? Scale.movedByHand(mm) : new Estimate(mm, marginMm);
    }
}
