package org.orthoscope.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.guidance.airway.AirwayTree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "airway", description = "Find the airway in a CT. Exits 1 if no trachea is found.")
@Needs("guidance")
final class AirwayCommand extends Subcommand {
    @Mixin
    CtOptions ct = new CtOptions();

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Override
    public Integer call() throws UnusableInput {
        CtOptions.Opened opened = ct.open(this, AirwayTree::find);
        double volumeMl = opened.tree().volumeMl();
        int branches = opened.tree().routes().size();
        boolean simulated = opened.scan().series().simulated();
        if (json) {
            Map<String, Object> result = new LinkedHashMap<>();
            result.put("volumeMl", volumeMl);
            result.put("branches", branches);
            result.put("warnings", opened.scan().warnings());
            result.put("simulated", simulated);
            Json.print(out(), result);
        } else {
            Map<String, String> facts = new LinkedHashMap<>();
            facts.put("Series", opened.scan().series().listing());
            facts.put("Volume", String.format(Locale.ROOT, "%.1f mL, as far as the CT shows the airway", volumeMl));
            facts.put("Branches", String.valueOf(branches));
            out().println(simulated ? "Found the airway, in a simulated CT" : "Found the airway");
            printFacts(facts);
        }
        return Main.DONE;
    }
}
