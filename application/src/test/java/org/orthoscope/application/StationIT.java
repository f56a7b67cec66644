package org.orthoscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A nurse's station, to which measurement is added from the update site, and from which it is removed again. */
class StationIT {
    @TempDir
    Path folder;

    private Path installation;

    @Test
    void startsWithoutTheOptionalFeaturesAndKeepsTheirDataWhenTheyGo() throws Exception {
        installation = Installation.copyTo(folder.resolve("nurse's station"));
        command(0, "demo", "--out", "demo");
        command(0, "scope", "add", "007");
        command(0, "calibrate", "demo/simulated-target-1.png", "--pitch-mm", "2", "--scope", "007");
        String[] optional = command(0, "feature", "list")
                .lines()
                .filter(line -> line.contains("optional"))
                .map(line -> line.split(" ")[0])
                .toArray(String[]::new);
        assertThat(optional).contains("calibration", "measurement", "simulator", "sweep");
        command(
                0,
                Stream.concat(Stream.of("feature", "remove"), Stream.of(optional))
                        .toArray(String[]::new));

        assertThat(installation.resolve("orthoscope/modules"))
                .isDirectoryNotContaining("regex:.*(calibration|measurement|guidance|simulator|sweep|pdfbox).*\\.jar");
        assertThat(command(0, "--help"))
                .contains("scope", "correct", "doctor")
                .doesNotContain("  measure", "  calibrate");
        assertThat(command(0, "procedure", "list", "--json")).contains("[ ]");
        assertThat(command(1, "procedure", "report", "1", "report.pdf")).contains("not installed here: measurement");
        assertThat(command(1, "measure")).contains("not installed here: measurement");
        assertThat(command(1, "feature", "remove", "live")).contains("cannot be removed");
        refusesADamagedSite();

        try (Display display = Display.open()) {
            var desktop = new Desktop(folder, display, installation);
            desktop.run(Nurse.class);
            command(
                    0,
                    "feature",
                    "add",
                    "measurement",
                    "--from",
                    Installation.updateSite().toString());
            desktop.run(Physician.class);
            command(0, "feature", "remove", "measurement");
            desktop.run(Nurse.class);
        }
        command(0, "backup", "backup.zip");
        try (FileSystem backup = FileSystems.newFileSystem(folder.resolve("backup.zip"))) {
            assertThat(Files.readAllLines(backup.getPath("measurement.jsonl"))).hasSize(1);
        }
    }

    private void refusesADamagedSite() throws Exception {
        Path site = Files.createDirectory(folder.resolve("damaged"));
        try (Stream<Path> files = Files.list(Installation.updateSite())) {
            for (Path file : files.toList()) {
                Path copy = Files.copy(file, site.resolve(file.getFileName()));
                if (file.toString().contains("measurement-ui")) {
                    Files.writeString(copy, "cut");
                }
            }
        }
        assertThat(command(1, "feature", "add", "measurement", "--from", "damaged"))
                .contains("checksum");
        assertThat(installation.resolve("orthoscope/modules")).isDirectoryNotContaining("regex:.*measurement.*\\.jar");
    }

    /** Where libv4l is missing, as in CI, native code would print after it. */
    @Test
    void theDoctorsJsonIsTheLastOfItsOutput(@TempDir Path elsewhere) {
        assertThat(Installation.command(Installation.folder(), elsewhere, 0, "doctor", "--json"))
                .contains("Webcam Capture driver")
                .endsWith("} ]");
    }

    private String command(int status, String... arguments) {
        return Installation.command(installation, folder, status, arguments);
    }

    static final class Nurse implements Scenario {
        @Override
        public void play(User user) {
            showCorrectedPicture(user);
            Map<String, List<String>> menus = user.menus();
            assertThat(menus).containsOnlyKeys("File", "Scope", "Registry", "Window", "Help");
            assertThat(menus.values())
                    .allSatisfy(items -> assertThat(items)
                            .isNotEmpty()
                            .noneMatch(item -> item.matches(".*(Calibrate|Measure|simulated|Guid).*")));
            user.chooseFromMenu("Help", "Doctor");
            user.sees("doctor.Registry", "1 scope");
            user.click("OK");
        }
    }

    static final class Physician implements Scenario {
        @Override
        public void play(User user) {
            showCorrectedPicture(user);
            user.click("Measure…");
            user.sees("measure.note", "No millimetres");
            user.clickNamed("measure.save");
            user.sees("measure.save", "Saved");
        }
    }

    private static void showCorrectedPicture(User user) {
        user.selectRow("scopes", "007");
        user.clickNamed("source");
        user.click("Open a picture file…");
        user.pickFiles(user.file("demo/simulated-airway.png"));
        user.sees("live.picture", "CORRECTED", "STILL PICTURE");
    }
}
