package org.orthoscope.sweep.ui;

import java.util.List;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;
import org.orthoscope.casebook.Item;
import org.orthoscope.measurement.records.ProcedureFrames;
import org.orthoscope.procedure.PictureExport;
import org.orthoscope.registry.Measurement;
import org.orthoscope.registry.Procedures;
import org.orthoscope.room.ItemViewer;
import org.orthoscope.room.SweepViewer;
import org.orthoscope.sweep.record.FiledSweep;
import org.orthoscope.workbench.Jobs;

/** Opens saved sweeps. Where the single-frame tools are installed, they see a measurement first and pass a sweep on. */
@ServiceProviders({
    @ServiceProvider(service = ItemViewer.class, position = 200),
    @ServiceProvider(service = SweepViewer.class)
})
public final class SavedSweeps implements ItemViewer, SweepViewer {
    @Override
    public boolean opens(Item item) {
        return item.kind() == Item.Kind.MEASUREMENT;
    }

    @Override
    public String verb() {
        return "Open";
    }

    @Override
    public void open(Item item) {
        Jobs.run(
                "Opening the sweep",
                progress -> ProcedureFrames.measurement(Procedures.getDefault(), item),
                this::openSweep);
    }

    @Override
    public void openSweep(Measurement saved) {
        if (!SweepWindow.raise(saved)) {
            Jobs.run(
                    "Opening the sweep",
                    progress -> new SweepSession(
                            FiledSweep.reopen(saved, PictureExport.getDefault(), progress), Optional.of(saved)),
                    SweepWindow::show);
        }
    }

    @Override
    public void forget(List<Item> items) {
        SweepWindow.closeAllOf(items);
    }
}
