package org.orthoscope.measurement.export;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Profile;
import org.orthoscope.print.Pages;

/** Draws a sweep's chart in a box on a page. The vertical axis starts at zero, so that heights compare as the areas do. */
final class ProfileFigure {
    private static final float SIZE_PT = 7.5f;
    private static final int GRID = 0xD9DEE3;
    private static final int BAND = 0xC5E0DF;
    private static final double LINE_MM = 0.4;
    private static final double HAIR_MM = 0.15;
    /** A value between two gaps needs some width, or neither it nor its band would show. */
    private static final double LONE_MM = 1;

    private final Profile profile;
    private final double boxLeft;
    private final double boxTop;
    private final double left;
    private final double right;
    private final double top;
    private final double bottom;
    private final double firstX;
    private final double lastX;
    private final double mostY;

    /** The box is in millimetres. */
    ProfileFigure(Profile profile, double boxLeft, double boxTop, double width, double height) {
        this.profile = profile;
        this.boxLeft = boxLeft;
        this.boxTop = boxTop;
        left = boxLeft + 8;
        right = boxLeft + width;
        top = boxTop + 5;
        bottom = boxTop + height - 8;
        DoubleSummaryStatistics xs =
                profile.samples().stream().mapToDouble(Profile.Sample::x).summaryStatistics();
        double room = xs.getMax() > xs.getMin() ? 0.04 * (xs.getMax() - xs.getMin()) : 1;
        firstX = xs.getMin() - room;
        lastX = xs.getMax() + room;
        mostY = 1.25
                * profile.samples().stream()
                        .mapToDouble(Profile.Sample::high)
                        .max()
                        .orElse(0);
    }

    void draw(Pages pages) throws IOException {
        if (mostY > 0) {
            axes(pages);
            for (List<Profile.Sample> stretch : profile.stretches()) {
                stretch(pages, stretch);
            }
            marks(pages);
        }
    }

    private void axes(Pages pages) throws IOException {
        for (BigDecimal tick : ticks(0, mostY)) {
            double y = yOf(tick.doubleValue());
            pages.ink(GRID);
            pages.box(left, y - HAIR_MM / 2, right - left, HAIR_MM);
            label(pages, tick.toPlainString(), left - 1, y - 1.7, 1, ReportPage.FAINT);
        }
        for (BigDecimal tick : ticks(firstX, lastX)) {
            double x = xOf(tick.doubleValue());
            pages.ink(GRID);
            pages.box(x - HAIR_MM / 2, top, HAIR_MM, bottom - top);
            label(pages, tick.toPlainString(), x, bottom + 0.5, 0.5, ReportPage.FAINT);
        }
        label(pages, profile.up(), boxLeft, boxTop, 0, ReportPage.INK);
        label(pages, profile.across(), (left + right) / 2, bottom + 4.2, 0.5, ReportPage.INK);
    }

    private void stretch(Pages pages, List<Profile.Sample> stretch) throws IOException {
        List<Point2D> band = new ArrayList<>(points(stretch, Profile.Sample::low));
        Collections.reverse(band);
        band.addAll(points(stretch, Profile.Sample::high));
        pages.ink(BAND);
        pages.polygon(band);
        pages.ink(ReportPage.ACCENT);
        pages.line(points(stretch, Profile.Sample::value), LINE_MM);
    }

    private List<Point2D> points(List<Profile.Sample> stretch, ToDoubleFunction<Profile.Sample> height) {
        List<Double> asides = stretch.size() == 1 ? List.of(-LONE_MM, LONE_MM) : List.of(0.0);
        return stretch.stream()
                .<Point2D>flatMap(sample -> asides.stream()
                        .map(aside -> new Point2D.Double(xOf(sample.x()) + aside, yOf(height.applyAsDouble(sample)))))
                .toList();
    }

    private void marks(Pages pages) throws IOException {
        double labelTop = top;
        for (Map.Entry<Part, Double> mark : new TreeMap<>(profile.marks()).entrySet()) {
            double x = xOf(mark.getValue());
            boolean onTheLeft = x > (left + right) / 2;
            pages.ink(ReportPage.INK);
            pages.box(x - HAIR_MM / 2, top, HAIR_MM, bottom - top);
            label(pages, mark.getKey().title(), onTheLeft ? x - 1 : x + 1, labelTop, onTheLeft ? 1 : 0, ReportPage.INK);
            labelTop += 3.5;
        }
    }

    /** @param before the share of the text that lies to the left of x */
    private static void label(Pages pages, String text, double x, double top, double before, int rgb)
            throws IOException {
        double width = pages.widthOf(text, SIZE_PT);
        pages.ink(rgb);
        pages.text(text, x - before * width, top, width + 1, SIZE_PT);
    }

    /** Multiples of 1, 2 or 5 times a power of ten, eight at most. */
    static List<BigDecimal> ticks(double from, double to) {
        double least = (to - from) / 7;
        int power = (int) Math.floor(Math.log10(least));
        BigDecimal step = Stream.of(1, 2, 5, 10)
                .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power))
                .filter(it -> it.doubleValue() >= least)
                .findFirst()
                .orElse(BigDecimal.TEN.scaleByPowerOfTen(power));
        return LongStream.rangeClosed(
                        (long) Math.ceil(from / step.doubleValue()), (long) Math.floor(to / step.doubleValue()))
                .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)).stripTrailingZeros())
                .toList();
    }

    private double xOf(double x) {
        return left + (right - left) * (x - firstX) / (lastX - firstX);
    }

    private double yOf(double y) {
        return bottom - (bottom - top) * y / mostY;
    }
}
