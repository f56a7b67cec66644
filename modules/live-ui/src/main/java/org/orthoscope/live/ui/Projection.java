package org.orthoscope.live.ui;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.correction.Framing;
import org.orthoscope.optics.correction.LookupTable;

/** One way from a raw frame to a canvas's pixels. It is worked out anew only when something that it rests on changes. */
final class Projection {
    private final boolean correcting;
    private @Nullable Prepared prepared;

    private record Basis(
            FrameSize rawSize, Optional<Correction.Ready> ready, FrameSize room, boolean filling, Zoom zoom) {}

    record Prepared(Basis basis, LookupTable table, Marks marks) {}

    Projection(boolean correcting) {
        this.correcting = correcting;
    }

    /** @param ready must be present for a projection that corrects */
    Prepared prepare(FrameSize rawSize, Optional<Correction.Ready> ready, FrameSize room, Look look) {
        var basis = new Basis(rawSize, ready, room, look.filling(), look.zoom());
        if (prepared == null || !prepared.basis().equals(basis)) {
            prepared = correcting ? corrected(basis) : raw(basis);
        }
        return prepared;
    }

    private static Prepared corrected(Basis basis) {
        Calibration calibration = basis.ready().orElseThrow().calibration();
        Framing framing = basis.zoom()
                .applyTo(
                        basis.filling()
                                ? Framing.filling(calibration, basis.room())
                                : Framing.whole(calibration, basis.room()));
        return new Prepared(
                basis,
                LookupTable.of(calibration, framing),
                new Marks(calibration.field(), calibration.trusted(), calibration.lens(), framing));
    }

    private static Prepared raw(Basis basis) {
        Optional<Calibration> calibration = basis.ready().map(Correction.Ready::calibration);
        Framing framing = basis.zoom().applyTo(Framing.uncorrected(basis.rawSize(), basis.room(), basis.filling()));
        Region field = calibration.map(Calibration::field).orElse(Region.of(basis.rawSize()));
        Region trusted = calibration.map(Calibration::trusted).orElse(Region.EMPTY);
        return new Prepared(
                basis,
                LookupTable.uncorrected(basis.rawSize(), framing),
                new Marks(field, trusted, Lens.NONE, framing));
    }
}
