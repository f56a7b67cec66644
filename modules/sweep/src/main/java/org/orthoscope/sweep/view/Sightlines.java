package org.orthoscope.sweep.view;

import java.util.Collections;
import java.util.List;
import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.CrossSection;
import org.orthoscope.sweep.SweptAirway;

/** Tells whether a narrower part of the airway stands between the lens and a point. */
final class Sightlines {
    /** A line that only grazes a section is taken to pass it. */
    private static final double LENIENCE = 1.04;

    private record Gate(
            Vector3 centre,
            Vector3 axis,
            Vector3 first,
            Vector3 quarter,
            List<Double> radii,
            double least,
            double greatest) {
        static Gate of(CrossSection section) {
            Vector3 first = section.wall().get(0).minus(section.centre()).unit();
            Vector3 quarter = section.wall()
                    .get(CrossSection.CORNERS / 4)
                    .minus(section.centre())
                    .across(first)
                    .unit();
            List<Double> radii =
                    section.wall().stream().map(section.centre()::distanceTo).toList();
            return new Gate(
                    section.centre(),
                    first.cross(quarter),
                    first,
                    quarter,
                    radii,
                    Collections.min(radii),
                    Collections.max(radii));
        }

        boolean stops(Vector3 from, Vector3 to) {
            double before = from.minus(centre).dot(axis);
            double after = to.minus(centre).dot(axis);
            double share = before / (before - after);
            if (!(share > 0 && share < 1 - 1e-4)) {
                return false;
            }
            Vector3 crossing = from.plus(to.minus(from), share).minus(centre);
            double distance = crossing.length() / LENIENCE;
            if (distance <= least || distance > greatest) {
                return distance > greatest;
            }
            double turn = Math.atan2(crossing.dot(quarter), crossing.dot(first)) / (2 * Math.PI);
            return distance > radii.get(Math.floorMod(Math.round(turn * CrossSection.CORNERS), CrossSection.CORNERS));
        }
    }

    private final List<Gate> gates;

    Sightlines(SweptAirway airway) {
        gates = airway.sections().stream()
                .filter(section -> section.seen().contains(true))
                .map(Gate::of)
                .toList();
    }

    boolean isClear(Vector3 lens, Vector3 point) {
        for (Gate gate : gates) {
            if (gate.stops(lens, point)) {
                return false;
            }
        }
        return true;
    }
}
