package org.orthoscope.live.ui;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import org.orthoscope.base.Home;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.workbench.CurrentProcedure;
import org.orthoscope.workbench.FrozenFrame;
import org.orthoscope.workbench.Jobs;

/** Saves snapshots, and names the files that Live writes. */
final class Keeping {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH.mm.ss.SSS", Locale.ROOT).withZone(ZoneId.systemDefault());

    private Keeping() {}

    /** A file in the recordings folder. Its name holds no patient ID, since file names turn up in many places. */
    static Path file(Instant time, String kind, boolean simulated, String extension) {
        String procedure = CurrentProcedure.getDefault()
                .get()
                .map(it -> " procedure " + it.id())
                .orElse("");
        return Home.folder()
                .resolve("recordings")
                .resolve(STAMP.format(time) + procedure + (simulated ? " simulated " : " ") + kind + "." + extension);
    }

    /** Keeps a frame in the present procedure. If the registry cannot take it, it goes to a file and is not lost. */
    static void snapshot(FrozenFrame frame, Runnable onSaved) {
        Jobs.run(
                "Saving the snapshot",
                progress -> {
                    try {
                        return CurrentProcedure.getDefault().keep(frame);
                    } catch (UnusableInput refusal) {
                        Path file = file(frame.takenAt(), "raw", frame.simulated(), "png");
                        UserFiles.createFolder(Objects.requireNonNull(file.getParent()));
                        PictureFiles.write(frame.raw(), file);
                        throw new UnusableInput(
                                refusal.getMessage() + " The raw frame is saved as " + file + " instead.", refusal);
                    }
                },
                saved -> onSaved.run());
    }
}
