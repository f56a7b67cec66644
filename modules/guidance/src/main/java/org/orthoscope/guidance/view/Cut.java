package org.orthoscope.guidance.view;

import java.awt.geom.Point2D;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;

/**
 * A picture's worth of a plane through a CT.
 *
 * @param plane its position is the middle of the picture, and it looks through the plane
 */
public record Cut(Pose plane, FrameSize size, double pixelMm) {
    /** The planes of radiology, turned as radiologists see them. */
    public enum Standard {
        AXIAL(new Vector3(0, 0, 1), new Vector3(0, -1, 0)),
        CORONAL(new Vector3(0, 1, 0), new Vector3(0, 0, 1)),
        SAGITTAL(new Vector3(-1, 0, 0), new Vector3(0, 0, 1));

        @SuppressWarnings("ImmutableEnumChecker") // A record of records of numbers.
        private final Pose throughOrigin;

        Standard(Vector3 forward, Vector3 up) {
            throughOrigin = new Pose(Vector3.ZERO, forward, up);
        }

        public Pose through(Vector3 pointMm) {
            return throughOrigin.at(pointMm);
        }
    }

    /** The point that a place in the picture shows. */
    public Vector3 pointAt(double x, double y) {
        RawPoint middle = size.centre();
        return plane.positionMm().plus(plane.toPatient(new Vector3(x - middle.x(), y - middle.y(), 0)), pixelMm);
    }

    /** Where a point appears when it is dropped straight onto the plane. */
    public Point2D project(Vector3 pointMm) {
        Vector3 offset = plane.toLens(pointMm).times(1 / pixelMm);
        return new Point2D.Double(size.centre().x() + offset.x(), size.centre().y() + offset.y());
    }

    public Picture slice(CtVolume volume, GreyScale scale) {
        return slab(volume, scale, 0);
    }

    /** The least value through a thickness, which shows every airway that runs within it. */
    public Picture slab(CtVolume volume, GreyScale scale, double thicknessMm) {
        int layers = (int) Math.ceil(thicknessMm / 2);
        Vector3 through = volume.stride(plane.forward().times(thicknessMm / Math.max(1, 2 * layers)));
        Vector3 along = volume.stride(plane.right().times(pixelMm));
        Picture picture = new Picture(size);
        for (int y = 0; y < size.height(); y++) {
            Vector3 start = volume.place(pointAt(0, y));
            for (int x = 0; x < size.width(); x++) {
                float least = Float.POSITIVE_INFINITY;
                for (int layer = -layers; layer <= layers; layer++) {
                    Vector3 place = start.plus(along, x).plus(through, layer);
                    if (volume.contains(place.x(), place.y(), place.z())) {
                        least = Math.min(least, volume.at(place.x(), place.y(), place.z()));
                    }
                }
                picture.pixels()[y * size.width() + x] = Float.isInfinite(least) ? 0 : scale.rgb(least);
            }
        }
        return picture;
    }
}
