package org.orthoscope.workbench;

import java.util.List;
import java.util.Optional;
import org.orthoscope.optics.picture.Picture;

/** All that a canvas shows. It changes as one, so a picture never appears under another picture's banners. */
public record Scene(Optional<Picture> picture, List<Banner> banners, Overlay overlay, String hint) {
    public Scene {
        banners = List.copyOf(banners);
    }

    public static Scene of(Picture picture, List<Banner> banners, Overlay overlay) {
        return new Scene(Optional.of(picture), banners, overlay, "");
    }

    /** A hint stands in place of the picture, and says how to get one. */
    public static Scene empty(List<Banner> banners, String hint) {
        return new Scene(Optional.empty(), banners, Overlay.NONE, hint);
    }
}
