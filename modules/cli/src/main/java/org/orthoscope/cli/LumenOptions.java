package org.orthoscope.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.orthoscope.optics.RawPoint;
import picocli.CommandLine.Option;

/** The three ways to say which lumen is meant, of which at most one is used. */
final class LumenOptions {
    @Option(
            names = "--rim-at",
            paramLabel = "X,Y",
            converter = PointOption.class,
            description = "A point on the rim to outline.")
    @Nullable
    RawPoint rimAt;

    @Option(
            names = "--lumen-at",
            paramLabel = "X,Y",
            converter = PointOption.class,
            description = "A point in the opening, if several are visible.")
    @Nullable
    RawPoint lumenAt;

    @Option(names = "--outline", paramLabel = "POINTS.csv", description = "The lumen's corners, with columns x and y.")
    @Nullable
    Path outline;
}
