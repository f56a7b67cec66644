package org.orthoscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Keeps a small fleet from the desktop, while commands work on the same registry. */
class FleetIT {
    @Test
    void importsScansEditsRevokesAndRestores(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("vague.csv"), "serial,model,acquired\n1,M,01/02/2024\n");
        Files.writeString(folder.resolve("scopes.csv"), "Serial;Model;Status\n00417;BF-P190;\n<html>B;EB;in repair\n");
        Installation.command(folder, "demo", "--out", "demo");
        try (Display display = Display.open()) {
            new Desktop(folder, display).run(Keeping.class);
        }
        assertThat(folder.resolve("home/backups/local")).isDirectoryContaining("glob:**/daily-*.zip");
        assertThat(folder.resolve("trail.csv"))
                .content()
                .containsPattern("A. Nurse.*calibration revoked.*00417.*Dropped");
    }

    static final class Keeping implements Scenario {
        @Override
        public void play(User user) {
            user.click("Fleet");
            user.sees("fleet.notice", "No scopes yet");
            importInventory(user);
            scan(user);
            editAgainstAnotherStation(user);
            reviewHistory(user);
            backUpAndRestore(user);
        }

        private static void importInventory(User user) {
            user.click("Import…");
            user.pickFiles(user.file("vague.csv"));
            user.click("Import");
            user.sees("problem", "row 2", "ambiguous", "Nothing was imported");
            user.click("Cancel");
            user.click("Import…");
            user.pickFiles(user.file("scopes.csv"));
            user.click("Import");
            user.sees("message", "Scopes added: 2");
            user.click("Close");
            Tables.showRows("fleet", "00417 Not calibrated", "<html>B In repair");
            user.type("fleet.search", "bf-p");
            Tables.showRows("fleet", "00417");
            user.type("fleet.search", "");
            user.click("In repair: 1");
            Tables.showRows("fleet", "<html>B");
            user.click("All: 2");
        }

        private static void scan(User user) {
            Tables.select("fleet", 0, 0);
            user.click("Use at this station");
            user.sees("live.scope", "00417");
            scanInLive("NOBODY");
            user.sees("message", "NOBODY");
            user.click("OK");
            user.sees("live.scope", "No scope selected");
            scanInLive("010495317012345610LOT7\u001D2100417");
            user.sees("live.scope", "00417");
            user.click("Fleet");
        }

        private static void editAgainstAnotherStation(User user) {
            user.click("Edit…");
            user.type("location", "Room 1");
            Installation.command(user.file(""), "scope", "edit", "00417", "--location", "Room 9");
            user.click("Save");
            user.sees("problem", "Someone else", "Room 9", "Nothing was saved");
            user.click("Cancel");
            Tables.showFirst("fleet", "Room 9");
        }

        private static void reviewHistory(User user) {
            for (int i = 0; i < 2; i++) {
                Installation.command(
                        user.file(""),
                        "calibrate",
                        "demo/simulated-target-1.png",
                        "demo/simulated-target-" + (2 + i) + ".png",
                        "--pitch-mm",
                        "2",
                        "--scope",
                        "00417");
            }
            Tables.showFirst("fleet", "00417 Ready");
            user.chooseFromMenu("Registry", "Operator…");
            user.type("operator", "A. Nurse");
            user.click("Save");
            user.sees("station", "A. Nurse");
            Tables.openTab("Drift");
            user.sees("drift.shape", "Largest difference");
            Tables.openTab("History");
            Tables.showRows("history", "2 active, ready", "1 replaced");
            Tables.select("history", 0, 1);
            user.click("Compare");
            user.sees("conclusion", "They agree");
            user.click("Close");
            Tables.select("history", 0, 0);
            user.click("Revoke…");
            user.click("Revoke");
            user.sees("problem", "The reason is empty");
            user.type("reason", "Dropped");
            user.click("Revoke");
            Tables.showRows("history", "2 revoked", "1 replaced");
            user.sees("scopes", "00417", "Not calibrated");
        }

        private static void backUpAndRestore(User user) {
            user.chooseFromMenu("Registry", "Back up…");
            user.pickFiles(user.file("copy.zip"));
            user.sees("message", "copy.zip");
            user.click("Close");
            Tables.select("history", 1, 1);
            user.click("Activate…");
            user.click("Activate");
            Tables.showRows("history", "2 revoked", "1 active, ready");
            user.chooseFromMenu("Registry", "Restore…");
            user.click("Choose a file…");
            user.pickFiles(user.file("copy.zip"));
            user.sees("backup", "copy.zip");
            user.click("Restore");
            user.sees("message", "Restored");
            user.click("Close");
            Tables.showRows("history", "2 revoked", "1 replaced");
            user.chooseFromMenu("Registry", "Audit trail");
            Tables.showFirst("audit", "A. Nurse registry restored");
            user.click("Export trail…");
            user.pickFiles(user.file("trail.csv"));
            User.find(
                    JLabel.class,
                    "word of the export",
                    label -> String.valueOf(label.getText()).endsWith("trail.csv"));
        }

        /** The events carry their own times, so load cannot spread a scan out. A longer barcode counts as later. */
        private static void scanInLive(String barcode) {
            Component live = User.find(Component.class, "Live", it -> "live.scope".equals(it.getName()));
            long start = System.currentTimeMillis() + 1000L * barcode.length();
            EventQueue.invokeLater(() -> (barcode + "\n")
                    .chars()
                    .forEach(character -> KeyboardFocusManager.getCurrentKeyboardFocusManager()
                            .dispatchEvent(new KeyEvent(
                                    live,
                                    KeyEvent.KEY_PRESSED,
                                    start,
                                    0,
                                    KeyEvent.getExtendedKeyCodeForChar(character),
                                    (char) character))));
        }
    }

    /** With {@code -Dfleet=FOLDER}, prints how long the window takes on the registry that LargeFleetTest left there. */
    @Test
    @EnabledIfSystemProperty(named = "fleet", matches = ".+")
    void browsesALargeFleet(@TempDir Path folder) throws Exception {
        Path file = Path.of("registry", "registry.mv.db");
        Files.createDirectories(folder.resolve("home/registry"));
        Files.copy(
                Path.of(System.getProperty("fleet")).resolve(file),
                folder.resolve("home").resolve(file));
        Installation.command(folder, "backup");
        try (Display display = Display.open()) {
            new Desktop(folder, display).run(Browsing.class);
        }
        Files.readAllLines(folder.resolve("console")).forEach(System.out::println);
    }

    static final class Browsing implements Scenario {
        @Override
        public void play(User user) {
            time("Fleet listed after the main window shows", () -> user.selectRow("scopes", "0000001"));
            time("Open the Fleet window", () -> user.click("Fleet"), () -> Tables.showFirst("fleet", "0000001"));
            time("Search", () -> user.type("fleet.search", "0034994"), () -> Tables.showRows("fleet", "0034994"));
            time("Clear the search", () -> user.type("fleet.search", ""), () -> Tables.showFirst("fleet", "0000001"));
            time("Sort by state", () -> Tables.clickHeading("fleet", 1), () -> Tables.showFirst("fleet", "Overdue"));
            time("Filter while sorted", () -> user.clickNamed("fleet.ready"), () -> Tables.showFirst("fleet", "Ready"));
            time("History", () -> Tables.openTab("History"), () -> Tables.showFirst("history", "active"));
            time("Drift", () -> Tables.openTab("Drift"), () -> user.sees("drift.shape", "Largest difference"));
            time(
                    "Audit trail",
                    () -> user.chooseFromMenu("Registry", "Audit trail"),
                    () -> Tables.showFirst("audit", "55000"));
        }

        private static void time(String what, Runnable... steps) {
            long start = System.nanoTime();
            Stream.of(steps).forEach(Runnable::run);
            System.out.println(
                    what + ": " + Duration.ofNanos(System.nanoTime() - start).toMillis() + " ms");
        }
    }
}
