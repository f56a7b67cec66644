package org.orthoscope.sweep.view;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.CrossSection;
import org.orthoscope.sweep.SweepScale;
import org.orthoscope.sweep.SweptAirway;

/** The wall as triangles between neighbouring sections. */
public final class WallMesh {
    private static final int STL_HEADER_BYTES = 80;
    private static final int STL_FACET_BYTES = 50;

    /** @param section the first of the two that it joins */
    record Facet(Vector3 a, Vector3 b, Vector3 c, int section, boolean seen) {
        Vector3 normal() {
            return b.minus(a).cross(c.minus(a)).unit();
        }

        /** How far along a ray it lies, by Möller and Trumbore's test. Infinite if the ray misses it. */
        double range(Vector3 from, Vector3 direction) {
            Vector3 ab = b.minus(a);
            Vector3 ac = c.minus(a);
            Vector3 across = direction.cross(ac);
            double determinant = ab.dot(across);
            Vector3 offset = from.minus(a);
            Vector3 lever = offset.cross(ab);
            double u = offset.dot(across) / determinant;
            double v = direction.dot(lever) / determinant;
            double range = ac.dot(lever) / determinant;
            return u >= -1e-9 && v >= -1e-9 && u + v <= 1 + 1e-9 && range > 0 ? range : Double.POSITIVE_INFINITY;
        }
    }

    private final List<Facet> facets = new ArrayList<>();

    public WallMesh(SweptAirway airway) {
        for (int i = 0; i + 1 < airway.sections().size(); i++) {
            CrossSection near = airway.sections().get(i);
            CrossSection far = airway.sections().get(i + 1);
            for (int corner = 0; corner < CrossSection.CORNERS; corner++) {
                int next = (corner + 1) % CrossSection.CORNERS;
                boolean seen = near.seen().get(corner)
                        && near.seen().get(next)
                        && far.seen().get(corner)
                        && far.seen().get(next);
                facets.add(new Facet(
                        near.wall().get(corner),
                        near.wall().get(next),
                        far.wall().get(next),
                        i,
                        seen));
                facets.add(new Facet(
                        near.wall().get(corner),
                        far.wall().get(next),
                        far.wall().get(corner),
                        i,
                        seen));
            }
        }
    }

    List<Facet> seen() {
        return facets.stream().filter(Facet::seen).toList();
    }

    /** Where a ray first meets the wall. Empty if it meets none, or a part that is only guessed. */
    public Optional<Vector3> hit(Vector3 from, Vector3 direction) {
        return facets.stream()
                .filter(facet -> Double.isFinite(facet.range(from, direction)))
                .min(Comparator.comparingDouble(facet -> facet.range(from, direction)))
                .filter(Facet::seen)
                .map(facet -> from.plus(direction, facet.range(from, direction)));
    }

    /** Writes what was seen as binary STL, in millimetres. Refuses without a scale, since every reader takes STL to have one. */
    public void writeStl(Optional<SweepScale> scale, Path file) throws UnusableInput {
        Estimate unit = scale.orElseThrow(
                        () -> new UnusableInput(
                                "An STL file is in millimetres, and this sweep has no scale. Give the travel, or another known length."))
                .mmPerUnit();
        List<Facet> seen = seen();
        ByteBuffer bytes = ByteBuffer.allocate(STL_HEADER_BYTES + Integer.BYTES + STL_FACET_BYTES * seen.size())
                .order(ByteOrder.LITTLE_ENDIAN);
        String header = String.format(
                Locale.ROOT,
                "Orthoscope sweep, mm, scale +-%.0f%%. Not from a certified medical device.",
                Math.ceil(100 * unit.margin() / unit.value()));
        bytes.put(Arrays.copyOf(header.getBytes(StandardCharsets.US_ASCII), STL_HEADER_BYTES))
                .putInt(seen.size());
        for (Facet facet : seen) {
            for (Vector3 vector : List.of(
                    facet.normal(),
                    facet.a().times(unit.value()),
                    facet.b().times(unit.value()),
                    facet.c().times(unit.value()))) {
                bytes.putFloat((float) vector.x()).putFloat((float) vector.y()).putFloat((float) vector.z());
            }
            bytes.putShort((short) 0);
        }
        UserFiles.write(file, bytes.array());
    }
}
