package org.orthoscope.calibration;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.orthoscope.base.Progress;
import org.orthoscope.calibration.fit.Alignment;
import org.orthoscope.calibration.fit.BestFit;
import org.orthoscope.calibration.fit.FlatView;
import org.orthoscope.calibration.grid.GridMap;
import org.orthoscope.calibration.grid.Reading;
import org.orthoscope.calibration.grid.Survey;
import org.orthoscope.calibration.lines.LineMethod;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.Target;

/**
 * What one method makes of the findings.
 *
 * @param views the readings that it used
 * @param refit gives the lens again from only those readings that a test accepts
 */
record Answer(
        Lens lens,
        List<List<Reading>> views,
        Optional<Estimate> focalLengthPx,
        Function<Predicate<Reading>, Lens> refit) {
    static Answer best(Alignment alignment, BestFit fit) {
        return new Answer(fit.lens(), alignment.readings(), fit.focalLengthPx(), fit::lensFrom);
    }

    /** The paper's steps: centroids in the raw frame, a lens, centroids in corrected space, and the lens again. */
    static Answer byLines(
            Method method, Findings findings, Alignment alignment, BestFit fit, Target target, Progress progress) {
        Lens first = LineMethod.search(method, centroids(findings, alignment, Lens.NONE), findings.field(), progress);
        List<List<Reading>> views = centroids(findings, alignment, first);
        Lens lens = LineMethod.adjust(method, views, first);
        return new Answer(
                lens,
                views,
                focalFromDistance(
                                findings,
                                views,
                                lens,
                                target.pitchMm()
                                        * Math.sqrt(fit.layout(0).steps().determinant()))
                        .flatMap(focal -> fit.focalLengthPx(lens, focal)),
                counts -> LineMethod.adjust(
                        method,
                        views.stream()
                                .map(view -> view.stream().filter(counts).toList())
                                .toList(),
                        lens));
    }

    private static List<List<Reading>> centroids(Findings findings, Alignment alignment, Lens lens) {
        return IntStream.range(0, findings.found().size())
                .mapToObj(view -> {
                    Survey survey = findings.found().get(view).survey();
                    GridMap map = alignment.map(view);
                    return alignment.readings().get(view).parallelStream()
                            .map(dot -> LineMethod.centroid(dot, survey.inkOf(dot, map), lens))
                            .toList();
                })
                .toList();
    }

    /** The paper's field of view: a pitch that spans p pixels from a distance D means a focal length of p D / pitch. */
    private static Optional<Double> focalFromDistance(
            Findings findings, List<List<Reading>> views, Lens lens, double pitchMm) {
        OptionalDouble focal = IntStream.range(0, views.size())
                .boxed()
                .flatMap(view -> findings.found().get(view).view().distance().stream()
                        .map(distance -> new FlatView(lens, views.get(view)).pitchPx() * distance.mm() / pitchMm))
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .average();
        return focal.stream().boxed().findFirst();
    }
}
