package org.orthoscope.sweep;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orthoscope.measurement.Interval;
import org.orthoscope.measurement.Note;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Reading;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Source;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Vector3;

/**
 * The values of a swept airway. Sizes err by factors, so their intervals are worked out on logarithms.
 *
 * @param scale without one there are only ratios
 */
public record SweepMeasures(SweptAirway airway, SweptAirway.Choice choice, Optional<SweepScale> scale) {
    private static final double SIGMAS_IN_MARGIN = 1.96;

    /** A point is clicked on the wall, and the wall is placed, each within this share of the lumen's diameter. */
    private static final double POINT_SHARE = 0.03;

    /** The margins of a stenosis's ends, in normal diameters. Its far face turns away from the lens, and is hardly seen. */
    private static final double NEAR_END_SHARE = 0.09;

    private static final double FAR_END_SHARE = 0.25;

    /** Under this index, in percent, there is no stenosis to have a length. */
    private static final double LEAST_STENOSIS = 20;

    public Results results() {
        List<Reading> readings = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        boolean missed = missesTheNarrowest();
        // A section that was chosen by hand is measured for its own sake.
        if (!missed || choice.narrowest() != airway.proposed().narrowest()) {
            readings.addAll(readings(Part.NARROWING, choice.narrowest()));
        }
        choice.normal().ifPresent(normal -> readings.addAll(readings(Part.NORMAL, normal)));
        if (missed) {
            notes.add(
                    new Note(
                            Part.STENOSIS,
                            Note.Kind.REFUSED,
                            "No index: a rim or a fork is in view that could not be measured, so the narrowest place may not be on the chart. Clear any mucus and sweep again from nearer to it, or measure it in one frame."));
        } else if (choice.normal().isPresent()) {
            addStenosis(choice.normal().getAsInt(), readings, notes);
        } else {
            notes.add(new Note(
                    Part.STENOSIS,
                    Note.Kind.MISSING,
                    "No index or grade: no stretch of even width was seen. Withdraw further, into normal airway."));
        }
        if (!missed && airway.rimUnmeasured()) {
            notes.add(
                    new Note(
                            Part.STENOSIS,
                            Note.Kind.CAUTION,
                            "A rim or a fork is in view that could not be measured. Check in the video that nothing is tighter than the narrowest section."));
        } else if (!missed && narrowsOutOfSight()) {
            notes.add(
                    new Note(
                            Part.STENOSIS,
                            Note.Kind.CAUTION,
                            "The airway still narrows where it was last seen all round, and shows no rim there. That may be a bend, a fork or a blind end, or the narrowest place may lie beyond, and be tighter than these values say."));
        }
        if (scale.isEmpty()) {
            notes.add(new Note(
                    Part.NARROWING,
                    Note.Kind.MISSING,
                    "No millimetres: a video gives only ratios. Give the travel, or another known length."));
        }
        return new Results(readings, notes, false);
    }

    /** A section's area: in mm² with a scale, and otherwise in percent of the normal section's, or failing that of the narrowest's. */
    public Optional<Interval> area(int section) {
        return airway.sections()
                .get(section)
                .size()
                .map(size -> scale.map(known -> inMm(size.area(), 2, size.areaShare(), known))
                        .orElseGet(() -> ratio(size, size(choice.normal().orElse(choice.narrowest())), 100)));
    }

    /** The straight distance between two points on the wall, in the sweep's unit. It can give a scale. */
    public Estimate span(Vector3 from, Vector3 to) {
        return new Estimate(from.distanceTo(to), SIGMAS_IN_MARGIN * Math.sqrt(2) * POINT_SHARE * diameter());
    }

    /** The same in millimetres. Empty without a scale. */
    public Optional<Reading> distance(String name, Vector3 from, Vector3 to) {
        Estimate span = span(from, to);
        return scale.map(known -> new Reading(
                Part.STENOSIS, name, Quantity.LENGTH, length(span.value(), span.margin() / SIGMAS_IN_MARGIN, known)));
    }

    /** The rim that was not measured may be that of a stenosis which the scope has passed, and so has measured from the side. */
    private boolean missesTheNarrowest() {
        return airway.rimUnmeasured()
                && !(airway.sections().get(choice.narrowest()).passed()
                        && choice.normal().isPresent()
                        && isStenosis());
    }

    private boolean isStenosis() {
        return choice.normal().stream()
                .allMatch(normal -> size(choice.narrowest()).area()
                        < (1 - LEAST_STENOSIS / 100) * size(normal).area());
    }

    /** A rim hides what is behind it, so the sections end with it. Without one, they go on and only lose their sizes. */
    private boolean narrowsOutOfSight() {
        List<CrossSection> beyond = airway.sections()
                .subList(choice.narrowest() + 1, airway.sections().size());
        double area = size(choice.narrowest()).area();
        return !beyond.isEmpty()
                && beyond.stream().flatMap(section -> section.size().stream()).noneMatch(size -> size.area() > area)
                && isStenosis();
    }

    private List<Reading> readings(Part part, int section) {
        CrossSection.Size size = size(section);
        // A diameter also errs with the outline's shape, which leaves the area as it is.
        double share = 0.7 * size.areaShare();
        return scale.map(known -> List.of(
                        new Reading(part, "", Quantity.AREA, inMm(size.area(), 2, size.areaShare(), known)),
                        new Reading(
                                part, "", Quantity.SMALLEST_DIAMETER, inMm(size.smallestDiameter(), 1, share, known)),
                        new Reading(part, "", Quantity.LARGEST_DIAMETER, inMm(size.largestDiameter(), 1, share, known)),
                        new Reading(
                                part,
                                "",
                                Quantity.EQUIVALENT_DIAMETER,
                                inMm(2 * Math.sqrt(size.area() / Math.PI), 1, size.areaShare() / 2, known))))
                .orElse(List.of());
    }

