package org.orthoscope.live.ui;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.correction.Framing;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.correction.Porthole;
import org.orthoscope.procedure.frames.Correction;

/** One way from a raw frame to a canvas's pixels. It is worked out anew only when something that it rests on changes. */
final class Projection {
    enum Kind {
        CORRECTED,
        RAW,
        /** Raw, with the corrected picture's place and size at the lens's centre, so that only the distortion differs. */
        RAW_TO_MATCH
    }

    private final Kind kind;
    private @Nullable Prepared prepared;

    private record Basis(
            FrameSize rawSize, Optional<Correction.Ready> ready, FrameSize room, boolean whole, Zoom zoom) {}

    record Prepared(Basis basis, LookupTable table, Marks marks) {}

    Projection(Kind kind) {
        this.kind = kind;
    }

    /** @param ready may be absent only for {@link Kind#RAW} */
    Prepared prepare(FrameSize rawSize, Optional<Correction.Ready> ready, FrameSize room, Look look) {
        var basis = new Basis(rawSize, ready, room, look.whole(), look.zoom());
        if (prepared == null || !prepared.basis().equals(basis)) {
            prepared = switch (kind) {
                case CORRECTED -> corrected(basis);
                case RAW -> raw(basis, basis.zoom().applyTo(Framing.uncorrected(rawSize, room, false)));
                case RAW_TO_MATCH -> raw(basis, matching(basis));
            };
        }
        return prepared;
    }

    /** Those that were prepared last. */
    Marks marks() {
        return Objects.requireNonNull(prepared, "Nothing has been drawn yet").marks();
    }

    private static Porthole viewOf(Basis basis) {
        Calibration calibration = basis.ready().orElseThrow().calibration();
        if (basis.whole()) {
            return Porthole.open(basis.zoom().applyTo(Framing.whole(calibration, basis.room())));
        }
        Porthole calm = Porthole.of(calibration, basis.room());
        return calm.in(basis.zoom().applyTo(calm.framing()));
    }

    private static Framing matching(Basis basis) {
        Framing corrected = viewOf(basis).framing();
        RawPoint middle = basis.ready()
                .orElseThrow()
                .calibration()
                .lens()
                .centre()
                .plus(corrected.middle().x(), corrected.middle().y());
        return new Framing(basis.room(), new CorrectedPoint(middle.x(), middle.y()), corrected.zoom());
    }

    private static Prepared corrected(Basis basis) {
        Calibration calibration = basis.ready().orElseThrow().calibration();
        Porthole view = viewOf(basis);
        return new Prepared(
                basis,
                LookupTable.of(calibration, view),
                new Marks(calibration.field(), calibration.trusted(), calibration.lens(), view));
    }

    private static Prepared raw(Basis basis, Framing framing) {
        Optional<Calibration> calibration = basis.ready().map(Correction.Ready::calibration);
        Region field = calibration.map(Calibration::field).orElse(Region.of(basis.rawSize()));
        Region trusted = calibration.map(Calibration::trusted).orElse(Region.EMPTY);
        return new Prepared(
                basis,
                LookupTable.uncorrected(basis.rawSize(), framing),
                new Marks(field, trusted, Lens.NONE, Porthole.open(framing)));
    }
}
