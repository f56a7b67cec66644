package org.orthoscope.sweep.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.orthoscope.base.Progress;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.numeric.BandSystem;
import org.orthoscope.sweep.numeric.Robust;
import org.orthoscope.sweep.track.Sighting;
import org.orthoscope.sweep.track.TrackedFrame;

/**
 * Adjusts the stances of the key frames and the points of their tracks together, with Cauchy's loss.
 *
 * <p>The points are eliminated by Schur's complement, and triangulated anew after each step. A track is cut after {@link
 * #LONGEST_TRACK} key frames, so the equations that remain are banded.
 */
public final class Bundle {
    private static final int LONGEST_TRACK = 24;
    private static final int SHORTEST_TRACK = 3;
    /** A miss is discounted from this multiple of the median square on. */
    private static final double TOLERANCE = 3;

    private static final double WILD_TRACK = 8;
    /** The standard deviation of a strain. */
    private static final double STRAIN = 0.3;

    /** These two are set so that intervals hold on simulated sweeps. */
    private static final double LEAST_DRIFT = 0.012;

    private static final double OVERCONFIDENCE = 3;
    private static final double SETTLED = 0.002;

    private final List<Track> tracks = new ArrayList<>();
    private List<Stance> stances;
    private double tolerated = Double.POSITIVE_INFINITY;

    /** Takes the key frames with a first guess at their stances. The first stays where it is. */
    public Bundle(List<TrackedFrame> keys, List<Stance> guesses) {
        stances = List.copyOf(guesses);
        Map<Integer, Track> open = new HashMap<>();
        for (int key = 0; key < keys.size(); key++) {
            for (Sighting sighting : keys.get(key).sightings()) {
                Track track = open.get(sighting.patch());
                if (track == null || track.sightings.size() == LONGEST_TRACK) {
                    track = new Track(
                            key,
                            Odometer.guess(
                                    stances.get(key).pose(),
                                    sighting,
                                    keys.get(key).lumen()));
                    open.put(sighting.patch(), track);
                    tracks.add(track);
                }
                track.sightings.add(sighting);
            }
        }
        tracks.removeIf(track -> track.sightings.size() < SHORTEST_TRACK);
    }

    private Bundle(Bundle other) {
        stances = other.stances;
        tolerated = other.tolerated;
        for (Track track : other.tracks) {
            var copy = new Track(track.firstKey, track.point);
            copy.sightings.addAll(track.sightings);
            tracks.add(copy);
        }
    }

    public List<Stance> stances() {
        return stances;
    }

    /** The fewest tracks that lead from any key frame to the next. */
    public int weakestLink() {
        int[] links = new int[stances.size() - 1];
        for (Track track : tracks) {
            for (int i = 0; i < track.sightings.size() - 1; i++) {
                links[track.firstKey + i]++;
            }
        }
        return Arrays.stream(links).min().orElse(0);
    }

    /** The median square of the misses, which is about 1 if the patches are placed as well as they say. */
    public double misfit() {
        return Robust.median(tracks.parallelStream().flatMapToDouble(track -> Arrays.stream(track.squares(stances))));
    }

    /**
     * The standard deviation that the path leaves in a length, as a share of it. The equations say how well they tie the unit of
     * the first third of the path to that of the last. They take each sighting for independent, and so are far too sure.
     */
    public double drift() {
        double[] contrast = new double[Stance.RIGID * stances.size()];
        int last = stances.size() - 1;
        int third = Math.max(1, last / 3);
        addLogLength(contrast, 0, third, 1);
        addLogLength(contrast, last - third, last, -1);
        double[] response = reduced(Stance.RIGID, 0).solveFor(contrast);
        double variance = IntStream.range(0, contrast.length)
                .mapToDouble(i -> contrast[i] * response[i])
                .sum();
        return Math.hypot(LEAST_DRIFT, OVERCONFIDENCE * Math.sqrt(variance * tolerated / TOLERANCE));
    }

    /** Adds the slopes of the logarithm of the distance between two key frames. */
    private void addLogLength(double[] slopes, int from, int to, double sign) {
        Vector3 between = stances.get(to)
                .pose()
                .positionMm()
                .minus(stances.get(from).pose().positionMm());
        Vector3 slope = between.times(sign / between.dot(between));
        double[] parts = {slope.x(), slope.y(), slope.z()};
        for (int axis = 0; axis < parts.length; axis++) {
            slopes[Stance.RIGID * to + axis] += parts[axis];
            slopes[Stance.RIGID * from + axis] -= parts[axis];
        }
    }

    public void adjust(int steps, Progress progress) {
        adjust(Stance.RIGID, steps, progress);
    }

