package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.calibration.Calibrator;
import org.orthoscope.calibration.Distance;
import org.orthoscope.calibration.Outcome;
import org.orthoscope.calibration.View;
import org.orthoscope.calibration.print.Facts;
import org.orthoscope.capture.MediaFiles;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Evidence;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.Quality;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.exchange.CalibrationFile;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Needs("calibration")
@Command(name = "calibrate", description = "Calibrate a scope from pictures of a target.")
final class CalibrateCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "PICTURE", description = "Pictures of one size, or a short video.")
    List<Path> pictures = new ArrayList<>();

    @Mixin
    TargetOptions target = new TargetOptions();

    @Option(
            names = "--distance-mm",
            paramLabel = "D",
            converter = Length.class,
            description =
                    "The target's distance from the projection centre. Give it once for all pictures, or once for each.")
    List<Double> distancesMm = new ArrayList<>();

    @Option(
            names = "--tip-distance-mm",
            paramLabel = "D",
            converter = Length.class,
            description = "The same, measured from the scope's tip. This finds how far the lens lies behind the tip.")
    List<Double> tipDistancesMm = new ArrayList<>();

    @Option(names = "--method", paramLabel = "best|helferty|asari", description = "The default is best.")
    Method method = Method.BEST;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the calibration to a file.")
    @Nullable
    Path file;

    @Option(names = "--scope", paramLabel = "SERIAL", description = "Keep the calibration for a scope in the registry.")
    @Nullable
    String serial;

    @Option(names = "--mode", paramLabel = "NAME", description = "The processor or zoom setting, with --scope.")
    String modeName = CaptureMode.STANDARD;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Override
    public Integer call() throws UnusableInput {
        List<Optional<Distance>> distances = distances();
        Calibrator.requireCount(pictures.size());
        Optional<Scope> scope = serial == null
                ? Optional.empty()
                : Optional.of(Registry.getDefault().require(serial));
        List<View> views = new ArrayList<>();
        for (int i = 0; i < pictures.size(); i++) {
            Path picture = pictures.get(i);
            Optional<Distance> distance = distances.get(i);
            if (distance.isPresent() && MediaFiles.isVideo(picture)) {
                throw wrongUsage("A distance holds for a picture, and not for a video.");
            }
            TargetFiles.read(picture, target.pattern)
                    .forEach(view -> views.add(new View(view.name(), view.picture(), distance)));
            if (file != null) {
                UserFiles.requireDistinct(picture, file);
            }
        }
        Outcome outcome = new Calibrator(target.target(), method).calibrate(views, progress());
        if (outcome instanceof Outcome.Usable usable) {
            if (file != null) {
                CalibrationFile.write(usable.calibration(), file);
            }
            if (scope.isPresent()) {
                Registry.getDefault()
                        .save(
                                scope.get(),
                                modeName,
                                usable.calibration(),
                                views.stream().map(View::picture).toList());
                RegistryChange.backUpIfDue(this);
            }
        }
        if (json) {
            Json.print(out(), report(outcome));
        } else {
            describe(outcome);
        }
        if (outcome.verdict() == Verdict.FAIL) {
            err().println("The calibration failed, and nothing was saved. "
                    + outcome.reasons().get(0));
            return Main.REFUSED;
        }
        return Main.DONE;
    }

    private List<Optional<Distance>> distances() {
        boolean fromTip = !tipDistancesMm.isEmpty();
        List<Double> given = fromTip ? tipDistancesMm : distancesMm;
        if (fromTip && !distancesMm.isEmpty()) {
            throw wrongUsage("Give --distance-mm or --tip-distance-mm, not both.");
        }
        if (given.size() > 1 && given.size() != pictures.size()) {
            throw wrongUsage("There are " + given.size() + " distances for " + pictures.size()
                    + " pictures. Give one for all, or one for each.");
        }
        return IntStream.range(0, pictures.size())
                .mapToObj(i -> given.isEmpty()
                        ? Optional.<Distance>empty()
                        : Optional.of(new Distance(given.get(i % given.size()), fromTip)))
                .toList();
    }

    private void describe(Outcome outcome) {
        out().println("Verdict: " + outcome.verdict().word());
        outcome.usable().flatMap(Facts::summary).ifPresent(out()::println);
        outcome.reasons().forEach(reason -> out().println("  - " + reason));
        if (outcome instanceof Outcome.Usable usable) {
            printFacts(Facts.of(usable.calibration()));
            if (file == null && serial == null) {
                out().println("Nothing was saved. Add --out FILE or --scope SERIAL to keep the calibration.");
            }
        } else {
            outcome.evidence().map(Facts::of).ifPresent(this::printFacts);
        }
    }

    private static Map<String, Object> report(Outcome outcome) {
        Optional<Calibration> calibration = outcome.usable();
        Optional<Quality> quality = outcome.evidence().map(Evidence::quality);
        Optional<Estimate> focal = calibration.flatMap(Calibration::focalLengthPx);
        Map<String, Object> report = new LinkedHashMap<>();
        report.put("verdict", outcome.verdict().word());
        report.put("reasons", outcome.reasons());
        report.put(
                "pointsUsed",
                outcome.evidence()
                        .map(evidence -> evidence.observations().size())
                        .orElse(0));
        report.put("rmsPx", quality.map(Quality::rmsPx));
        report.put("coverage", quality.map(Quality::coverage).orElse(0.0));
        report.put(
                "centre",
                calibration.map(each ->
                        List.of(each.lens().centre().x(), each.lens().centre().y())));
        report.put("focalLengthPx", focal.map(Estimate::value));
        report.put("focalLengthMarginPx", focal.map(Estimate::margin));
        report.put(
                "fieldOfViewDeg",
                calibration
                        .flatMap(Calibration::evidence)
                        .flatMap(Evidence::fieldOfViewDeg)
                        .map(Json::interval));
        report.put("tipOffsetMm", calibration.map(Calibration::tipOffsetMm).map(Json::interval));
        report.put("pixelAspect", calibration.map(each -> each.lens().pixelAspect()));
        report.put("maxPx", quality.map(Quality::maxPx));
        report.put("heldOutRmsPx", quality.map(Quality::heldOutRmsPx));
        report.put("straightnessBeforePx", quality.map(Quality::straightnessBeforePx));
        report.put("straightnessAfterPx", quality.map(Quality::straightnessAfterPx));
        report.put("boundPx", quality.map(Quality::boundPx));
        report.put("tolerancePx", quality.map(Quality::tolerancePx));
        report.put(
                "sizeErrorPercent",
                quality.flatMap(each ->
                        each.sizeError().stream().mapToObj(share -> 100 * share).findFirst()));
        report.put("summary", calibration.flatMap(Facts::summary));
        report.put(
                "target",
                outcome.evidence().map(evidence -> evidence.target().pattern().word()));
        return report;
    }
}
