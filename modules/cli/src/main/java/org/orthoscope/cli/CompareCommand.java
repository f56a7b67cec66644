package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.Calibrator;
import org.orthoscope.calibration.Outcome;
import org.orthoscope.calibration.PlacementError;
import org.orthoscope.calibration.View;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.picture.PictureFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Needs("calibration")
@Command(
        name = "compare",
        description = "Print the measures of the paper's Table II for each method. The target must face the lens.")
final class CompareCommand extends Subcommand {
    @Parameters(paramLabel = "PICTURE")
    Path picture = Path.of("");

    @Mixin
    TargetOptions target = new TargetOptions();

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Override
    public Integer call() throws UnusableInput {
        List<View> views = List.of(View.of(picture.toString(), PictureFiles.read(picture)));
        Map<String, Map<String, Double>> columns = new LinkedHashMap<>();
        for (Method method : Method.values()) {
            Outcome outcome = new Calibrator(target.target(), method).calibrate(views, progress());
            if (outcome instanceof Outcome.Usable usable) {
                columns.put(
                        method.word(),
                        measures(PlacementError.of(
                                usable.calibration().lens(),
                                outcome.evidence().orElseThrow().observations())));
            } else {
                throw new UnusableInput("The method " + method.word() + " fails on this picture. "
                        + outcome.reasons().get(0));
            }
        }
        if (json) {
            Json.print(out(), columns);
        } else {
            table(columns);
        }
        return Main.DONE;
    }

    private static Map<String, Double> measures(PlacementError error) {
        Map<String, Double> measures = new LinkedHashMap<>();
        BiConsumer<String, PlacementError.Measure> enter = (name, measure) -> {
            measures.put(name + "Mean", measure.mean());
            measures.put(name + "Deviation", measure.standardDeviation());
            measures.put(name + "Maximum", measure.maximum());
        };
        enter.accept("distance", error.distance());
        enter.accept("x", error.horizontal());
        enter.accept("y", error.vertical());
        return measures;
    }

    private void table(Map<String, Map<String, Double>> columns) {
        out().println("Error of the corrected dots against an ideal grid with a perimeter of 1000");
        out().printf("%-20s", "");
        columns.keySet().forEach(method -> out().printf("%10s", method));
        out().println();
        for (String measure : columns.values().iterator().next().keySet()) {
            out().printf("%-20s", measure.replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT));
            columns.values().forEach(column -> out().printf(Locale.ROOT, "%10.4f", column.get(measure)));
            out().println();
        }
    }
}
