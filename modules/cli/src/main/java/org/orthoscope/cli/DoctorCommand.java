package org.orthoscope.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.support.CaptureTrial;
import org.orthoscope.support.Doctor;
import org.orthoscope.support.Finding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "doctor", description = "Examine this station, with a remedy for each fault. Exits 1 if there is one.")
final class DoctorCommand extends Subcommand {
    @Option(names = "--json", description = "Print the findings as JSON.")
    boolean json;

    @Option(
            names = "--capture",
            arity = "0..1",
            paramLabel = "NAME",
            description =
                    "Play a device for ten seconds, and report its modes, rate, delay and dropped frames. Part of its name will do.")
    @Nullable
    String device;

    @Override
    public Integer call() throws UnusableInput {
        List<Finding> findings = device == null
                ? Doctor.examine(Progress.NONE)
                : CaptureTrial.of(CaptureTrial.device(device), CaptureTrial.USUAL_LENGTH, progress());
        if (json) {
            Json.print(out(), findings.stream().map(DoctorCommand::fieldsOf).toList());
        } else {
            findings.forEach(finding -> out().println(finding.text()));
        }
        return findings.stream().anyMatch(finding -> finding.health() == Finding.Health.FAULT)
                ? Main.REFUSED
                : Main.DONE;
    }

    private static Map<String, String> fieldsOf(Finding finding) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("subject", finding.subject());
        fields.put("health", finding.health().word());
        fields.put("fact", finding.fact());
        fields.put("remedy", finding.remedy());
        return fields;
    }
}
