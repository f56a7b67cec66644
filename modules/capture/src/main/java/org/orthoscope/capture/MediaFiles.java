package org.orthoscope.capture;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.capture.ffmpeg.BufferDecoder;
import org.orthoscope.capture.ffmpeg.Colours;
import org.orthoscope.dicom.footage.Encoding;
import org.orthoscope.dicom.footage.Footage;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;

/** Pictures and videos as clinics keep them. A DICOM file may be either, and is known by its content. */
public final class MediaFiles {
    /** The usual endings of videos, in lower case. */
    public static final List<String> VIDEO_EXTENSIONS = List.of(
            "mp4", "m4v", "mov", "mkv", "avi", "mpg", "mpeg", "m2v", "vob", "ts", "m2t", "mts", "m2ts", "wmv", "asf",
            "dcm");

    public static final List<String> PICTURE_EXTENSIONS =
            Stream.concat(PictureFiles.EXTENSIONS.stream(), Stream.of("dcm")).toList();

    private MediaFiles() {}

    /** By its name, or by its header if it is DICOM. Refuses DICOM that cannot be read. */
    public static boolean isVideo(Path file) throws UnusableInput {
        return Footage.isDicom(file) ? Footage.of(file).isVideo() : VIDEO_EXTENSIONS.contains(extension(file));
    }

    /** Whether it is named as a picture or a video, or is DICOM. */
    public static boolean isEither(Path file) {
        return PICTURE_EXTENSIONS.contains(extension(file))
                || VIDEO_EXTENSIONS.contains(extension(file))
                || Footage.isDicom(file);
    }

    /** The pictures in a folder, in the order of their names. DICOM files count only where there is no other. */
    public static List<Path> picturesIn(Path folder) throws UnusableInput {
        List<Path> files = UserFiles.filesIn(folder);
        List<Path> dicom = files.stream().anyMatch(PictureFiles::hasPictureExtension)
                ? List.of()
                : files.stream().filter(Footage::isDicom).toList();
        return dicom.isEmpty() ? PictureFiles.in(folder) : dicom;
    }

    /** As {@link PictureFiles#read}, and DICOM too. */
    public static Picture readPicture(Path file) throws UnusableInput {
        if (!Footage.isDicom(file)) {
            return PictureFiles.read(file);
        }
        Footage footage = Footage.of(file);
        if (footage.isVideo()) {
            throw new UnusableInput(file + " is a video. Open it as one.");
        }
        Encoding encoding = footage.encoding();
        try (BufferDecoder decoder = encoding.bytesPerPixel() == 0
                ? BufferDecoder.compressed(encoding.ffmpegName())
                : BufferDecoder.raw(
                        encoding.ffmpegName(), footage.size(), 0, new Colours(Colours.Matrix.UNSTATED, true))) {
            return decoder.decode(footage.picture())
                    .filter(picture -> picture.size().equals(footage.size()))
                    .orElseThrow(() -> new UnusableInput(file + " is cut short or damaged. Export the picture again."));
        }
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }
}
