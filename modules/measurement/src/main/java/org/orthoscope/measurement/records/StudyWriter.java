package org.orthoscope.measurement.records;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.TreeMap;
import org.orthoscope.measurement.Mark;
import org.orthoscope.measurement.Profile;
import org.orthoscope.measurement.Reading;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Scale;
import org.orthoscope.measurement.Section;
import org.orthoscope.measurement.Study;
import org.orthoscope.optics.Estimate;

/** Writes the content of a {@link StudyFile}. What is absent is left out. */
final class StudyWriter {
    private StudyWriter() {}

    static void write(Study study, ObjectNode node) {
        write(study.narrowing(), node.putObject("narrowing"));
        study.normal().ifPresent(section -> write(section, node.putObject("normal")));
        node.put("occluded", study.occluded());
        study.depths().proximalMm().ifPresent(mm -> node.put("proximalDepthMm", mm));
        study.depths().distalMm().ifPresent(mm -> node.put("distalDepthMm", mm));
        ArrayNode masks = node.putArray("masks");
        study.masks().forEach(mask -> write(mask, masks.addObject()));
        study.cautions().forEach(node.putArray("cautions")::add);
        if (!study.stops().movedIn().isEmpty()) {
            ObjectNode stops =
                    node.putObject("fieldStop").put("overridden", study.stops().overridden());
            study.stops().movedIn().stream().sorted().forEach(stops.putArray("movedIn")::add);
        }
    }

    static void write(Results results, ObjectNode node) {
        ArrayNode readings = node.putArray("readings");
        for (Reading reading : results.readings()) {
            ObjectNode shares = readings.addObject()
                    .put("part", reading.part().name())
                    .put("mark", reading.mark())
                    .put("quantity", reading.quantity().name())
                    .put("value", reading.interval().value())
                    .put("low", reading.interval().low())
                    .put("high", reading.interval().high())
                    .putObject("shares");
            new TreeMap<>(reading.interval().shares()).forEach((source, share) -> shares.put(source.name(), share));
        }
        ArrayNode notes = node.putArray("notes");
        results.notes()
                .forEach(note -> notes.addObject()
                        .put("part", note.part().name())
                        .put("kind", note.kind().name())
                        .put("text", note.text()));
    }

    static void write(Profile profile, ObjectNode node) {
        ArrayNode stretches =
                node.put("across", profile.across()).put("up", profile.up()).putArray("stretches");
        for (List<Profile.Sample> stretch : profile.stretches()) {
            ArrayNode samples = stretches.addArray();
            stretch.forEach(it ->
                    samples.addArray().add(it.x()).add(it.value()).add(it.low()).add(it.high()));
        }
        ObjectNode marks = node.putObject("marks");
        new TreeMap<>(profile.marks()).forEach((part, x) -> marks.put(part.name(), x));
    }

    private static void write(Section section, ObjectNode node) {
        node.put("frame", section.frame());
        section.lumen().ifPresent(lumen -> write(lumen, node.putObject("lumen")));
        ArrayNode marks = node.putArray("marks");
        section.marks().forEach(mark -> write(mark, marks.addObject()));
        write(section.scale(), node.putObject("scale"));
    }

    private static void write(Scale scale, ObjectNode node) {
        if (scale instanceof Scale.Distance distance) {
            node.put("kind", "DISTANCE").put("fromTip", distance.fromTip());
            distance.mm().ifPresent(mm -> write(mm, node.putObject("mm")));
        } else if (scale instanceof Scale.Depth depth) {
            node.put("kind", "DEPTH").put("source", depth.source());
            depth.mm().ifPresent(mm -> write(mm, node.putObject("mm")));
            depth.rim().ifPresent(rim -> write(rim, node.putObject("mark")));
        } else if (scale instanceof Scale.KnownObject object) {
            node.put("kind", "KNOWN_OBJECT").put("name", object.name());
            object.sizeMm().ifPresent(mm -> write(mm, node.putObject("mm")));
            object.ends().ifPresent(ends -> write(ends, node.putObject("mark")));
        } else if (scale instanceof Scale.PullBack pullBack) {
            node.put("kind", "PULL_BACK");
            pullBack.mm().ifPresent(mm -> write(mm, node.putObject("mm")));
            pullBack.frame().ifPresent(frame -> node.put("frame", frame));
            pullBack.lumen().ifPresent(lumen -> write(lumen, node.putObject("mark")));
        } else if (scale instanceof Scale.Swept swept) {
            node.put("kind", "SWEPT");
            swept.basis().ifPresent(basis -> node.put("basis", basis));
        } else {
            node.put("kind", "NONE");
        }
    }

    private static void write(Mark mark, ObjectNode node) {
        ArrayNode points = node.put("kind", mark.kind().name())
                .put("sigmaPx", mark.sigmaPx())
                .putArray("points");
        mark.points().forEach(point -> points.addArray().add(point.x()).add(point.y()));
    }

    private static void write(Estimate estimate, ObjectNode node) {
        node.put("value", estimate.value()).put("margin", estimate.margin());
    }
}
