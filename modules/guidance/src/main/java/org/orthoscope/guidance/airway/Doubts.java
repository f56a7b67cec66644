package org.orthoscope.guidance.airway;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orthoscope.optics.Vector3;

/** Checks a lumen against what an airway is like, and tells the user of each difference. */
final class Doubts {
    /** How far back from its end a branch's width is judged. */
    private static final int END_STEPS = 12;

    /** Nearer to the carina than this, the main bronchi have not yet parted. */
    private static final double CARINA_MM = 30;

    /** A place nearer to the middle than this is not said to lie to a side. */
    private static final double ASIDE_MM = 10;

    /** Places nearer to each other than this are one finding. */
    private static final double SAME_PLACE_MM = 15;

    private static final int MOST_PLACES = 3;

    private final Landmarks landmarks;
    private final Lumen lumen;
    private final List<String> sentences = new ArrayList<>();

    private Doubts(Landmarks landmarks) {
        this.landmarks = landmarks;
        lumen = landmarks.lumen();
    }

    static List<String> about(Landmarks landmarks) {
        var doubts = new Doubts(landmarks);
        doubts.checkLandmarks();
        doubts.checkEnds();
        doubts.checkWidths();
        return doubts.sentences;
    }

    private void checkLandmarks() {
        List<Side> lungs = landmarks.lungs();
        if (landmarks.carinaMm().isEmpty()) {
            sentences.add((lungs.isEmpty() ? "Neither lungs nor a carina were found" : "No carina was found")
                    + ", so check on the slices that this lumen is the airway.");
            return;
        }
        for (Side side : Side.values()) {
            if (!landmarks.hasBronchusOn(side)) {
                sentences.add("No bronchus was found on the patient's " + side + ". It may be blocked or removed.");
            } else if (!lungs.contains(side)) {
                sentences.add("No aerated lung was found on the patient's " + side
                        + ", so check on the slices that this lumen is the airway.");
            }
        }
    }

    private void checkEnds() {
        note(
                "A wide part of the airway ends %s. It is blocked there, or the CT does not show the way on.",
                lumen.wideEnds(END_STEPS)
                        .filter(end -> !landmarks.leavesScan(end))
                        .map(Branch::endMm));
    }

    private void checkWidths() {
        note(
                "The airway is narrower than the CT resolves %s. The centre line passes through, but there is no area"
                        + " and no view there.",
                lumen.unresolvedMm().stream());
        Branch trachea = landmarks.trachea();
        double widestMm = trachea.radiusNearEndMm(trachea.size());
        landmarks
                .carinaMm()
                .ifPresent(carina -> note(
                        "The lumen is wider than the trachea %s. It may include a cavity or a part of the lung.",
                        lumen.branches().stream()
                                .flatMap(branch -> branch.nodes().stream())
                                .filter(node -> node.radiusMm() > widestMm + 1)
                                .sorted(Comparator.comparingDouble(node -> -node.radiusMm()))
                                .map(Branch.Node::centreMm)
                                .filter(point -> point.distanceTo(carina) > CARINA_MM)));
    }

    private void note(String sentence, Stream<Vector3> pointsMm) {
        List<Vector3> places = new ArrayList<>();
        pointsMm.forEachOrdered(point -> {
            if (places.stream().noneMatch(place -> place.distanceTo(point) < SAME_PLACE_MM)) {
                places.add(point);
            }
        });
        if (!places.isEmpty()) {
            String named = places.stream().limit(MOST_PLACES).map(this::name).collect(Collectors.joining(", and "));
            String more = places.size() > MOST_PLACES ? ", and at " + (places.size() - MOST_PLACES) + " more" : "";
            sentences.add(String.format(Locale.ROOT, sentence, named + more));
        }
    }

    /** As a physician would look for it: by its height against the carina, and by its side. */
    private String name(Vector3 pointMm) {
        Vector3 fromMm = landmarks.carinaMm().orElse(lumen.trunk().at(0));
        double aboveMm = pointMm.z() - fromMm.z();
        Side side = Side.LEFT.offsetMm(pointMm, fromMm) > 0 ? Side.LEFT : Side.RIGHT;
        double asideMm = side.offsetMm(pointMm, fromMm);
        return String.format(
                Locale.ROOT,
                "%.0f mm %s %s%s",
                Math.abs(aboveMm),
                aboveMm > 0 ? "above" : "below",
                landmarks.carinaMm().isPresent() ? "the carina" : "its top",
                asideMm < ASIDE_MM ? "" : String.format(Locale.ROOT, " and %.0f mm to the %s", asideMm, side));
    }
}
