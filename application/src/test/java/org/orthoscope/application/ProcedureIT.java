package org.orthoscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.swing.JLabel;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two patients in a row, with the registry held at the worst moments. */
class ProcedureIT {
    /** Kept within reach, so that no collection closes their input. */
    private static final List<Process> HOLDERS = new ArrayList<>();

    @Test
    void eachPatientGetsTheirOwnPicturesAndAnExitLosesNone(@TempDir Path folder) throws Exception {
        try (Display display = Display.open()) {
            var desktop = new Desktop(folder, display);
            desktop.run(Morning.class);
            assertThat(folder.resolve("home/waiting")).isNotEmptyDirectory();
            desktop.run(AfterRestart.class);
        }

        assertThat(Installation.command(Installation.folder(), folder, 0, "procedure", "list")
                        .lines()
                        .skip(1)
                        .map(line -> line.replaceFirst(" +\\S+ \\S+ +", " ").replaceAll(" +", " ")))
                .satisfiesExactly(
                        second -> assertThat(second).isEqualTo("2 B-2 5,7,9 - -"),
                        first -> assertThat(first).isEqualTo("1 A-1 Doe, Jane 1,8,3,4,6 2 -"));
        try (PDDocument report = Loader.loadPDF(folder.resolve("report.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(report))
                    .contains("Room 1", "A-1", "born 1970-01-31", "Subglottis: Snapshot 1", "Looks well.")
                    .doesNotContain("B-2");
        }
    }

    static final class Morning implements Scenario {
        @Override
        public void play(User user) throws Exception {
            user.click("Try the simulated scope");
            user.sees("live.picture", "CORRECTED");
            user.sees("band.patient", "No procedure");
            firstPatient(user);

            OutputStream backup = holdTheRegistry(user);
            snapshot(user);
            snapshot(user);
            user.sees("live.activity", "Saving");
            user.click("End procedure");
            start(user, "B-2", "", "");
            user.sees("strip", "Nothing yet");
            snapshot(user);
            user.sees("live.activity", "Saving");
            backup.close();
            user.sees("strip", "Snapshot 5");
            assertThat(user.reads("strip")).isEqualTo("Snapshot 5");

            refile(user);
            changeTheScope(user);
            takeAFrameOfTheFirstPatientsRecording(user);

            // It is held until the desktop has gone.
            holdTheRegistry(user);
            snapshot(user);
            user.sees("live.activity", "Saving");
        }

        private static void firstPatient(User user) {
            start(user, "A-1", "Doe, Jane", "1970-01-31");
            user.sees("band.patient", "Doe, Jane", "born 1970-01-31");
            user.sees("band.detail", "SIM-0001", "started");
            snapshot(user);
            user.clickNamed("menu.Snapshot 1");
            user.click("Subglottis");
            user.sees("strip", "Snapshot 1 Subglottis");
            user.press(KeyEvent.VK_F4);
            User.find(
                    JLabel.class,
                    "a second of video",
                    it -> String.valueOf(it.getText()).matches(".*REC 0:(?!00).*"));
            user.press(KeyEvent.VK_F4);
            user.sees("live.activity", "Recording saved");
            user.sees("strip", "Recording 2");

            user.click("Procedure report…");
            user.type("report.clinic", "Room 1");
            user.type("report.note", "Looks well.");
            user.click("Export…");
            user.pickFiles(user.file("report.pdf"));
            User.find(
                    JLabel.class,
                    "the saved report",
                    label -> String.valueOf(label.getText()).endsWith("report.pdf"));
        }

        private static void refile(User user) {
            snapshot(user);
            user.clickNamed("strip.Snapshot 6");
            user.sees("snapshot.picture", "CORRECTED");
            user.sees("band.patient", "B-2");
            user.clickNamed("menu.Snapshot 6");
            user.click("Move to another procedure…");
            user.selectRow("move.procedures", "A-1");
            user.click("Move");
            User.find(
                    Component.class,
                    "a strip without it",
                    it -> "strip".equals(it.getName())
                            && "Snapshot 5".equals(it.getAccessibleContext().getAccessibleDescription()));
        }

        private static void changeTheScope(User user) {
            Installation.command(user.file(""), "scope", "add", "OTHER");
            user.selectRow("scopes", "OTHER");
            user.sees("band.patient", "Is this still Patient B-2");
            user.selectRow("scopes", "SIM-0001");
            user.sees("live.picture", "CORRECTED");
            snapshot(user);
            user.sees("strip", "Snapshot 7");
            user.click("Same patient");
            user.sees("strip", "Snapshot 5", "Snapshot 7");
        }

        private static void takeAFrameOfTheFirstPatientsRecording(User user) {
            user.chooseFromMenu("Measure", "Procedures");
            user.selectRow("procedures", "A-1");
            user.sees("band.detail", "NOT THE OPEN PROCEDURE");
            user.selectRow("procedure.entries", "Recording 2");
            user.click("Play");
            user.sees("live.picture", "CORRECTED", "PLAYBACK");
            user.sees("band.patient", "A-1");
            snapshot(user);
            user.sees("strip", "Recording 2", "Snapshot 8");
            user.click("Back to live");
            user.sees("band.patient", "B-2");
            user.sees("live.video", "fps");
        }
    }

    static final class AfterRestart implements Scenario {
        @Override
        public void play(User user) {
            user.sees("band.patient", "No procedure");
            user.chooseFromMenu("Measure", "Procedures");
            user.selectRow("procedures", "B-2");
            user.selectRow("procedure.entries", "Snapshot 9");
            user.sees("procedure.picture", "CORRECTED");
        }
    }

    private static void start(User user, String id, String name, String born) {
        user.click("Start procedure…");
        user.type("patient", id);
        user.type("patient.name", name);
        user.type("patient.born", born);
        user.click("Start");
        user.sees("band.patient", id);
    }

    /** Waits for the next picture, so that two presses are two frames. */
    private static void snapshot(User user) {
        int[] before = pixels(user);
        while (Arrays.equals(before, pixels(user))
                && !user.reads("live.picture").contains("PLAYBACK")) {
            Thread.onSpinWait();
        }
        user.press(KeyEvent.VK_F3);
    }

    private static int[] pixels(User user) {
        BufferedImage image = user.looksAt("live.picture");
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    /** Takes the registry's turn from another process, as a backup does, until that one's input is closed. */
    private static OutputStream holdTheRegistry(User user) throws IOException, URISyntaxException {
        Process holder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        Path.of(Holder.class
                                        .getProtectionDomain()
                                        .getCodeSource()
                                        .getLocation()
                                        .toURI())
                                .toString(),
                        Holder.class.getName(),
                        user.file("home/registry/turn").toString())
                .start();
        assertThat(holder.inputReader().readLine()).isEqualTo("held");
        HOLDERS.add(holder);
        return holder.getOutputStream();
    }

    static final class Holder {
        private Holder() {}

        public static void main(String[] arguments) throws IOException {
            try (FileChannel turn = FileChannel.open(Path.of(arguments[0]), StandardOpenOption.WRITE)) {
                turn.lock();
                System.out.println("held");
                System.in.readAllBytes();
            }
        }
    }
}
