package org.orthoscope.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthoscope.base.Progress;
import org.orthoscope.calibration.fit.Alignment;
import org.orthoscope.calibration.fit.Sighting;
import org.orthoscope.calibration.grid.Gauge;
import org.orthoscope.calibration.grid.GridSearch;
import org.orthoscope.calibration.grid.Lattice;
import org.orthoscope.calibration.grid.Reading;
import org.orthoscope.calibration.grid.Survey;
import org.orthoscope.calibration.image.FieldStop;
import org.orthoscope.calibration.image.Pyramid;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Target;

/** The target as it was found and measured in a set of views. */
final class Findings {
    /** A second grid counts if it spans this share of the first one's area. */
    private static final double RIVAL_SHARE = 0.3;

    private final Region field;
    private final List<Found> found = new ArrayList<>();
    private final List<String> refusals = new ArrayList<>();
    private Optional<Alignment> alignment = Optional.empty();

    /** A view in which there is a grid. */
    record Found(int index, View view, Survey survey, List<Lattice> lattices) {}

    Findings(List<View> views, Target target, Progress progress) {
        progress.step("Finding the target", 0);
        List<Pyramid> pictures =
                views.stream().map(view -> new Pyramid(view.picture())).toList();
        field = FieldStop.find(pictures);
        for (int i = 0; i < views.size(); i++) {
            progress.step("Finding the target", 0.4 * i / views.size());
            List<Lattice> lattices = GridSearch.find(pictures.get(i), target.pattern(), field);
            if (lattices.isEmpty()) {
                refusals.add(noGrid(views.get(i), target));
            } else {
                Survey survey = new Survey(new Gauge(pictures.get(i), target.pattern(), field), lattices.get(0));
                found.add(new Found(i, views.get(i), survey, lattices));
            }
        }
        while (alignment.isEmpty() && !found.isEmpty()) {
            alignment = align(target, progress.part(0.4, 1));
        }
    }

    /** Aligns the views, or else drops one that spoils the alignment. */
    private Optional<Alignment> align(Target target, Progress progress) {
        List<Sighting> sightings = found.stream()
                .map(each -> new Sighting(each.survey(), each.view().distance()))
                .toList();
        try {
            Alignment aligned = Alignment.of(sightings, target, field, progress);
            for (int i = 0; i < found.size(); i++) {
                if (hasRival(found.get(i), aligned.readings().get(i))) {
                    refusals.add("Show one flat target with nothing across it: "
                            + found.remove(i).view().name() + " shows a folded target, or two.");
                    return Optional.empty();
                }
            }
            return Optional.of(aligned);
        } catch (Alignment.Unmeasurable e) {
            refusals.add(noGrid(found.remove(e.view()).view(), target));
            return Optional.empty();
        }
    }

    /** Whether there is a large grid that measuring the first one did not spread to. */
    private static boolean hasRival(Found view, List<Reading> readings) {
        Region measured = Region.around(readings.stream().map(Reading::at).toList());
        return view.lattices().stream()
                .skip(1)
                .map(Lattice::hull)
                .anyMatch(hull -> hull.area() - hull.intersect(measured).area() > RIVAL_SHARE * measured.area());
    }

    private static String noGrid(View view, Target target) {
        return "Point the scope at the target, in focus and well lit: no "
                + (target.pattern() == Target.Pattern.DOTS ? "grid of dots" : "chessboard") + " was found in "
                + view.name() + ".";
    }

    Region field() {
        return field;
    }

    /** The views that the alignment holds, in its order. */
    List<Found> found() {
        return found;
    }

    /** Why each of the other views was left out. */
    List<String> refusals() {
        return refusals;
    }

    /** Absent if no view could be used. */
    Optional<Alignment> alignment() {
        return alignment;
    }
}
