package org.orthoscope.measurement.ui;

import java.util.List;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.casebook.Item;
import org.orthoscope.measurement.records.ProcedureFrames;
import org.orthoscope.registry.Procedures;
import org.orthoscope.room.ItemViewer;
import org.orthoscope.workbench.Jobs;

/** Measures a snapshot, or opens a measurement, for the strip and the other windows that list them. */
@ServiceProvider(service = ItemViewer.class)
public final class MeasurementViewer implements ItemViewer {
    @Override
    public boolean opens(Item item) {
        return item.kind() == Item.Kind.SNAPSHOT || item.kind() == Item.Kind.MEASUREMENT;
    }

    @Override
    public String verb() {
        return "Measure this…";
    }

    @Override
    public void open(Item item) {
        Procedures procedures = Procedures.getDefault();
        Jobs.run(
                "Measuring",
                progress -> Session.open(
                        procedures.snapshot(item.picture()),
                        item.kind() == Item.Kind.MEASUREMENT
                                ? Optional.of(ProcedureFrames.measurement(procedures, item))
                                : Optional.empty(),
                        progress),
                MeasureWindow::show);
    }

    @Override
    public void forget(List<Item> items) {
        MeasureWindow.closeAllOf(items);
    }
}
