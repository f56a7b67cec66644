package org.orthoscope.measurement.ui;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.casebook.Item;
import org.orthoscope.measurement.records.ProcedureFrames;
import org.orthoscope.registry.Procedures;
import org.orthoscope.room.ItemViewer;

/** Measures a snapshot, or opens a measurement, for the strip and the other windows that list them. */
@ServiceProvider(service = ItemViewer.class, position = 100)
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
        if (item.kind() == Item.Kind.MEASUREMENT) {
            MeasureWindow.reopen(progress -> ProcedureFrames.measurement(procedures, item));
        } else {
            MeasureWindow.open(progress -> procedures.snapshot(item.picture()));
        }
    }

    @Override
    public void forget(List<Item> items) {
        MeasureWindow.closeAllOf(items);
    }
}
