package org.orthoscope.measurement.ui;

import org.orthoscope.casebook.Item;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.registry.Times;

/** What records are called in lists. */
final class Labels {
    private Labels() {}

    static String item(Item item) {
        return item.title() + (item.site().isEmpty() ? "" : ", " + item.site()) + ", " + Times.minute(item.at())
                + (item.simulated() ? ", SIMULATED" : "");
    }

    static String snapshot(Snapshot snapshot) {
        return "Snapshot " + snapshot.id() + ", " + Times.minute(snapshot.takenAt())
                + (snapshot.simulated() ? ", SIMULATED" : "");
    }
}
