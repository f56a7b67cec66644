package org.orthoscope.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthoscope.base.Progress;
import org.orthoscope.calibration.fit.Alignment;
import org.orthoscope.calibration.fit.OddView;
import org.orthoscope.calibration.fit.Sighting;
import org.orthoscope.calibration.grid.GridSearch;
import org.orthoscope.calibration.grid.Lattice;
import org.orthoscope.calibration.grid.Marking;
import org.orthoscope.calibration.grid.Reading;
import org.orthoscope.calibration.grid.Recognition;
import org.orthoscope.calibration.grid.Repeats;
import org.orthoscope.calibration.grid.Survey;
import org.orthoscope.calibration.image.FieldStop;
import org.orthoscope.calibration.image.Pyramid;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Target;

/** The target as it was found and measured in a set of views. */
final class Findings {
    /** A second grid counts if it spans this share of the first one's area. */
    private static final double RIVAL_SHARE = 0.3;

    /** The kind of target is put to the vote of this many views. */
    private static final int VOTERS = 3;

    private final Region field;
    private final Marking marking;
    private final List<Found> found = new ArrayList<>();
    private final List<String> refusals = new ArrayList<>();
    private final List<String> repeats = new ArrayList<>();
    private int oddViews;
    private Optional<Alignment> alignment = Optional.empty();

    /** A view in which there is a grid. */
    record Found(int index, View view, Survey survey, List<Lattice> lattices) {}

    /** @param target as the user named it. If the pictures plainly show another pattern, that one is used */
    Findings(List<View> views, Target target, Progress progress) {
        progress.step("Finding the target", 0);
        List<Pyramid> pictures =
                views.parallelStream().map(view -> new Pyramid(view.picture())).toList();
        field = FieldStop.find(pictures);
        List<Recognition.Found> votes = new ArrayList<>();
        while (votes.size() < views.size()
                && votes.stream().filter(vote -> vote.merit() > 0).count() < VOTERS) {
            progress.step("Finding the target", 0.4 * votes.size() / views.size());
            votes.add(Recognition.in(pictures.get(votes.size()), likeliest(votes, target), field, GridSearch::find));
        }
        marking = likeliest(votes, target);
        for (int i = 0; i < views.size(); i++) {
            progress.step("Finding the target", 0.4 * Math.max(i, votes.size()) / views.size());
            List<Lattice> lattices = i < votes.size() && votes.get(i).marking() == marking
                    ? votes.get(i).lattices()
                    : GridSearch.find(pictures.get(i), marking, field);
            if (lattices.isEmpty()) {
                refusals.add(noGrid(views.get(i)));
            } else {
                admit(new Found(
                        i, views.get(i), new Survey(pictures.get(i), marking, field, lattices.get(0)), lattices));
            }
        }
        while (alignment.isEmpty() && !found.isEmpty()) {
            alignment = align(target, progress.part(0.4, 1));
        }
    }

    private static Marking likeliest(List<Recognition.Found> votes, Target target) {
        return Stream.concat(Stream.of(Marking.of(target.pattern())), Arrays.stream(Marking.values()))
                .max(Comparator.comparingDouble(kind -> votes.stream()
                        .filter(vote -> vote.marking() == kind)
                        .mapToDouble(Recognition.Found::merit)
                        .sum()))
                .orElseThrow();
    }

    /** Of views that repeat each other, one counts: the first with a distance, or else the first. */
    private void admit(Found later) {
        for (Found earlier : found) {
            if (Repeats.repeats(later.survey().lattice(), earlier.survey().lattice())) {
                boolean better = later.view().distance().isPresent()
                        && earlier.view().distance().isEmpty();
                repeats.add((better ? earlier : later).view().name());
                if (better) {
                    found.set(found.indexOf(earlier), later);
                }
                return;
            }
        }
        found.add(later);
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
            int spare = OddView.mostAmong(found.size() + oddViews) - oddViews;
            Optional<OddView> odd =
                    OddView.of(aligned, spare, Tolerances.of(field).oddRmsPx());
            oddViews += odd.isPresent() ? 1 : 0;
            odd.ifPresent(each -> refusals.add(
                    Advice.on(each, found.remove(each.view()).view().name())));
            return odd.isPresent() ? Optional.empty() : Optional.of(aligned);
        } catch (Alignment.Unmeasurable e) {
            refusals.add(noGrid(found.remove(e.view()).view()));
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

    private static String noGrid(View view) {
        return "Point the scope at the target, in focus and well lit: no grid of dots and no chessboard was found in "
                + view.name() + ".";
    }

    Marking marking() {
        return marking;
    }

    /** The names of the views that only repeat another. */
    List<String> repeats() {
        return repeats;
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