    private void addStenosis(int normal, List<Reading> readings, List<Note> notes) {
        Interval kept = ratio(size(choice.narrowest()), size(normal), 100);
        if (kept.low() > 100) {
            notes.add(new Note(
                    Part.STENOSIS,
                    Note.Kind.REFUSED,
                    "No index: the narrowing is larger than the normal section. Check which is which."));
            return;
        }
        if (kept.high() >= 100 && 100 - kept.value() < LEAST_STENOSIS) {
            notes.add(new Note(
                    Part.STENOSIS,
                    Note.Kind.MISSING,
                    "No narrowing is shown: the two sections may be equally wide. Grade I includes a normal airway."));
        }
        readings.add(new Reading(
                Part.STENOSIS,
                "",
                Quantity.INDEX,
                new Interval(
                        Math.max(0, 100 - kept.value()),
                        Math.max(0, 100 - kept.high()),
                        100 - kept.low(),
                        kept.shares())));
        if (100 - kept.value() >= LEAST_STENOSIS && scale.isPresent()) {
            double halfway = (size(choice.narrowest()).area() + size(normal).area()) / 2;
            Optional<Estimate> near = end(halfway, -1);
            Optional<Estimate> far = end(halfway, 1);
            if (near.isPresent() && far.isPresent()) {
                double sigma = Math.hypot(near.get().margin(), far.get().margin()) / SIGMAS_IN_MARGIN;
                readings.add(new Reading(
                        Part.STENOSIS,
                        "",
                        Quantity.STENOSIS_LENGTH,
                        length(far.get().value() - near.get().value(), sigma, scale.get())));
            } else {
                notes.add(
                        new Note(
                                Part.STENOSIS,
                                Note.Kind.MISSING,
                                "No length: the scope did not see both ends of the stenosis from the side. Start the sweep beyond it, if the scope can pass."));
            }
        }
    }

    /** Where the area first rises above a level, going one way from the narrowest section. */
    private Optional<Estimate> end(double level, int step) {
        List<CrossSection> sections = airway.sections();
        CrossSection inside = sections.get(choice.narrowest());
        for (int i = choice.narrowest() + step; i >= 0 && i < sections.size() && inside.passed(); i += step) {
            CrossSection next = sections.get(i);
            if (next.size().isPresent()) {
                double from = inside.size().orElseThrow().area();
                double to = next.size().get().area();
                if (to >= level) {
                    double gap = next.along() - inside.along();
                    return Optional.of(new Estimate(
                            inside.along() + gap * (level - from) / (to - from),
                            Math.hypot(gap / 2, (step > 0 ? FAR_END_SHARE : NEAR_END_SHARE) * diameter())));
                }
                inside = next;
            }
        }
        return Optional.empty();
    }

    /** The calibration and the scale drop out. The path does not, since its unit may drift between the two. */
    private Interval ratio(CrossSection.Size part, CrossSection.Size whole, double factor) {
        return spread(
                factor * part.area() / whole.area(),
                Map.of(
                        Source.WALL,
                        Math.hypot(part.areaShare(), whole.areaShare()),
                        Source.PATH,
                        2 * airway.pathShare()));
    }

    /** @param power 1 for a length, 2 for an area */
    private Interval inMm(double units, int power, double wallShare, SweepScale known) {
        Estimate unit = known.mmPerUnit();
        return spread(
                units * Math.pow(unit.value(), power),
                Map.of(
                        Source.WALL,
                        wallShare,
                        Source.PATH,
                        power * airway.pathShare(),
                        Source.CALIBRATION,
                        power * airway.focalShare(),
                        Source.SCALE,
                        power * unit.margin() / unit.value() / SIGMAS_IN_MARGIN));
    }

    /** A short length's error is no factor, and its interval may reach zero. */
    private Interval length(double units, double sigmaUnits, SweepScale known) {
        double floored = Math.max(units, sigmaUnits / 100);
        Interval factors = inMm(floored, 1, sigmaUnits / floored, known);
        double margin = factors.value() * Math.log(factors.high() / factors.value());
        return new Interval(
                factors.value(), Math.max(0, factors.value() - margin), factors.value() + margin, factors.shares());
    }

    /** @param sigmas of the value's logarithm */
    private static Interval spread(double value, Map<Source, Double> sigmas) {
        double variance = sigmas.values().stream()
                .mapToDouble(sigma -> sigma * sigma)
                .sorted()
                .sum();
        double factor = Math.exp(SIGMAS_IN_MARGIN * Math.sqrt(variance));
        Map<Source, Double> shares = new EnumMap<>(Source.class);
        sigmas.forEach((source, sigma) -> shares.put(source, sigma * sigma / variance));
        return new Interval(value, value / factor, value * factor, shares);
    }

    private double diameter() {
        return 2 * Math.sqrt(size(choice.normal().orElse(choice.narrowest())).area() / Math.PI);
    }

    private CrossSection.Size size(int section) {
        return airway.sections().get(section).size().orElseThrow();
    }
}
