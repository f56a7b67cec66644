package org.orthoscope.workbench;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthoscope.capture.Signal;
import org.orthoscope.optics.picture.Picture;

/** All that a canvas shows. It changes as one, so a picture never appears under another picture's banners. */
public record Scene(Optional<Picture> picture, List<Banner> banners, Overlay overlay, String hint) {
    public Scene {
        banners = List.copyOf(banners);
    }

    public static Scene of(Picture picture, List<Banner> banners, Overlay overlay) {
        return new Scene(Optional.of(picture), banners, overlay, "");
    }

    /** What to show for a signal that is not a frame, given the hint for when no source is chosen. */
    public static Scene without(Signal signal, String hint) {
        if (signal instanceof Signal.Lost lost) {
            return empty(List.of(new Banner(Tone.FAIL, "NO SIGNAL", "")), lost.reason());
        }
        return empty(
                List.of(),
                signal instanceof Signal.Connecting connecting
                        ? "Connecting to " + connecting.source().name() + "…"
                        : hint);
    }

    /** The same scene with one more banner. */
    public Scene with(Banner banner) {
        return new Scene(
                picture, Stream.concat(banners.stream(), Stream.of(banner)).toList(), overlay, hint);
    }

    /** A hint stands in place of the picture, and says how to get one. */
    public static Scene empty(List<Banner> banners, String hint) {
        return new Scene(Optional.empty(), banners, Overlay.NONE, hint);
    }
}
