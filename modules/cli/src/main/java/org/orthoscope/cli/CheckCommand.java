package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.QuickCheck;
import org.orthoscope.calibration.View;
import org.orthoscope.optics.picture.PictureFiles;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Needs("calibration")
@Command(
        name = "check",
        description =
                "Say whether a calibration still holds, from a new picture of the target. Exits 1 unless it does.")
final class CheckCommand extends Subcommand {
    @ArgGroup(multiplicity = "1")
    LensOptions lens = new LensOptions();

    @Parameters(paramLabel = "PICTURE")
    Path picture = Path.of("");

    @Mixin
    TargetOptions target = new TargetOptions();

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Override
    public Integer call() throws UnusableInput {
        View view = View.of(picture.toString(), PictureFiles.read(picture));
        QuickCheck check = QuickCheck.of(
                lens.forFrame(view.picture().size(), view.name()), target.target(), List.of(view), progress());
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
