package org.orthoscope.guidance.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.ct.CtScan;
import org.orthoscope.dicom.ct.CtSeries;
import org.orthoscope.guidance.airway.AirwayTree;
import org.orthoscope.guidance.airway.CrossSection;
import org.orthoscope.guidance.airway.Route;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;

/**
 * An open CT with all that has been worked out from it.
 *
 * @param tree absent if no airway was found; a warning then says why, and the slices can still be seen
 */
record Anatomy(CtScan scan, Wall wall, Optional<AirwayTree> tree, List<Branch> branches, List<String> airwayWarnings) {
    /** How far down the trachea the virtual scope starts. */
    private static final double START_MM = 20;

    /** A route to the end of a branch, with the lumen's area at each millimetre where a wall closes around it. */
    record Branch(String name, Route route, List<Optional<Estimate>> areasMm2) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Anatomy load(CtSeries series, Progress progress) throws UnusableInput {
        CtScan scan = series.load(progress.part(0, 0.6));
        var wall = new Wall(scan.volume());
        try {
            return of(scan, wall, AirwayTree.find(wall, progress.part(0.6, 1)));
        } catch (UnusableInput noAirway) {
            String advice = " If the CT does show it, press Mark trachea, and click in it on a slice.";
            return new Anatomy(scan, wall, Optional.empty(), List.of(), List.of(noAirway.getMessage() + advice));
        }
    }

    /** The same CT, with the airway found from a point that the user says is in the trachea. */
    Anatomy withTracheaAt(Vector3 pointMm, Progress progress) throws UnusableInput {
        return of(scan, wall, AirwayTree.from(wall, pointMm, progress));
    }

    private static Anatomy of(CtScan scan, Wall wall, AirwayTree tree) {
        return new Anatomy(scan, wall, Optional.of(tree), branchesOf(tree, wall), tree.warnings());
    }

    CtSeries series() {
        return scan.series();
    }

    List<String> warnings() {
        return Stream.concat(airwayWarnings.stream(), scan.warnings().stream()).toList();
    }

    /** The main carina is where the outermost branches part, and it divides right from left. */
    private static List<Branch> branchesOf(AirwayTree tree, Wall wall) {
        List<Route> routes = tree.routes();
        Route leftmost = routes.get(routes.size() - 1);
        double carinaX = routes.get(0).stations().stream()
                .map(Pose::positionMm)
                .takeWhile(point -> leftmost.distanceMm(point) < 2)
                .reduce(leftmost.at(0).positionMm(), (earlier, later) -> later)
                .x();
        List<Branch> branches = new ArrayList<>();
        for (boolean right : new boolean[] {true, false}) {
            List<Route> ofSide = routes.stream()
                    .filter(route -> right == (route.endMm().x() < carinaX))
                    .sorted(Comparator.comparingDouble(route -> -route.endMm().z()))
                    .toList();
            for (int i = 0; i < ofSide.size(); i++) {
                List<Optional<Estimate>> areas = ofSide.get(i).stations().stream()
                        .map(station -> CrossSection.at(wall, station).map(CrossSection::areaMm2))
                        .toList();
                String name = routes.size() == 1 ? "Airway" : (right ? "Right " : "Left ") + (i + 1);
                branches.add(new Branch(name, ofSide.get(i), areas));
            }
        }
        return branches;
    }

    Pose start() {
        return tree.map(it -> it.routes().get(0).at(START_MM))
                .orElseGet(() -> Pose.upright(middleMm(), new Vector3(0, 0, -1)));
    }

    Vector3 middleMm() {
        List<Vector3> corners = wall.volume().cornersMm();
        return corners.get(0).plus(corners.get(corners.size() - 1)).times(0.5);
    }

    /** The station of the centre line that is nearest to a point. */
    Optional<Pose> stationNear(Vector3 pointMm) {
        return tree.map(it -> it.routeTo(pointMm)).map(route -> route.at(route.lengthMm()));
    }

    /** Simulated video is never matched to a patient's CT, nor the other way round. */
    void requireSameWorld(boolean videoIsSimulated) throws UnusableInput {
        if (videoIsSimulated != series().simulated()) {
            throw new UnusableInput(
                    videoIsSimulated
                            ? "The video is simulated, but the CT is real."
                            : "The video is real, but the CT is simulated.");
        }
    }

    /** Leaves the warnings out, so that no log can show a file's name. */
    @Override
    public String toString() {
        return "Anatomy of " + branches.size() + " branches";
    }
}
