package org.orthoscope.measurement.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.write.EndoscopicImage;
import org.orthoscope.measurement.Profile;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Study;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.print.Paper;

/**
 * A study as it leaves Orthoscope.
 *
 * @param frames the raw frames that the study names
 * @param masked whether to black out the video processor's text: all that is outside the field stop or under a mask
 * @param profile a sweep's chart
 */
public record Report(
        Heading heading,
        Study study,
        Results results,
        Calibration calibration,
        Map<Long, Picture> frames,
        boolean masked,
        Optional<Profile> profile) {
    public Report {
        frames = Map.copyOf(frames);
        if (!frames.keySet().containsAll(study.frames())) {
            throw new IllegalArgumentException("A report needs every frame of its study");
        }
    }

    /** Of single frames, which have no chart. */
    public Report(
            Heading heading,
            Study study,
            Results results,
            Calibration calibration,
            Map<Long, Picture> frames,
            boolean masked) {
        this(heading, study, results, calibration, frames, masked, Optional.empty());
    }

    /** Always one page. */
    public void writePdf(Paper paper, Path file) throws UnusableInput {
        ReportPage.write(this, paper, file);
    }

    public void writeCsv(Path file) throws UnusableInput {
        ReportTable.write(this, file);
    }

    /** The annotated picture as a VL Endoscopic Image, with all results in its comments. */
    public void writeDicom(Path file) throws UnusableInput {
        List<String> comments = new ArrayList<>(warnings());
        comments.addAll(Wording.lines(results));
        comments.addAll(Wording.method(study));
        var examination = new EndoscopicImage.Study(
                heading.examination(),
                heading.startedAt(),
                heading.patient().id(),
                heading.patient().name(),
                heading.patient().birthDate(),
                heading.operator());
        new EndoscopicImage(
                        examination,
                        picture(),
                        heading.takenAt(),
                        "Corrected for lens distortion and annotated. " + heading.record() + ". Calibration: "
                                + heading.calibration() + ".",
                        String.join("\n", comments),
                        !masked)
                .write(file);
    }

    /** The corrected, annotated sections side by side, above their chief results. */
    public Picture picture() {
        return new Plates(this).captioned();
    }

    /** What every export says first. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>(List.of(Wording.NOT_A_DEVICE));
        if (heading.simulated()) {
            warnings.add("SIMULATED: rendered pictures, not from a patient.");
        }
        warnings.addAll(heading.alerts());
        return warnings;
    }
}