    /** The same scene, if the wall may be strained anew in each key frame. */
    public Bundle withStrain(int steps, Progress progress) {
        var copy = new Bundle(this);
        copy.adjust(Stance.STRAINED, steps, progress);
        return copy;
    }

    /** Drops the tracks that follow no fixed point, such as those on a highlight or on mucus. */
    public void dropWildTracks() {
        double limit = WILD_TRACK * usualSquare();
        tracks.removeIf(track -> Arrays.stream(track.squares(stances)).average().orElseThrow() > limit);
    }

    public List<Landmark> landmarks() {
        return tracks.parallelStream()
                .map(track -> {
                    // A track's errors go on from one frame to the next, so many sightings count as few.
                    double variance = Math.max(
                                    tolerated / TOLERANCE,
                                    Arrays.stream(track.squares(stances))
                                            .average()
                                            .orElseThrow())
                            * track.sightings.size();
                    return new Landmark(
                            track.point,
                            track.equations(stances, track.inWorld(stances), tolerated, new Miss())
                                    .information()
                                    .inverse()
                                    .scaled(variance));
                })
                .toList();
    }

    /**
     * The poses of all frames.
     *
     * @param keys which of them are the key frames, from the first frame to the last
     */
    public List<Pose> path(List<TrackedFrame> frames, List<Integer> keys) {
        List<Map<Integer, Vector3>> points =
                keys.stream().<Map<Integer, Vector3>>map(any -> new HashMap<>()).toList();
        for (Track track : tracks) {
            points.subList(track.firstKey, track.firstKey + track.sightings.size())
                    .forEach(seen -> seen.put(track.sightings.get(0).patch(), track.point));
        }
        return IntStream.range(0, frames.size())
                .parallel()
                .mapToObj(frame -> {
                    int found = Collections.binarySearch(keys, frame);
                    return found >= 0
                            ? stances.get(found)
                            : Resection.solve(
                                    stances.get(-found - 2), frames.get(frame).sightings(), points.get(-found - 2));
                })
                .map(Stance::pose)
                .toList();
    }

    private void adjust(int unknowns, int steps, Progress progress) {
        triangulate(3);
        double cost = cost();
        double damping = 1e-4;
        for (int step = 0; step < steps; step++) {
            progress.step("Finding the scope's path", (double) step / steps);
            List<Stance> before = stances;
            List<Vector3> points = tracks.stream().map(track -> track.point).toList();
            double[] moves = reduced(unknowns, damping).solve();
            stances = IntStream.range(0, before.size())
                    .mapToObj(key -> before.get(key).moved(moves, key * unknowns, unknowns))
                    .toList();
            tracks.parallelStream().forEach(track -> track.triangulate(stances, tolerated, 2));
            double next = cost();
            if (next < cost) {
                boolean settled = next > (1 - SETTLED) * cost;
                tolerated = TOLERANCE * usualSquare();
                cost = cost();
                damping = Math.max(1e-8, damping / 10);
                if (settled) {
                    return;
                }
            } else {
                stances = before;
                IntStream.range(0, points.size()).forEach(i -> tracks.get(i).point = points.get(i));
                damping *= 100;
            }
        }
    }

    private void triangulate(int steps) {
        tracks.parallelStream().forEach(track -> track.triangulate(stances, tolerated, steps));
        tolerated = TOLERANCE * usualSquare();
    }

    /** Short and faint tracks fit anything, so a small median does not make the clear ones suspect. */
    private double usualSquare() {
        return Math.max(1, misfit());
    }

    /** Summed in one order, so that the result does not depend on the threads. */
    private double cost() {
        return Arrays.stream(tracks.parallelStream()
                        .mapToDouble(track -> Arrays.stream(track.squares(stances))
                                .map(square -> Math.log1p(square / tolerated))
                                .sum())
                        .toArray())
                .sum();
    }

    private BandSystem reduced(int unknowns, double damping) {
        var system = new BandSystem(unknowns * stances.size(), unknowns * LONGEST_TRACK);
        var schur = new Schur(system, stances, unknowns, tolerated, damping);
        tracks.forEach(schur::add);
        for (int key = 0; key < stances.size(); key++) {
            for (int i = 0; i < unknowns; i++) {
                system.add(key * unknowns + i, key * unknowns + i, key == 0 ? 1e12 : 1);
            }
            Vector3 strain = stances.get(key).strain();
            double[] strains = {strain.x(), strain.y(), strain.z()};
            for (int i = Stance.RIGID; i < unknowns; i++) {
                system.addEquation(
                        new int[] {key * unknowns + i},
                        new double[] {1},
                        -strains[i - Stance.RIGID],
                        tolerated / (STRAIN * STRAIN));
            }
        }
        return system;
    }
}
