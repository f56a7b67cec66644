package org.orthoscope.cli;

import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Visit;
import org.orthoscope.registry.AuditTrail;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Comparison;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.ScopeDetails;

/** The registry's values as {@link Json} prints them. */
final class RegistryJson {
    private RegistryJson() {}

    static Map<String, Object> of(Scope scope, Instant now) {
        ScopeDetails details = scope.details();
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("serial", details.serial());
        entry.put("model", details.model());
        entry.put("status", details.status().word());
        entry.put("make", details.make());
        entry.put("kind", details.kind());
        entry.put("outerDiameterMm", boxed(details.outerDiameterMm()));
        entry.put("channelDiameterMm", boxed(details.channelDiameterMm()));
        entry.put("location", details.location());
        entry.put("acquired", details.acquired().map(LocalDate::toString));
        entry.put("notes", details.notes());
        entry.put("rigidTelescope", details.rigidTelescope());
        entry.put("simulated", scope.simulated());
        entry.put("readiness", scope.readiness(now).word());
        entry.put(
                "calibrations",
                scope.activeCalibrations().stream()
                        .map(each -> of(each, scope, now))
                        .toList());
        return entry;
    }

    static Map<String, Object> of(CalibrationRecord record, Scope scope, Instant now) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("id", record.id());
        entry.put(
                "frameSize",
                List.of(record.frameSize().width(), record.frameSize().height()));
        entry.put("mode", record.mode().name());
        entry.put("verdict", record.verdict().word());
        entry.put("savedAt", record.savedAt().toString());
        entry.put("operator", record.operator());
        entry.put("rmsPx", record.figures().map(CalibrationRecord.Figures::rmsPx));
        entry.put("boundPx", record.figures().map(CalibrationRecord.Figures::boundPx));
        entry.put("coverage", record.figures().map(CalibrationRecord.Figures::coverage));
        entry.put("state", scope.stateOf(record, now));
        entry.put("dueAt", record.expiry().dueAt().toString());
        entry.put(
                "revocation",
                record.revocation()
                        .map(revocation -> new TreeMap<>(Map.of(
                                "at",
                                revocation.at().toString(),
                                "operator",
                                revocation.operator(),
                                "reason",
                                revocation.reason()))));
        return entry;
    }

    static Map<String, Object> of(Comparison comparison) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("largestPx", comparison.largestPx());
        entry.put("explainedPx", boxed(comparison.explainedPx()));
        entry.put("centreShiftPx", comparison.centreShiftPx());
        entry.put("focalChange", comparison.focalChange().map(Json::interval));
        return entry;
    }

    static Map<String, Object> of(AuditTrail.Entry change) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("id", change.id());
        entry.put("at", change.at().toString());
        entry.put("operator", change.operator());
        entry.put("action", change.action());
        entry.put("serial", change.serial());
        entry.put("detail", change.detail());
        return entry;
    }

    static Map<String, Object> of(Visit visit) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("number", visit.number());
        entry.put("patientId", visit.patient().id());
        entry.put("patientName", Optional.of(visit.patient().name()).filter(name -> !name.isEmpty()));
        entry.put("birthDate", visit.patient().birthDate().map(LocalDate::toString));
        entry.put("startedAt", visit.opening().startedAt().toString());
        entry.put("endedAt", visit.endedAt().map(Instant::toString));
        entry.put("operator", visit.opening().operator());
        entry.put("snapshots", visit.items(Item.Kind.SNAPSHOT).size());
        entry.put("recordings", visit.items(Item.Kind.RECORDING).size());
        entry.put("measurements", visit.items(Item.Kind.MEASUREMENT).size());
        entry.put("items", visit.items().stream().map(RegistryJson::of).toList());
        return entry;
    }

    private static Map<String, Object> of(Item item) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("kind", item.kind().name().toLowerCase(Locale.ROOT));
        entry.put("number", item.number());
        entry.put("at", item.at().toString());
        entry.put("site", Optional.of(item.site()).filter(site -> !site.isEmpty()));
        entry.put("serial", item.serial());
        entry.put("simulated", item.simulated());
        return entry;
    }

    private static Optional<Double> boxed(OptionalDouble value) {
        return value.stream().boxed().findFirst();
    }
}
