package org.orthoscope.application;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.event.MouseEvent;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.swing.JSlider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UserFiles;
import org.orthoscope.dicom.write.SyntheticCt;
import org.orthoscope.optics.Vector3;
import org.orthoscope.simulator.Torso;

/** Opening an export in the assembled application. */
class CtIT {
    @Test
    void opensAZipListsItsPatientsAndTakesAClickForATracheaThatItCannotFind(@TempDir Path folder) throws Exception {
        // The tube lies in the middle of the slices, and these show neither the neck nor a carina.
        Torso torso = Torso.withLungsOf(Torso.LUNG)
                .withTubes(new Torso.Tube(new Vector3(0, 10, 200), new Vector3(0, 10, 0), Torso.TRACHEA_RADIUS_MM));
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("export.zip"), Map.of("create", "true"))) {
            for (String patient : new String[] {"P-1", "P-2"}) {
                new SyntheticCt(patient, torso.scan(46, 14, 1, 15)).write(folder.resolve(patient), Progress.NONE);
                for (Path file : UserFiles.filesIn(folder.resolve(patient))) {
                    Files.copy(file, zip.getPath(patient + "-" + file.getFileName()));
                }
            }
        }
        try (Display display = Display.open()) {
            new Desktop(folder, display).run(Opening.class);
        }
    }

    static final class Opening implements Scenario {
        private static final int BANNER_PX = 30;

        @Override
        public void play(User user) {
            user.chooseFromMenu("Window", "Guidance");
            user.click("Open CT…");
            user.pickFiles(user.file("export.zip"));
            user.selectRow("guidance.series", "P-2");
            user.click("Open");
            user.sees("message", "No trachea", "Mark trachea");
            user.click("OK");
            user.sees("guidance.patient", "P-2", "33 slices");

            user.sees("guidance.axial", "AXIAL");
            markTrachea(user, 40);
            user.sees("message", "The point for the trachea", "tissue");
            user.click("OK");
            markTrachea(user, 0);
            user.sees("message", "No carina");
            user.click("OK");
            User.find(JSlider.class, "a route to fly along", it -> it.isEnabled() && it.getMaximum() > 20);
        }

        /** The place is given upwards from the middle of the axial slice, which lies under its banner. */
        private static void markTrachea(User user, int upPx) {
            user.click("Mark trachea");
            Component view = User.find(Component.class, "the axial slice", it -> "guidance.axial".equals(it.getName()));
            EventQueue.invokeLater(() -> {
                int y = (view.getHeight() + BANNER_PX) / 2 - upPx;
                for (int id : new int[] {MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED}) {
                    view.dispatchEvent(
                            new MouseEvent(view, id, 0, 0, view.getWidth() / 2, y, 1, false, MouseEvent.BUTTON1));
                }
            });
        }
    }
}
