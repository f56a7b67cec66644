package org.orthoscope.dicom.ct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.file.Attributes;
import org.orthoscope.dicom.file.Tag;
import org.orthoscope.optics.Vector3;

/** Slices in the order of their positions, on their way to a regular grid. */
final class Stack {
    static final double SAME_PLACE_MM = 0.02;
    static final long LIMIT_VOXELS = 2000L * 512 * 512;
    static final double LIMIT_GAP_MM = 10;

    /** How far a slice may lie from its place on a regular grid. Scanners round positions to 0.1 mm. */
    private static final double ROUNDING_MM = 0.06;

    /** A gap this much wider than the one beside it has room for a slice. */
    private static final double WIDE = 1.5;

    /** A difference under this share of another is smaller by more than chance. */
    private static final double ALIKE = 0.8;

    private static final int LONGEST_ZIGZAG = 6;

    /** A prime, so that the sample does not fall into columns. */
    private static final int SAMPLE_STRIDE = 13;

    private final List<Layer> layers;

    /** Each layer's distance from the first, at right angles to them. */
    private final double[] levels;

    /** A slice with its Hounsfield units. */
    static final class Layer {
        private final Slice slice;
        private final short[] units;

        Layer(Slice slice, short[] units) {
            this.slice = slice;
            this.units = units;
        }
    }

    private Stack(List<Layer> layers, Vector3 normal) {
        this.layers = layers;
        Vector3 origin = layers.get(0).slice.positionMm();
        levels = layers.stream()
                .mapToDouble(layer -> layer.slice.positionMm().minus(origin).dot(normal))
                .toArray();
    }

