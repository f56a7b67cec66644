package org.orthoscope.room;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.JComponent;
import org.orthoscope.casebook.Visit;
import org.orthoscope.workbench.Jobs;

/** The band of a window that shows one stored procedure, whatever happens in the room meanwhile. */
public final class StoredBand {
    private StoredBand() {}

    /** The job reads the procedure off the event thread, and again after each change in the registry. */
    public static JComponent of(Jobs.Job<Visit> visit) {
        var band = new PatientBand();
        var known = new AtomicReference<Optional<Visit>>(Optional.empty());
        Runnable show = () -> Objects.requireNonNull(known.get()).ifPresent(it -> band.show(it, List.of()));
        var query = new Query<Visit>(
                read -> {
                    known.set(Optional.of(read));
                    show.run();
                },
                problem -> {
                    known.set(Optional.empty());
                    band.show("The patient cannot be confirmed", problem, true, List.of());
                });
        WhileShown.followRegistry(band.component(), () -> query.ask(visit));
        WhileShown.followRoom(band.component(), show);
        return band.component();
    }
}
