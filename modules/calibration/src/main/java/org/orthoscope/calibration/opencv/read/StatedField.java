package org.orthoscope.calibration.opencv.read;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.image.FieldStop;
import org.orthoscope.calibration.image.Pyramid;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.exchange.LensImport;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;

/**
 * The field of an imported lens, as the user gives it.
 *
 * @param frame the raw frame that it was found in, if it was
 */
record StatedField(Region region, Optional<Picture> frame) {
    private static final Pattern CIRCLE =
            Pattern.compile("N,N,N".replace("N", "\\s*(-?\\d{1,6}(?:\\.\\d{1,20})?)\\s*"));

    /** Reads a {@link LensImport.Accuracy#field}. */
    static StatedField of(String typed, ForeignLens lens) throws UnusableInput {
        StatedField field = read(typed, lens);
        if (!field.region.contains(lens.centre())) {
            throw new UnusableInput("The field \"" + typed + "\" does not hold the lens's centre. Check it.");
        }
        return field;
    }

    private static StatedField read(String typed, ForeignLens lens) throws UnusableInput {
        Region whole = Region.of(lens.size());
        if (typed.strip().equalsIgnoreCase("whole")) {
            return new StatedField(whole, Optional.empty());
        }
        Matcher circle = CIRCLE.matcher(typed);
        if (circle.matches()) {
            var centre = new RawPoint(Double.parseDouble(circle.group(1)), Double.parseDouble(circle.group(2)));
            return new StatedField(
                    Region.circle(centre, Double.parseDouble(circle.group(3)), lens.focalX() / lens.focalY())
                            .intersect(whole),
                    Optional.empty());
        }
        if (!new File(typed).isFile()) {
            throw new UnusableInput("The field is \"" + typed
                    + "\". Write \"whole\", or a circle as X,Y,RADIUS in pixels, or name a well-lit raw frame.");
        }
        Picture frame = PictureFiles.read(Path.of(typed));
        if (!frame.size().equals(lens.size())) {
            throw new UnusableInput(typed + " is " + frame.size() + " pixels, but the lens is for " + lens.size()
                    + ". Use a raw frame of that size.");
        }
        return new StatedField(FieldStop.find(List.of(new Pyramid(frame))), Optional.of(frame));
    }

    /** The field shrunk about its middle. */
    Region inner(double share) {
        RawPoint middle = region.middle();
        return Region.around(region.corners().stream()
                .map(corner -> middle.plus(share * (corner.x() - middle.x()), share * (corner.y() - middle.y())))
                .toList());
    }
}
