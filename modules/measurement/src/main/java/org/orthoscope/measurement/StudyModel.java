package org.orthoscope.measurement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.orthoscope.optics.Estimate;

/** The values of a whole study, as a function of its errors. */
final class StudyModel {
    /** How well an insertion depth is read at the mouth or nose, and the tip held level with the stenosis's end. */
    private static final double DEPTH_MARGIN_MM = 2;

    private static final double LEAST_SEPARATION_MM = 1;

    private final Study study;
    private final Remarks remarks;
    private final SectionModel narrowing;
    private final Optional<SectionModel> normal;
    private final boolean hasIndex;
    private final Optional<Estimate> lengthMm;

    StudyModel(Study study, Camera camera) {
        this.study = study;
        remarks = new Remarks(Part.STENOSIS, camera);
        if (study.stops().overridden()) {
            remarks.caution(FieldStops.OVERRIDDEN);
        }
        study.cautions().forEach(remarks::caution);
        camera.cautions().forEach(remarks::caution);
        Section narrowed = study.occluded() ? study.narrowing().withLumen(Optional.empty()) : study.narrowing();
        narrowing = new SectionModel(Part.NARROWING, narrowed, camera, study.stops());
        normal = study.normal().map(section -> new SectionModel(Part.NORMAL, section, camera, study.stops()));
        Optional<String> objection = study.occluded() ? Optional.empty() : objectionToIndex();
        objection.ifPresent(remarks::refuse);
        hasIndex = objection.isEmpty() && hasBothAreas();
        if (!hasBothAreas() && !study.occluded()) {
            remarks.lack("No index or grade: they need the narrowing and a normal section, each with its outline and"
                    + " its own scale.");
        }
        lengthMm = lengthFrom(study.depths());
    }

    Results results() {
        List<Reading> readings = new ArrayList<>();
        Propagation.of(this::measure)
                .forEach(
                        (key, interval) -> readings.add(new Reading(key.part(), key.mark(), key.quantity(), interval)));
        List<Note> notes = new ArrayList<>(narrowing.notes());
        normal.ifPresent(section -> notes.addAll(section.notes()));
        notes.addAll(remarks.notes());
        notes.sort(Comparator.comparing(Note::kind));
        return new Results(readings, notes, study.occluded());
    }

    private Map<Key, Double> measure(Trial trial) {
        Map<Key, Double> values = measureSections(trial);
        if (hasIndex) {
            values.put(new Key(Part.STENOSIS, Quantity.INDEX), Math.max(0, index(values)));
        }
        lengthMm.ifPresent(length -> values.put(
                new Key(Part.STENOSIS, Quantity.STENOSIS_LENGTH),
                Math.max(0, trial.vary(length, Source.SCALE, "insertion depths"))));
        return values;
    }

    private Map<Key, Double> measureSections(Trial trial) {
        Map<Key, Double> values = new LinkedHashMap<>();
        narrowing.measure(trial, values);
        normal.ifPresent(section -> section.measure(trial, values));
        return values;
    }

    private static double index(Map<Key, Double> values) {
        double narrowed = Objects.requireNonNull(values.get(new Key(Part.NARROWING, Quantity.AREA)));
        return 100 * (1 - narrowed / Objects.requireNonNull(values.get(new Key(Part.NORMAL, Quantity.AREA))));
    }

    private boolean hasBothAreas() {
        return narrowing.hasArea() && normal.filter(SectionModel::hasArea).isPresent();
    }

    private Optional<String> objectionToIndex() {
        if (!hasBothAreas()) {
            return Optional.empty();
        }
        double separationMm = narrowing.distanceMm().orElseThrow()
                - normal.flatMap(SectionModel::distanceMm).orElseThrow();
        if (study.narrowing().frame() == study.normal().orElseThrow().frame()
                && Math.abs(separationMm) < LEAST_SEPARATION_MM) {
            return Optional.of("No index: both outlines are in one frame at one distance, as if they shared a plane."
                    + " The nearer section looks larger than it is. Give each its own distance.");
        }
        if (index(measureSections(Trial.EXACT)) < 0) {
            return Optional.of("No index: the narrowing is larger than the normal section. Check which is which, and"
                    + " their scales.");
        }
        return Optional.empty();
    }

    private Optional<Estimate> lengthFrom(Study.Depths depths) {
        if (depths.equals(Study.Depths.NONE)) {
            return Optional.empty();
        }
        if (depths.proximalMm().isEmpty() || depths.distalMm().isEmpty()) {
            return remarks.lack("No length: it needs the insertion depth at both ends of the stenosis.");
        }
        double mm = depths.distalMm().get() - depths.proximalMm().get();
        return mm < 0
                ? remarks.refuse("No length: the far end's insertion depth is less than the near end's. Swap them.")
                : Optional.of(new Estimate(mm, Math.sqrt(2) * DEPTH_MARGIN_MM));
    }
}