    /** Sorts the layers, and drops second copies of a slice. */
    static Stack of(List<Layer> unsorted) throws UnusableInput {
        Vector3 normal =
                unsorted.isEmpty() ? Vector3.ZERO : unsorted.get(0).slice.normal();
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : unsorted.stream()
                .sorted(Comparator.comparingDouble(
                        each -> each.slice.positionMm().dot(normal)))
                .toList()) {
            Layer last = layers.isEmpty() ? null : layers.get(layers.size() - 1);
            if (last == null
                    || layer.slice.positionMm().minus(last.slice.positionMm()).dot(normal) > SAME_PLACE_MM) {
                layers.add(layer);
            } else if (!Arrays.equals(layer.units, last.units)) {
                throw new UnusableInput(last.slice.name() + " and " + layer.slice.name()
                        + " are different pictures of the same place. Export one phase of the CT by itself.");
            }
        }
        if (layers.size() < 2) {
            throw new UnusableInput("Fewer than two slices of the series can be used. Export the CT again.");
        }
        return new Stack(layers, normal);
    }

    static void requireModest(Slice slice, long count) throws UnusableInput {
        long voxels = count * slice.columns() * slice.rows();
        if (voxels > LIMIT_VOXELS) {
            throw new UnusableInput("The series makes " + count + " slices of " + slice.columns() + "x" + slice.rows()
                    + ". The limit is as many voxels as 2000 slices of 512x512. Export the chest alone.");
        }
        // The garbage collector may give each slice a region of twice its size.
        long bytes = 2 * voxels * Short.BYTES;
        if (bytes > 0.8 * Runtime.getRuntime().maxMemory()) {
            throw new UnusableInput("The series needs up to " + (bytes >> 20)
                    + " MB, which is more memory than Orthoscope has here. Export the chest alone.");
        }
    }

    /** Unequally spaced slices are interpolated at their finest spacing, but no finer than half a pixel. */
    CtVolume toVolume(Consumer<String> warnings) throws UnusableInput {
        Slice first = layers.get(0).slice;
        int last = layers.size() - 1;
        Vector3 span = layers.get(last).slice.positionMm().minus(first.positionMm());
        requireInLine(span);
        requireOnePass();
        double thicknessMm = Math.max(
                reportGaps(warnings),
                first.attributes().optionalNumber(Tag.SLICE_THICKNESS).orElse(0));

        short[][] slices;
        if (IntStream.rangeClosed(0, last).allMatch(i -> Math.abs(levels[i] - levels[last] * i / last) < ROUNDING_MM)) {
            slices = layers.stream().map(layer -> layer.units).toArray(short[][]::new);
        } else {
            double finest =
                    IntStream.range(0, last).mapToDouble(this::gap).min().orElseThrow();
            long steps = Math.max(
                    1,
                    Math.round(levels[last] / Math.max(finest, first.rowStep().length() / 2)));
            requireModest(first, steps + 1);
            slices = IntStream.rangeClosed(0, (int) steps)
                    .mapToObj(i -> interpolate(levels[last] * i / steps))
                    .toArray(short[][]::new);
        }
        var grid = new CtVolume.Grid(
                first.columns(),
                first.rows(),
                first.positionMm(),
                first.columnStep(),
                first.rowStep(),
                span.times(1.0 / (slices.length - 1)),
                thicknessMm);
        return new CtVolume(grid, slices);
    }

    private void requireInLine(Vector3 span) throws UnusableInput {
        for (Layer layer : layers) {
            Vector3 offset = layer.slice.positionMm().minus(layers.get(0).slice.positionMm());
            if (offset.across(span.unit()).length() > 3 * ROUNDING_MM) {
                throw new UnusableInput(layer.slice.name()
                        + " is shifted against the other slices of its series. Export the CT again.");
            }
        }
    }

    /**
     * Two passes that no attribute tells apart still show in the pictures: where they alternate, a slice is more like
     * the next but one than like the next. Anatomy never does that for long.
     */
    private void requireOnePass() throws UnusableInput {
        int inARow = 0;
        for (int i = 0; i + 2 < layers.size(); i++) {
            inARow = difference(i, i + 2) < ALIKE * difference(i, i + 1) ? inARow + 1 : 0;
            if (inARow == LONGEST_ZIGZAG) {
                throw new UnusableInput("Around " + layers.get(i).slice.name() + " the slices alternate between two"
                        + " scans, such as two breath-holds, and nothing in the files tells those apart. Export one"
                        + " phase of the CT by itself.");
            }
        }
    }

    /** The sum of squares over a sample of the pixels. Squares let a moved edge outweigh the noise. */
    private double difference(int one, int other) {
        short[] these = layers.get(one).units;
        short[] those = layers.get(other).units;
        double sum = 0;
        for (int p = 0; p < these.length; p += SAMPLE_STRIDE) {
            double step = these[p] - those[p];
            sum += step * step;
        }
        return sum;
    }

    /** Names each gap that lacks a slice, and returns the widest of the others. */
    private double reportGaps(Consumer<String> warnings) throws UnusableInput {
        double usual = IntStream.range(0, levels.length - 1)
                .mapToDouble(this::gap)
                .sorted()
                .toArray()[(levels.length - 2) / 2];
        double widest = usual;
        for (int i = 0; i < levels.length - 1; i++) {
            String between = String.format(
                    Locale.ROOT,
                    "%s and %s, which lie %.1f mm apart",
                    layers.get(i).slice.name(),
                    layers.get(i + 1).slice.name(),
                    gap(i));
            if (gap(i) > LIMIT_GAP_MM) {
                throw new UnusableInput(
                        "Slices are missing between " + between + ". The limit is 10 mm. Export the CT again.");
            }
            if (gap(i) > WIDE * usual && (standsOut(i) || skipsANumber(i))) {
                warnings.accept("A slice is missing between " + between + ". The anatomy there is interpolated.");
            } else {
                widest = Math.max(widest, gap(i));
            }
        }
        return widest;
    }

    /** A deliberate change of spacing goes on for several slices. */
    private boolean standsOut(int i) {
        return (i == 0 || gap(i) > WIDE * gap(i - 1)) && (i == levels.length - 2 || gap(i) > WIDE * gap(i + 1));
    }

    private boolean skipsANumber(int i) {
        return Math.abs(number(i + 1) - number(i)) > 1;
    }

    private double number(int i) {
        String number = layers.get(i).slice.number();
        return Attributes.isDecimal(number) ? Double.parseDouble(number) : Double.NaN;
    }

    private double gap(int i) {
        return levels[i + 1] - levels[i];
    }

    private short[] interpolate(double level) {
        int found = Arrays.binarySearch(levels, level);
        int i = Math.min(found >= 0 ? found : -found - 2, levels.length - 2);
        double share = (level - levels[i]) / gap(i);
        short[] below = layers.get(i).units;
        short[] above = layers.get(i + 1).units;
        if (Math.min(share, 1 - share) * gap(i) < SAME_PLACE_MM) {
            return share < 0.5 ? below : above;
        }
        short[] units = new short[below.length];
        for (int p = 0; p < units.length; p++) {
            units[p] = (short) Math.rint(below[p] + share * (above[p] - below[p]));
        }
        return units;
    }
}
