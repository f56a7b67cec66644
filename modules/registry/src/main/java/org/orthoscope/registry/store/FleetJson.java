package org.orthoscope.registry.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Verdict;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.registry.Expiry;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.ScopeDetails;
import org.orthoscope.registry.ScopeField;

/** The fleet as text, for the station's last known copy. */
final class FleetJson {
    private static final ObjectMapper JSON = new ObjectMapper();

    private FleetJson() {}

    static String write(List<Scope> scopes) {
        ArrayNode all = JSON.createArrayNode();
        for (Scope scope : scopes) {
            ObjectNode node =
                    all.addObject().put("simulated", scope.simulated()).put("revision", scope.revision());
            for (ScopeField field : ScopeField.values()) {
                node.put(field.name(), field.of(scope.details()));
            }
            ArrayNode active = node.putArray("active");
            scope.activeCalibrations().forEach(record -> write(record, active.addObject()));
        }
        return all.toString();
    }

    /** Throws an unchecked exception too, if the text is not what {@link #write} wrote. */
    static List<Scope> read(String text) throws IOException, UnusableInput {
        List<Scope> scopes = new ArrayList<>();
        for (JsonNode node : JSON.readTree(text)) {
            Map<ScopeField, String> fields = new EnumMap<>(ScopeField.class);
            for (ScopeField field : ScopeField.values()) {
                // A copy that the first release left has no word of telescopes.
                JsonNode value =
                        field == ScopeField.RIGID_TELESCOPE ? node.path(field.name()) : node.required(field.name());
                fields.put(field, value.asText());
            }
            ScopeDetails details = ScopeField.apply(ScopeDetails.of("", ""), fields);
            List<CalibrationRecord> active = new ArrayList<>();
            node.required("active").forEach(record -> active.add(calibration(record, details.serial())));
            scopes.add(new Scope(
                    details,
                    node.required("simulated").asBoolean(),
                    node.required("revision").asLong(),
                    active));
        }
        return List.copyOf(scopes);
    }

    private static void write(CalibrationRecord record, ObjectNode node) {
        node.put("id", record.id())
                .put("width", record.frameSize().width())
                .put("height", record.frameSize().height())
                .put("mode", record.mode().name())
                .put("verdict", record.verdict().name())
                .put("savedAt", record.savedAt().toEpochMilli())
                .put("operator", record.operator())
                .put("dueAt", record.expiry().dueAt().toEpochMilli())
                .put("overdueAt", record.expiry().overdueAt().toEpochMilli())
                .put("repaired", record.expiry().repaired());
        record.figures()
                .ifPresent(figures -> node.putArray("figures")
                        .add(figures.rmsPx())
                        .add(figures.boundPx())
                        .add(figures.coverage()));
    }

    private static CalibrationRecord calibration(JsonNode node, String serial) {
        var size = new FrameSize(
                node.required("width").asInt(), node.required("height").asInt());
        return new CalibrationRecord(
                node.required("id").asLong(),
                serial,
                new CaptureMode(size, node.required("mode").asText()),
                Verdict.valueOf(node.required("verdict").asText()),
                instant(node, "savedAt"),
                node.required("operator").asText(),
                Optional.ofNullable(node.get("figures"))
                        .map(figures -> new CalibrationRecord.Figures(
                                figures.required(0).asDouble(),
                                figures.required(1).asDouble(),
                                figures.required(2).asDouble())),
                new Expiry(
                        instant(node, "dueAt"),
                        instant(node, "overdueAt"),
                        node.required("repaired").asBoolean()),
                Optional.empty());
    }

    private static Instant instant(JsonNode node, String name) {
        return Instant.ofEpochMilli(node.required(name).asLong());
    }
}
