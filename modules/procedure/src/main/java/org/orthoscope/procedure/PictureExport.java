package org.orthoscope.procedure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.orthoscope.base.Home;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.capture.video.VideoCorrection;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Recording;
import org.orthoscope.casebook.Taking;
import org.orthoscope.casebook.Visit;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.correction.Interpolation;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Caution;
import org.orthoscope.procedure.frames.Origin;
import org.orthoscope.procedure.frames.Records;
import org.orthoscope.procedure.frames.StillFrames;
import org.orthoscope.procedure.frames.VideoTables;

/**
 * Writes a procedure's snapshots and recordings as ordinary files. They are corrected where a calibration applied, which
 * also blacks out the video processor's text around the field stop. Their names say which they are, and name no patient.
 */
public record PictureExport(Casebook casebook, StillFrames stills, Path home) {

    public static PictureExport getDefault() {
        return new PictureExport(Casebook.getDefault(), StillFrames.getDefault(), Home.folder());
    }

    /** Writes them all into a folder, and returns the files. */
    public List<Path> write(Visit visit, Path folder, Progress progress) throws UnusableInput {
        List<Item> pictures = visit.items().stream()
                .filter(item -> item.kind() != Item.Kind.MEASUREMENT)
                .toList();
        // A video that is elsewhere must not come to light halfway.
        for (Item item : visit.items(Item.Kind.RECORDING)) {
            videoOf(casebook.recording(item.number()));
        }
        List<Path> files = new ArrayList<>();
        for (Item item : pictures) {
            files.add(write(
                    item,
                    folder,
                    progress.part((double) files.size() / pictures.size(), (files.size() + 1.0) / pictures.size())));
        }
        return files;
    }

    /** Writes a snapshot or a recording into a folder, and returns the file. */
    public Path write(Item item, Path folder, Progress progress) throws UnusableInput {
        progress.step("Exporting " + item.title(), 0);
        UserFiles.createFolder(folder);
        if (item.kind() == Item.Kind.RECORDING) {
            return writeVideo(item, folder, progress);
        }
        AssessedFrame frame = stills.of(stills.procedures().snapshot(item.picture()));
        Path file = folder.resolve(name(item, frame.calibration().isPresent(), frame.fieldStopMoved()) + ".png");
        PictureFiles.write(
                frame.calibration()
                        .map(it -> LookupTable.of(it).correct(frame.raw()))
                        .orElse(frame.raw()),
                file);
        return file;
    }

    /** The file of a recording. Refuses one that is not at this station. */
    public Path videoOf(Recording recording) throws UnusableInput {
        Path file = Recording.file(home, recording.taking().uid());
        if (!Files.isRegularFile(file)) {
            throw new UnusableInput("The video of recording " + recording.number()
                    + " is not at this station. It stays at the one that made it, as "
                    + Recording.file(Path.of(""), recording.taking().uid()) + ".");
        }
        return file;
    }

    private Path writeVideo(Item item, Path folder, Progress progress) throws UnusableInput {
        Recording recording = casebook.recording(item.number());
        Path video = videoOf(recording);
        Optional<Taking.CalibrationKey> key = recording.taking().calibration();
        boolean moved = recording.taking().cautions().stream()
                .map(Caution::ofLine)
                .anyMatch(caution -> caution.kind().voidsTheScale());
        Path file = folder.resolve(name(item, key.isPresent(), moved) + ".mp4");
        if (key.isEmpty()) {
            return UserFiles.writeThrough(file, draft -> {
                Files.copy(video, draft, StandardCopyOption.REPLACE_EXISTING);
                return file;
            });
        }
        Calibration calibration =
                stills.registry().load(stills.registry().calibration(key.get().id()));
        boolean follows = Records.replay(recording.taking().uid(), casebook, stills.registry())
                .filter(Origin.Replay::isFollowed)
                .isPresent();
        var tables = new VideoTables(
                size -> {
                    calibration.requireSize(size, item.title());
                    return calibration;
                },
                follows);
        new VideoCorrection(tables, Interpolation.BILINEAR, false).correct(video, file, progress);
        return follows && moved != (tables.framesLost() > 0) ? renamed(file, name(item, true, !moved) + ".mp4") : file;
    }

    /** Whether a telescope's stop was followed throughout is known only at the end. */
    private static Path renamed(Path file, String name) throws UnusableInput {
        Path other = file.resolveSibling(name);
        return UserFiles.writeThrough(other, draft -> {
            Files.move(file, draft, StandardCopyOption.REPLACE_EXISTING);
            return other;
        });
    }

    private static String name(Item item, boolean corrected, boolean stopMoved) {
        String site = item.site().isEmpty() ? "" : " " + item.site().replaceAll("[^\\p{L}\\p{N} -]", "_");
        return "procedure " + item.procedure() + " " + item.title().toLowerCase(Locale.ROOT)
                + site.substring(0, Math.min(site.length(), 40)) + (item.simulated() ? " simulated" : "")
                + (corrected ? " corrected" : " uncorrected") + (stopMoved ? " field stop moved" : "");
    }
}
