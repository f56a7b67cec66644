package org.orthoscope.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthoscope.base.Home;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.capture.CameraDriver;
import org.orthoscope.capture.video.Recorder;
import org.orthoscope.optics.correction.Corrector;
import org.orthoscope.registry.Backups;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Station;

/** Examines a station. It loads drivers and reads the registry, so the event thread must not call it. */
public final class Doctor {
    private static final Duration STALE_BACKUP = Duration.ofDays(7);
    private static final long LITTLE_SPACE_MB = 1024;

    private Doctor() {}

    public static List<Finding> examine(Progress progress) {
        List<Finding> findings = new ArrayList<>(List.of(program(), vectors(), dataFolder()));
        progress.step("Looking for cameras", 0.1);
        findings.addAll(video());
        progress.step("Reading the registry", 0.6);
        try {
            String address = Station.getDefault().address();
            int scopes = Registry.getDefault().scopes().size();
            findings.add(Finding.ok(
                    "Registry",
                    (address.isEmpty() ? "On this computer" : address) + ", with " + scopes
                            + (scopes == 1 ? " scope" : " scopes")));
            findings.add(backup(!address.isEmpty(), scopes == 0));
        } catch (UnusableInput e) {
            findings.add(
                    new Finding("Registry", Finding.Health.FAULT, "It cannot be read", String.valueOf(e.getMessage())));
        }
        return findings;
    }

    private static Finding program() {
        return Finding.ok(
                "Program",
                "Orthoscope " + Version.current() + " on Java " + Runtime.version() + ", "
                        + System.getProperty("os.name") + " " + System.getProperty("os.arch") + ", "
                        + Runtime.getRuntime().availableProcessors() + " cores");
    }

    private static Finding vectors() {
        return Corrector.hasVectorKernel()
                ? Finding.ok("Correction", "Live video uses the vector kernel")
                : new Finding(
                        "Correction",
                        Finding.Health.NOTE,
                        "Live video uses the scalar kernel, which gives the same picture more slowly",
                        "The vector kernel needs a Java with the module jdk.incubator.vector.");
    }

    private static Finding dataFolder() {
        Path folder = Home.folder();
        try {
            UserFiles.createFolder(folder);
            Files.delete(Files.createTempFile(folder, ".doctor", ""));
            long freeMb = Files.getFileStore(folder).getUsableSpace() >> 20;
            String fact = folder + ", with " + freeMb + " MB free";
            return freeMb < LITTLE_SPACE_MB
                    ? new Finding(
                            "Data folder",
                            Finding.Health.FAULT,
                            fact,
                            "Free some space, for instance by moving old recordings away.")
                    : Finding.ok("Data folder", fact);
        } catch (IOException | UnusableInput e) {
            return new Finding(
                    "Data folder",
                    Finding.Health.FAULT,
                    folder + " cannot be written",
                    "Give this user the right to write there, or set ORTHOSCOPE_HOME to another folder.");
        }
    }

    private static List<Finding> video() {
        List<Finding> findings = new ArrayList<>();
        List<String> cameras = new ArrayList<>();
        for (CameraDriver driver : CameraDriver.values()) {
            try {
                driver.attached().forEach(camera -> cameras.add(camera.name()));
                findings.add(Finding.ok(driver.label(), "It loads"));
            } catch (UnusableInput e) {
                findings.add(new Finding(
                        driver.label(), Finding.Health.NOTE, "It cannot be used", String.valueOf(e.getMessage())));
            }
        }
        findings.add(
                cameras.isEmpty()
                        ? new Finding(
                                "Cameras",
                                Finding.Health.NOTE,
                                "None found",
                                "Plug in the frame grabber. On Linux, add this user to the group \"video\".")
                        : Finding.ok("Cameras", String.join(", ", cameras)));
        try {
            Recorder.requireEncoder();
            findings.add(Finding.ok("Video files and recording", "The library loads"));
        } catch (UnusableInput e) {
            findings.add(new Finding(
                    "Video files and recording",
                    Finding.Health.FAULT,
                    "They cannot be used",
                    String.valueOf(e.getMessage())));
        }
        return findings;
    }

    private static Finding backup(boolean server, boolean empty) throws UnusableInput {
        String subject = "Last backup";
        Optional<Path> newest = Backups.getDefault().automatic().stream().findFirst();
        if (newest.isEmpty()) {
            if (server) {
                return new Finding(
                        subject,
                        Finding.Health.NOTE,
                        "This station keeps none of the server",
                        "Schedule \"orthoscope backup\" on one machine.");
            }
            return empty
                    ? Finding.ok(subject, "There is nothing to back up yet")
                    : new Finding(subject, Finding.Health.FAULT, "There is none", "Run \"orthoscope backup\".");
        }
        try {
            Instant written = Files.getLastModifiedTime(newest.get()).toInstant();
            String fact = LocalDate.ofInstant(written, ZoneId.systemDefault()).toString();
            // A registry that has not changed needs no new backup.
            boolean stale = written.plus(STALE_BACKUP).isBefore(Instant.now())
                    && (server || Backups.getDefault().isDue());
            return stale
                    ? new Finding(subject, Finding.Health.FAULT, fact, "Run \"orthoscope backup\".")
                    : Finding.ok(subject, fact);
        } catch (IOException e) {
            return new Finding(
                    subject, Finding.Health.FAULT, newest.get() + " cannot be read", "Run \"orthoscope backup\".");
        }
    }
}
