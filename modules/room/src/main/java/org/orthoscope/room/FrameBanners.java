package org.orthoscope.room;

import java.util.ArrayList;
import java.util.List;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Caution;
import org.orthoscope.procedure.frames.Correction;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.FrozenFrame;
import org.orthoscope.workbench.Overlay;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.Tone;

/** What a window must show above an assessed frame. */
public final class FrameBanners {
    private FrameBanners() {}

    public static List<Banner> cautions(AssessedFrame frame) {
        return frame.cautions().stream()
                .map(caution ->
                        new Banner(toneOf(caution.kind()), caution.kind().headline(), caution.detail()))
                .toList();
    }

    private static Tone toneOf(Caution.Kind kind) {
        if (kind == Caution.Kind.FOLLOWING_THE_FIELD_STOP) {
            return Tone.NEUTRAL;
        }
        return kind.isGrave() ? Tone.FAIL : Tone.WARN;
    }

    public static Banner uncorrected(Correction.Unavailable lack) {
        return lack.equals(Correction.Unavailable.DONE_EARLIER)
                ? new Banner(Tone.WARN, "CORRECTED EARLIER", lack.reason())
                : new Banner(Tone.FAIL, "UNCORRECTED", lack.reason());
    }

    /** A single frame, corrected if it can be. Not for the event thread. */
    public static Scene scene(AssessedFrame frame) {
        List<Banner> banners = new ArrayList<>();
        banners.add(
                frame.correction() instanceof Correction.Unavailable lack
                        ? uncorrected(lack)
                        : new Banner(Tone.PASS, "CORRECTED", ""));
        if (frame.simulated()) {
            banners.add(Banner.SIMULATED);
        }
        banners.addAll(cautions(frame));
        return Scene.of(
                frame.calibration()
                        .map(it -> LookupTable.of(it).correct(frame.raw()))
                        .orElse(frame.raw()),
                banners,
                Overlay.NONE);
    }

    /** The frame as outside modules are given it. */
    public static FrozenFrame frozen(AssessedFrame frame) {
        return new FrozenFrame(
                frame.raw(),
                frame.takenAt(),
                frame.scope(),
                frame.record()
                        .flatMap(
                                record -> frame.calibration().map(content -> new FrozenFrame.Applied(record, content))),
                frame.simulated(),
                cautions(frame));
    }
}
