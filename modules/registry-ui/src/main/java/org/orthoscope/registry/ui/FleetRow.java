package org.orthoscope.registry.ui;

import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.orthoscope.optics.Verdict;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.Times;
import org.orthoscope.workbench.Tone;

/** A scope with its standing at one moment. It differs from an earlier one whenever a list must be drawn again. */
record FleetRow(Scope scope, Standing standing) {
    static List<FleetRow> of(List<Scope> scopes, Instant now) {
        return scopes.stream()
                .map(scope -> new FleetRow(scope, Standing.of(scope, now)))
                .toList();
    }

    String title() {
        return scope.serial() + (scope.simulated() ? " (simulated)" : "");
    }

    /** The capture modes that have an active calibration. */
    String modes() {
        return scope.activeCalibrations().stream()
                .map(record -> record.mode() + (record.verdict() == Verdict.PASS ? "" : " (warnings)"))
                .collect(Collectors.joining(", "));
    }

    String dueDay() {
        return scope.dueAt().map(Times::day).orElse("");
    }

    /** The standing in one line. */
    String summary() {
        return switch (standing) {
            case READY -> "Calibrated for " + modes();
            case DUE -> "Due since " + dueDay();
            case OVERDUE -> "Overdue, due " + dueDay();
            case UNCALIBRATED, IN_REPAIR, RETIRED -> standing.toString();
        };
    }

    /** A ready scope whose calibration came with warnings does not get the colour of a pass. */
    Tone tone() {
        boolean warned = scope.activeCalibrations().stream().anyMatch(record -> record.verdict() != Verdict.PASS);
        return standing == Standing.READY && warned ? Tone.WARN : standing.tone();
    }
}
