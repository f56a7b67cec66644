package org.orthoscope.dicom.ct;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orthoscope.dicom.ct.Sorting.Volume;
import org.orthoscope.dicom.file.Attributes;
import org.orthoscope.dicom.file.Tag;
import org.orthoscope.optics.Vector3;

/**
 * Parts a stack that passes over the same anatomy more than once, as when breathing in and then out.
 *
 * <p>The slices are grouped by one attribute at a time. What counts is the stretch that each group covers, not whether
 * any two slices coincide. Groups that lie end to end, give or take a seam, are slabs of one pass. Groups that cover
 * the same stretch are different passes.
 */
final class Passes {
    /** A difference in one of these is meant. */
    private static final List<Tag> STATED = List.of(
            Tag.TEMPORAL_POSITION,
            Tag.TEMPORAL_POSITION_INDEX,
            Tag.RESPIRATORY_PHASE,
            Tag.CARDIAC_PHASE,
            Tag.IMAGE_TYPE,
            Tag.FRAME_TYPE,
            Tag.CONVOLUTION_KERNEL,
            Tag.SLICE_THICKNESS,
            Tag.STACK_ID,
            Tag.ACQUISITION_NUMBER,
            Tag.FRAME_ACQUISITION_NUMBER);

    /** These may be in any order after an anonymiser, so they are believed only where they give whole passes. */
    private static final List<Tag> COUNTED = List.of(Tag.ACQUISITION_TIME, Tag.FRAME_TIME);

    private static final int FEWEST_IN_A_COUNTED_PASS = 4;

    /** Slabs that overlap by more were scanned apart, and the patient has breathed in between. */
    private static final double WIDEST_SEAM_MM = 10;

    /** Scanners round positions to this. */
    private static final double ROUNDING_MM = 0.1;

    private static final Comparator<String> NUMERICALLY =
            Comparator.comparingDouble(Passes::number).thenComparing(Comparator.naturalOrder());

    private final Vector3 normal;

    /** Slices, and the stretch that they cover along the normal. */
    private static final class Slab {
        private final List<Slice> slices = new ArrayList<>();
        private double lowMm = Double.POSITIVE_INFINITY;
        private double highMm = Double.NEGATIVE_INFINITY;

        void add(Slice slice, double levelMm) {
            slices.add(slice);
            lowMm = Math.min(lowMm, levelMm);
            highMm = Math.max(highMm, levelMm);
        }

        /** Negative for a gap between the two. */
        double overlapMm(Slab other) {
            return Math.min(highMm, other.highMm) - Math.max(lowMm, other.lowMm);
        }

        /** Whether each reaches past the other, and they share no more than a seam. */
        boolean liesEndToEndWith(Slab other) {
            double shorterMm = Math.min(highMm - lowMm, other.highMm - other.lowMm);
            return overlapMm(other) < -ROUNDING_MM
                    || (shorterMm > 0 && overlapMm(other) <= Math.min(WIDEST_SEAM_MM, shorterMm / 2));
        }

        boolean covers(double levelMm) {
            return levelMm > lowMm - ROUNDING_MM && levelMm < highMm + ROUNDING_MM;
        }
    }

    private Passes(Vector3 normal) {
        this.normal = normal;
    }

    static List<Volume> of(Volume stack) {
        var passes = new Passes(stack.slices().get(0).normal());
        Stream<Volume> parts = Stream.of(stack);
        for (Tag tag : STATED) {
            parts = parts.flatMap(
                    part -> passes.split(part, slice -> slice.attributes().text(tag), 1));
        }
        for (Tag tag : COUNTED) {
            parts = parts.flatMap(
                    part -> passes.split(part, slice -> slice.attributes().text(tag), FEWEST_IN_A_COUNTED_PASS));
        }
        return parts.flatMap(passes::splitByNumbering).toList();
    }

    /** Each pass either goes on counting where the last one stopped, or starts again from the same number. */
    private Stream<Volume> splitByNumbering(Volume volume) {
        Map<String, NavigableSet<Double>> levels = new HashMap<>();
        volume.slices()
                .forEach(slice -> levels.computeIfAbsent(slice.number(), any -> new TreeSet<>())
                        .add(level(slice)));
        if (levels.size() == 1) {
            return Stream.of(volume);
        }
        Function<Slice, String> repeat = slice -> String.valueOf(Objects.requireNonNull(levels.get(slice.number()))
                .headSet(level(slice))
                .size());
        boolean repeats = levels.values().stream().anyMatch(each -> each.size() > 1);
        return split(volume, repeats ? repeat : Slice::number, FEWEST_IN_A_COUNTED_PASS);
    }

    /** Leaves the volume whole if a pass would have fewer slices than given. */
    private Stream<Volume> split(Volume volume, Function<Slice, String> key, int fewest) {
        Map<String, List<Slice>> groups = volume.slices().stream().collect(Collectors.groupingBy(key));
        List<Slab> slabs = groups.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(NUMERICALLY))
                .map(group -> slabOf(group.getValue()))
                .toList();
        List<List<Slab>> passes = new ArrayList<>();
        for (Slab run : runs(slabs)) {
            if (passes.isEmpty() || !passes.get(passes.size() - 1).stream().allMatch(run::liesEndToEndWith)) {
                passes.add(new ArrayList<>());
            }
            passes.get(passes.size() - 1).add(run);
        }
        List<Volume> parts = passes.stream().map(pass -> joined(pass, volume)).toList();
        return parts.stream().allMatch(part -> part.slices().size() >= fewest) ? parts.stream() : Stream.of(volume);
    }

    /** Joins each slab to the one before if it carries on from there, so that single slices make up a stretch. */
    private List<Slab> runs(List<Slab> slabs) {
        List<Slab> runs = new ArrayList<>();
        for (int i = 0; i < slabs.size(); i++) {
            Slab slab = slabs.get(i);
            if (i == 0
                    || slab.overlapMm(runs.get(runs.size() - 1)) > -Stack.SAME_PLACE_MM
                    || slab.overlapMm(slabs.get(i - 1)) < -Stack.LIMIT_GAP_MM) {
                runs.add(new Slab());
            }
            slab.slices.forEach(slice -> runs.get(runs.size() - 1).add(slice, level(slice)));
        }
        return runs;
    }

    /** At a seam, the earlier slab's slices are kept. */
    private Volume joined(List<Slab> pass, Volume whole) {
        List<Slice> slices = new ArrayList<>();
        for (int i = 0; i < pass.size(); i++) {
            List<Slab> earlier = pass.subList(0, i);
            pass.get(i).slices.stream()
                    .filter(slice -> earlier.stream().noneMatch(slab -> slab.covers(level(slice))))
                    .forEach(slices::add);
        }
        var volume = new Volume(slices, whole.warnings());
        return slices.size()
                        == pass.stream().mapToInt(slab -> slab.slices.size()).sum()
                ? volume
                : volume.warned("The series was put together from slabs that overlap. If the patient moved between"
                        + " them, the airway has a step there.");
    }

    private Slab slabOf(List<Slice> slices) {
        var slab = new Slab();
        slices.forEach(slice -> slab.add(slice, level(slice)));
        return slab;
    }

    private double level(Slice slice) {
        return slice.positionMm().dot(normal);
    }

    private static double number(String text) {
        return Attributes.isDecimal(text) ? Double.parseDouble(text) : 0;
    }
}
