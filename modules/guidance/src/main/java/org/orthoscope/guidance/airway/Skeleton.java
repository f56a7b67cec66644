package org.orthoscope.guidance.airway;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.optics.Vector3;

/**
 * The centre-line tree of a lumen, by the TEASAR method of Sato and others.
 *
 * <p>The cheapest path from the root to each cube is found, where a step costs more near the wall. The path to the
 * farthest cube is a branch. The lumen around it is struck off, and so on until no cube is left. A node is a cube's
 * number in the lumen.
 */
final class Skeleton {
    /** A path that adds less than this to the tree is a bump in the wall. */
    private static final double SHORTEST_BRANCH_MM = 5;

    /** Nearer to the root than this, a second end is a recess of the larynx and no bronchus. */
    private static final double LARYNX_MM = 20;

    /** The root is the middle of the lumen this far under its top. */
    static final int ROOT_DEPTH_MM = 4;

    private static final int[] FACES = Lattice.faces();
    private static final int[] NEIGHBOURS = Lattice.neighbours();

    private final Cubes lumen;
    private final Vector3[] centres;
    private final double[] stepsMm;
    private final int[] parents;
    private final double[] clearance;

    private record Reached(int node, double cost) {}

    private Skeleton(Lattice lattice, Cubes lumen) {
        this.lumen = lumen;
        centres = lumen.stream().mapToObj(lattice::centreMm).toArray(Vector3[]::new);
        stepsMm = IntStream.of(NEIGHBOURS)
                .mapToDouble(step -> lattice.centreMm(lumen.get(0) + step).distanceTo(centres[0]))
                .toArray();
        parents = new int[lumen.size()];
        // The edge of the scan is no wall. If it were, the corners where it cuts the trachea would pass for branches.
        clearance = spread(
                node -> IntStream.of(FACES)
                                .map(face -> lumen.get(node) + face)
                                .allMatch(next -> lumen.contains(next) || lattice.value(next) == Lattice.UNSCANNED)
                        ? Double.POSITIVE_INFINITY
                        : 0.5,
                node -> 1);
    }

    /** The path from the top to the end of each branch, the longest first. */
    static List<Branch> branches(Lattice lattice, Cubes lumen) {
        return new Skeleton(lattice, lumen).branches();
    }

    private List<Branch> branches() {
        int root = root();
        IntToDoubleFunction fromRoot = node -> node == root ? 0 : Double.POSITIVE_INFINITY;
        double[] distance = spread(fromRoot, node -> 1);
        spread(fromRoot, node -> Math.pow(clearance[node], -3));

        boolean[] onTree = new boolean[lumen.size()];
        boolean[] struck = new boolean[lumen.size()];
        onTree[root] = true;
        List<Branch> branches = new ArrayList<>();
        for (int end : nodes().filter(node -> Double.isFinite(distance[node]))
                .sorted(Comparator.comparingDouble(node -> -distance[node]))
                .toList()) {
            if (struck[end]) {
                continue;
            }
            List<Integer> fresh = new ArrayList<>();
            int joint = end;
            for (; !onTree[joint]; joint = parents[joint]) {
                fresh.add(joint);
            }
            fresh.forEach(node -> strike(node, 1.5 * clearance[node] + 2, struck));
            boolean spurAtTop = !branches.isEmpty() && distance[end] < LARYNX_MM;
            if (!spurAtTop && centres[end].distanceTo(centres[joint]) > 1.5 * clearance[joint] + SHORTEST_BRANCH_MM) {
                fresh.forEach(node -> onTree[node] = true);
                branches.add(pathTo(end, root));
            }
        }
        return branches;
    }

    /** Many cubes may be equally clear of the wall. The root is the middle one of the clearest. */
    private int root() {
        DoubleSummaryStatistics heights =
                Stream.of(centres).mapToDouble(Vector3::z).summaryStatistics();
        double levelMm = Math.max(heights.getMin(), heights.getMax() - ROOT_DEPTH_MM);
        List<Integer> high = nodes().filter(node -> Math.abs(centres[node].z() - levelMm) < 0.5)
                .toList();
        double best = high.stream().mapToDouble(node -> clearance[node]).max().orElseThrow();
        List<Integer> clearest =
                high.stream().filter(node -> clearance[node] >= best).toList();
        Vector3 middle = clearest.stream()
                .map(node -> centres[node].times(1.0 / clearest.size()))
                .reduce(Vector3.ZERO, Vector3::plus);
        return Collections.min(clearest, Comparator.comparingDouble(node -> centres[node].distanceTo(middle)));
    }

    private Branch pathTo(int end, int root) {
        List<Branch.Node> path = new ArrayList<>();
        for (int node = end; node >= 0; node = node == root ? -1 : parents[node]) {
            path.add(new Branch.Node(lumen.get(node), centres[node], clearance[node]));
        }
        return new Branch(path).reversed();
    }

    /** Strikes off the cubes in a ball. */
    private void strike(int centre, double radiusMm, boolean[] struck) {
        int reach = (int) radiusMm;
        for (int dz = -reach; dz <= reach; dz++) {
            for (int dy = -reach; dy <= reach; dy++) {
                double room = radiusMm * radiusMm - dy * dy - dz * dz;
                int half = room < 0 ? -1 : (int) Math.sqrt(room);
                for (int dx = -half; dx <= half; dx++) {
                    int node = lumen.numberOf(lumen.get(centre) + dx * Lattice.X + dy * Lattice.Y + dz * Lattice.Z);
                    if (node >= 0) {
                        struck[node] = true;
                    }
                }
            }
        }
    }

    /** Dijkstra's algorithm: the least cost of reaching each node. It notes the node that each is reached from. */
    private double[] spread(IntToDoubleFunction startingCost, IntToDoubleFunction costPerMm) {
        double[] costs =
                IntStream.range(0, lumen.size()).mapToDouble(startingCost).toArray();
        double[] rates = IntStream.range(0, lumen.size()).mapToDouble(costPerMm).toArray();
        var queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::cost));
        nodes().filter(node -> Double.isFinite(costs[node])).forEach(node -> queue.add(new Reached(node, costs[node])));
        for (Reached here = queue.poll(); here != null; here = queue.poll()) {
            for (int i = 0; i < NEIGHBOURS.length && here.cost() <= costs[here.node()]; i++) {
                int next = lumen.numberOf(lumen.get(here.node()) + NEIGHBOURS[i]);
                if (next >= 0) {
                    double cost = here.cost() + stepsMm[i] * rates[next];
                    if (cost < costs[next]) {
                        costs[next] = cost;
                        parents[next] = here.node();
                        queue.add(new Reached(next, cost));
                    }
                }
            }
        }
        return costs;
    }

    private Stream<Integer> nodes() {
        return IntStream.range(0, lumen.size()).boxed();
    }
}
