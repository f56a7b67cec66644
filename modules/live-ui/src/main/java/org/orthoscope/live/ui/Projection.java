package org.orthoscope.live.ui;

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
            FrameSize rawSize, Optional<Correction.Ready> ready, FrameSize room, boolean filling, Zoom zoom) {}

    record Prepared(Basis basis, LookupTable table, Marks marks) {}

    Projection(Kind kind) {
        this.kind = kind;
    }

    /** @param ready may be absent only for {@link Kind#RAW} */
    Prepared prepare(FrameSize rawSize, Optional<Correction.Ready> ready, FrameSize room, Look look) {
        var basis = new Basis(rawSize, ready, room, look.filling(), look.zoom());
        if (prepared == null || !prepared.basis().equals(basis)) {
            prepared = switch (kind) {
                case CORRECTED -> corrected(basis);
                case RAW -> raw(basis, basis.zoom().applyTo(Framing.uncorrected(rawSize, room, basis.filling())));
                case RAW_TO_MATCH -> raw(basis, matching(basis));
            };
        }
        return prepared;
    }

    private static Framing framingOf(Basis basis) {
        Calibration calibration = basis.ready().orElseThrow().calibration();
        return basis.zoom()
                .applyTo(
                        basis.filling()
                                ? Framing.filling(calibration, basis.room())
                                : Framing.whole(calibration, basis.room()));
    }

    private static Framing matching(Basis basis) {
        Framing corrected = framingOf(basis);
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
        Framing framing = framingOf(basis);
        return new Prepared(
                basis,
                LookupTable.of(calibration, framing),
                new Marks(calibration.field(), calibration.trusted(), calibration.lens(), framing));
    }

    private static Prepared raw(Basis basis, Framing framing) {
        Optional<Calibration> calibration = basis.ready().map(Correction.Ready::calibration);
        Region field = calibration.map(Calibration::field).orElse(Region.of(basis.rawSize()));
        Region trusted = calibration.map(Calibration::trusted).orElse(Region.EMPTY);
        return new Prepared(
                basis,
                LookupTable.uncorrected(basis.rawSize(), framing),
                new Marks(field, trusted, Lens.NONE, framing));
    }
}
