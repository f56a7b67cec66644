package org.orthoscope.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Reading;
import org.orthoscope.measurement.Results;
import org.orthoscope.simulator.Airway;

/** The demo's results beside the simulator's truth. */
record DemoTable(Results results, PrintWriter out) {
    static DemoTable start(Results results, PrintWriter out) {
        out.printf(Locale.ROOT, "  %-21s%-28s%s%n", "", "measured (95% interval)", "true");
        return new DemoTable(results, out);
    }

    void opening() {
        row(Part.NARROWING, Quantity.AREA, Airway.OPENING_AREA_MM2);
        row(Part.NARROWING, Quantity.SMALLEST_DIAMETER, 2 * Airway.OPENING_HALF_HEIGHT_MM);
        row(Part.NARROWING, Quantity.LARGEST_DIAMETER, 2 * Airway.OPENING_HALF_WIDTH_MM);
    }

    void row(Part part, Quantity quantity, double truth) {
        String measured = results.find(part, quantity).map(Reading::text).orElse("not measured");
        out.printf(
                Locale.ROOT,
                "  %-21s%-28s%.1f %s%n",
                (part == Part.NORMAL ? "Normal " + quantity.title().toLowerCase(Locale.ROOT) : quantity.title()),
                measured,
                truth,
                quantity.unit());
    }
}
