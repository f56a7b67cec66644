package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.guidance.airway.AirwayTree;
import org.orthoscope.optics.Pose;
import org.orthoscope.procedure.frames.AssessedFrame;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "match",
        description =
                "Find where in a CT a frame was taken. Exits 0 with or without a match, and 1 if the CT has no airway.")
@Needs("guidance")
final class MatchCommand extends Subcommand {
    @ArgGroup(multiplicity = "1")
    LensOptions lens = new LensOptions();

    @Mixin
    CtOptions ct = new CtOptions();

    @Option(names = "--image", required = true, paramLabel = "FRAME", description = "A raw frame.")
    Path image = Path.of("");

    @Option(
            names = "--start",
            paramLabel = "POSE.json",
            description = "A rough pose. Without one, the whole airway is searched.")
    @Nullable
    Path start;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Override
    public Integer call() throws UnusableInput {
        Optional<Pose> from = start == null ? Optional.empty() : Optional.of(PoseJson.read(start));
        AssessedFrame frame = lens.assess(image);
        CtOptions.Opened opened =
                ct.open(this, (wall, progress) -> AirwayTree.findForScope(wall, from.map(Pose::positionMm), progress));

        MatchReport report = MatchReport.of(opened.scan(), opened.tree(), frame, from, progress());
        if (json) {
            Json.print(out(), report.json());
        } else {
            out().println(report.headline());
            printFacts(report.facts());
        }
        return Main.DONE;
    }
}
