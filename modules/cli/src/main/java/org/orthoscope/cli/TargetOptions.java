package org.orthoscope.cli;

import org.orthoscope.optics.Target;
import picocli.CommandLine.Option;

/** The options that say which target the pictures show. */
final class TargetOptions {
    @Option(
            names = "--pitch-mm",
            required = true,
            paramLabel = "P",
            converter = Length.class,
            description = "The distance between nearest dots, or a square's side.")
    double pitchMm;

    @Option(
            names = "--target",
            paramLabel = "dots|chessboard",
            description = "What to look for first. The kind of target is told from the pictures.")
    Target.Pattern pattern = Target.Pattern.DOTS;

    Target target() {
        return new Target(pattern, pitchMm);
    }
}
