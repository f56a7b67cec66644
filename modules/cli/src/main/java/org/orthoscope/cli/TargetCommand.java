package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.print.TargetSheet;
import org.orthoscope.optics.Target;
import org.orthoscope.print.Paper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Needs("calibration")
@Command(name = "target", description = "Write a target to print at true scale.")
final class TargetCommand extends Subcommand {
    @Parameters(paramLabel = "OUT.pdf")
    Path file = Path.of("");

    @Option(
            names = "--pitch-mm",
            paramLabel = "P",
            converter = Length.class,
            description = "From 0.5 to 20. The default, 6.35, gives the paper's 13x19 grid. Use 2 or 1 for close work.")
    double pitchMm = TargetSheet.PAPER_PITCH_MM;

    @Option(names = "--target", paramLabel = "dots|chessboard", description = "The default is dots.")
    Target.Pattern pattern = Target.Pattern.DOTS;

    @Option(names = "--paper", paramLabel = "a4|letter", description = "The default follows your country.")
    Paper paper = Paper.of(Locale.getDefault());

    @Override
    public Integer call() throws UnusableInput {
        TargetSheet.write(new Target(pattern, pitchMm), paper, file);
        out().println("Wrote " + file + ". Print it at actual size, and check its rulers.");
        return Main.DONE;
    }
}
