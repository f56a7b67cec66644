package org.orthoscope.workbench;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Scope;

/**
 * A raw frame that the user has stopped at, with all that applied to it at that moment. The Live window has it in its
 * lookup while it is frozen.
 *
 * @param calibration absent unless one applied to this very frame
 * @param cautions what Live warned of beside the picture, such as an overdue calibration or a moved field stop
 */
public record FrozenFrame(
        Picture raw,
        Instant takenAt,
        Optional<Scope> scope,
        Optional<Applied> calibration,
        boolean simulated,
        List<Banner> cautions) {
    /** The layer folder whose actions Live shows as buttons. One whose constructor takes a frozen frame is given it. */
    public static final String ACTIONS = "Live/Actions";

    /** A stored calibration and its content. */
    public record Applied(CalibrationRecord record, Calibration content) {}

    public FrozenFrame {
        cautions = List.copyOf(cautions);
    }
}
