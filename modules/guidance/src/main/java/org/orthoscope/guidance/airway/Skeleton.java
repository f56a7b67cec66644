package org.orthoscope.guidance.airway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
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
 * farthest cube is a branch. The lumen around it is struck off, and so on until no cube is left.
 */
final class Skeleton {
    /** A path that adds less than this to the tree is a bump in the wall. */
    private static final double SHORTEST_BRANCH_MM = 5;

    private final Block block;
    private final BitSet lumen;

    /** The lumen's cubes in ascending order. A node is an index into this. */
    private final int[] cubes;

    private final int[] offsets = new int[26];
    private final double[] lengths = new double[26];

    private record Reached(int node, double cost) {}

    private Skeleton(Block block, BitSet lumen) {
        this.block = block;
        this.lumen = lumen;
        cubes = lumen.stream().toArray();
        for (int i = 0; i < offsets.length; i++) {
            int code = i < 13 ? i : i + 1;
            int dx = code % 3 - 1;
            int dy = code / 3 % 3 - 1;
            int dz = code / 9 - 1;
            offsets[i] = block.offset(dx, dy, dz);
            lengths[i] = Math.sqrt(dx * dx + dy * dy + dz * dz);
        }
    }

    /** The path from the root to the end of each branch, the longest first. */
    static List<List<Vector3>> paths(Block block, BitSet lumen, Vector3 rootMm) {
        return new Skeleton(block, lumen).paths(rootMm);
    }

    private List<List<Vector3>> paths(Vector3 rootMm) {
        Vector3[] centres = IntStream.of(cubes).mapToObj(block::centreMm).toArray(Vector3[]::new);
        int root = nodes().min(Comparator.comparingDouble(node -> centres[node].distanceTo(rootMm)))
                .orElseThrow();
        int[] parents = new int[cubes.length];
        int[] faces = block.faces();
        double[] clearance = spread(
                node -> IntStream.of(faces).allMatch(face -> lumen.get(cubes[node] + face))
                        ? Double.POSITIVE_INFINITY
                        : 0.5,
                node -> 1,
                parents);
        IntToDoubleFunction fromRoot = node -> node == root ? 0 : Double.POSITIVE_INFINITY;
        double[] distance = spread(fromRoot, node -> 1, parents);
        spread(fromRoot, node -> Math.pow(clearance[node], -3), parents);

        boolean[] onTree = new boolean[cubes.length];
        boolean[] struck = new boolean[cubes.length];
        onTree[root] = true;
        List<List<Vector3>> paths = new ArrayList<>();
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
            if (centres[end].distanceTo(centres[joint]) > 1.5 * clearance[joint] + SHORTEST_BRANCH_MM) {
                fresh.forEach(node -> onTree[node] = true);
                paths.add(pathTo(end, root, parents, centres));
            }
        }
        return paths;
    }

    private static List<Vector3> pathTo(int end, int root, int[] parents, Vector3[] centres) {
        List<Vector3> path = new ArrayList<>();
        for (int node = end; node != root; node = parents[node]) {
            path.add(centres[node]);
        }
        path.add(centres[root]);
        Collections.reverse(path);
        return path;
    }

    /** Strikes off the cubes in a ball. Those of one row have consecutive nodes. */
    private void strike(int centre, double radiusMm, boolean[] struck) {
        int reach = (int) radiusMm;
        for (int dz = -reach; dz <= reach; dz++) {
            for (int dy = -reach; dy <= reach; dy++) {
                double room = radiusMm * radiusMm - dy * dy - dz * dz;
                if (room >= 0) {
                    int middle = cubes[centre] + block.offset(0, dy, dz);
                    int half = (int) Math.sqrt(room);
                    Arrays.fill(struck, firstNodeFrom(middle - half), firstNodeFrom(middle + half + 1), true);
                }
            }
        }
    }

    /** Dijkstra's algorithm: the least cost of reaching each node, and the node that it is reached from. */
    private double[] spread(IntToDoubleFunction startingCost, IntToDoubleFunction costPerMm, int[] parents) {
        double[] costs =
                IntStream.range(0, cubes.length).mapToDouble(startingCost).toArray();
        double[] rates = IntStream.range(0, cubes.length).mapToDouble(costPerMm).toArray();
        var queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::cost));
        nodes().filter(node -> Double.isFinite(costs[node])).forEach(node -> queue.add(new Reached(node, costs[node])));
        for (Reached here = queue.poll(); here != null; here = queue.poll()) {
            for (int i = 0; i < offsets.length && here.cost() <= costs[here.node()]; i++) {
                int cube = cubes[here.node()] + offsets[i];
                if (lumen.get(cube)) {
                    int next = firstNodeFrom(cube);
                    double cost = here.cost() + lengths[i] * rates[next];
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

    private int firstNodeFrom(int cube) {
        int found = Arrays.binarySearch(cubes, cube);
        return found >= 0 ? found : -found - 1;
    }

    private Stream<Integer> nodes() {
        return IntStream.range(0, cubes.length).boxed();
    }
}
