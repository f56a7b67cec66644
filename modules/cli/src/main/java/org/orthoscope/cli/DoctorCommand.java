package org.orthoscope.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orthoscope.base.Progress;
import org.orthoscope.support.Doctor;
import org.orthoscope.support.Finding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "doctor", description = "Examine this station, with a remedy for each fault. Exits 1 if there is one.")
final class DoctorCommand extends Subcommand {
    @Option(names = "--json", description = "Print the findings as JSON.")
    boolean json;

    @Override
    public Integer call() {
        List<Finding> findings = Doctor.examine(Progress.NONE);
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
