package org.orthoscope.calibration.ui;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.Calibrator;
import org.orthoscope.calibration.Distance;
import org.orthoscope.calibration.View;
import org.orthoscope.calibration.ViewPicker;
import org.orthoscope.capture.MediaFiles;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.Sources;
import org.orthoscope.capture.StoredFrames;
import org.orthoscope.optics.Target;

/** Reads the views of a target from pictures or a video. */
final class TargetFiles {
    private TargetFiles() {}

    static List<View> pictures(List<Path> files, Optional<Distance> distance, Progress progress) throws UnusableInput {
        Calibrator.requireCount(files.size());
        List<View> read = new ArrayList<>();
        for (Path file : files) {
            progress.step("Reading", (double) read.size() / files.size());
            read.add(new View(String.valueOf(file.getFileName()), MediaFiles.readPicture(file), distance));
        }
        return read;
    }

    static List<View> video(Path file, Target.Pattern pattern, Progress progress) throws UnusableInput {
        Source video = Sources.video(file);
        if (video.corrected() || video.simulated()) {
            throw new UnusableInput("A real scope needs its own raw video, not a simulated or a corrected one.");
        }
        ViewPicker picker = new ViewPicker(String.valueOf(file.getFileName()), pattern);
        try (StoredFrames frames = StoredFrames.of(video, Duration.ZERO)) {
            do {
                progress.step("Choosing views", 1 - Math.exp(-frames.time().toMillis() / 10_000.0));
                if (picker.wants(frames.time())) {
                    picker.offer(frames.time(), frames.picture());
                }
            } while (frames.advance());
        }
        return picker.views();
    }
}
