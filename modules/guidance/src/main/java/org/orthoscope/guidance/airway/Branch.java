package org.orthoscope.guidance.airway;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.orthoscope.optics.Vector3;

/** A path of touching cubes along the middle of a lumen, from its top to one of its ends. A step is 1 to 1.7 mm. */
record Branch(List<Node> nodes) {
    /** A cube, and its distance from the wall. */
    record Node(int cube, Vector3 centreMm, double radiusMm) {}

    Branch {
        nodes = List.copyOf(nodes);
    }

    int size() {
        return nodes.size();
    }

    /** Held to the ends. */
    Vector3 at(int step) {
        return nodes.get(Math.max(0, Math.min(size() - 1, step))).centreMm();
    }

    Vector3 endMm() {
        return at(size() - 1);
    }

    double lengthMm() {
        return IntStream.range(1, size())
                .mapToDouble(step -> at(step).distanceTo(at(step - 1)))
                .sum();
    }

    double medianRadiusMm() {
        return nodes.stream().mapToDouble(Node::radiusMm).sorted().toArray()[size() / 2];
    }

    /** The greatest radius within some steps of the end. */
    double radiusNearEndMm(int steps) {
        return nodes.subList(Math.max(0, size() - steps), size()).stream()
                .mapToDouble(Node::radiusMm)
                .max()
                .orElseThrow();
    }

    /** How many nodes the two share before they part. */
    int stepsWith(Branch other) {
        int shared = 0;
        while (shared < Math.min(size(), other.size())
                && nodes.get(shared).cube() == other.nodes.get(shared).cube()) {
            shared++;
        }
        return shared;
    }

    Branch reversed() {
        List<Node> backwards = new ArrayList<>(nodes);
        Collections.reverse(backwards);
        return new Branch(backwards);
    }
}
