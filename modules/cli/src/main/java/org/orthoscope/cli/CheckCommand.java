package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.Calibrator;
import org.orthoscope.calibration.QuickCheck;
import org.orthoscope.calibration.View;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Target;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Needs("calibration")
@Command(
        name = "check",
        description =
                "Say whether a calibration still holds, from new pictures or a video of the target. Exits 1 unless it does.")
final class CheckCommand extends Subcommand {
    @ArgGroup(multiplicity = "1")
    LensOptions lens = new LensOptions();

    @Parameters(
            arity = "1..*",
            paramLabel = "PICTURE",
            description = "A real scope needs several views, tilted different ways.")
    List<Path> pictures = new ArrayList<>();

    @Option(
            names = "--pitch-mm",
            paramLabel = "P",
            converter = Length.class,
            description = "Not needed: the check does not depend on the pitch.")
    double pitchMm = 1;

    @Option(
            names = "--target",
            paramLabel = "dots|chessboard",
            description = "What to look for first. The default is the calibration's own target.")
    Target.@Nullable Pattern pattern;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Override
    public Integer call() throws UnusableInput {
        Calibrator.requireCount(pictures.size());
        List<View> views = new ArrayList<>();
        for (Path picture : pictures) {
            views.addAll(TargetFiles.read(picture, Objects.requireNonNullElse(pattern, Target.Pattern.DOTS)));
        }
        Calibration stored =
                lens.forFrame(views.get(0).picture().size(), views.get(0).name());
        QuickCheck check = pattern == null
                ? QuickCheck.of(stored, views, progress())
                : QuickCheck.of(stored, new Target(pattern, pitchMm), views, progress());
        if (json) {
            Map<String, Object> report = new LinkedHashMap<>();
            report.put("finding", check.finding().word());
            report.put("differencePx", check.differencePx().map(Json::interval));
            report.put("message", check.message());
            Json.print(out(), report);
        } else {
            out().println(check.message());
        }
        return check.finding() == QuickCheck.Finding.HOLDS ? Main.DONE : Main.REFUSED;
    }
}
