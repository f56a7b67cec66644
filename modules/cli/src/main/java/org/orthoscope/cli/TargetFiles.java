package org.orthoscope.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.View;
import org.orthoscope.calibration.ViewPicker;
import org.orthoscope.capture.MediaFiles;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.Sources;
import org.orthoscope.capture.StoredFrames;
import org.orthoscope.optics.Target;

/** Reads the views of a target from pictures and videos. */
final class TargetFiles {
    private TargetFiles() {}

    /** A picture is one view, and a video gives several. */
    static List<View> read(Path file, Target.Pattern pattern) throws UnusableInput {
        if (!MediaFiles.isVideo(file)) {
            return List.of(View.of(file.toString(), MediaFiles.readPicture(file)));
        }
        Source video = Sources.video(file);
        if (video.corrected()) {
            throw new UnusableInput(file + " is already corrected. Use a raw video of the target.");
        }
        ViewPicker picker = new ViewPicker(file.toString(), pattern);
        try (StoredFrames frames = StoredFrames.of(video, Duration.ZERO)) {
            do {
                if (picker.wants(frames.time())) {
                    picker.offer(frames.time(), frames.picture());
                }
            } while (frames.advance());
        }
        return picker.views();
    }
}
