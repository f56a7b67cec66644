package org.orthoscope.registry.ui;

import java.time.LocalDate;
import java.time.ZoneOffset;
import org.openide.util.RequestProcessor;
import org.openide.windows.OnShowing;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.Backups;
import org.orthoscope.workbench.Jobs;
import org.orthoscope.workbench.Messages;
import org.orthoscope.workbench.RegistryWatch;

/** Writes the day's backup while the desktop is open. One that fails or is cancelled waits for the next day or start. */
@OnShowing
public final class DailyBackup implements Runnable {
    private static final RequestProcessor THREAD = new RequestProcessor("Daily backup", 1, false);

    private String lookedAt = "";
    private volatile String triedOn = "";

    @Override
    public void run() {
        RegistryWatch.getDefault().addListener(fleet -> {
            String today = LocalDate.now(ZoneOffset.UTC).toString();
            if (fleet.problem().isEmpty() && !lookedAt.equals(today + fleet.stamp())) {
                lookedAt = today + fleet.stamp();
                THREAD.execute(() -> writeIfDue(today));
            }
        });
    }

    private void writeIfDue(String today) {
        try {
            if (!triedOn.equals(today) && Backups.getDefault().isDue()) {
                triedOn = today;
                Jobs.run("Daily backup", Backups.getDefault()::writeDaily, written -> {});
            }
        } catch (UnusableInput e) {
            triedOn = today;
            Messages.show("Daily backup", String.valueOf(e.getMessage()));
        }
    }
}
