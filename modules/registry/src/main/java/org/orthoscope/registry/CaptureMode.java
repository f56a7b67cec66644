package org.orthoscope.registry;

import org.orthoscope.optics.FrameSize;

/**
 * What a calibration holds for. Two settings of a processor or a zoom may give frames of one size through different
 * optics, so the size alone is not enough.
 *
 * @param name of the processor or zoom setting; {@link #STANDARD} where there is only one
 */
public record CaptureMode(FrameSize size, String name) {
    public static final String STANDARD = "Standard";

    /** A blank name means the standard mode. */
    public CaptureMode {
        name = tidyName(name);
    }

    public static CaptureMode standard(FrameSize size) {
        return new CaptureMode(size, STANDARD);
    }

    /** A name as a mode would hold it. */
    public static String tidyName(String typed) {
        return Names.key(typed).isEmpty() || Names.same(typed, STANDARD) ? STANDARD : Names.tidy(typed);
    }

    /** Names match whatever their letter case. */
    public boolean matches(CaptureMode other) {
        return size.equals(other.size) && Names.same(name, other.name);
    }

    /** Such as "1920x1080" or "1920x1080 Near focus". */
    @Override
    public String toString() {
        return name.equals(STANDARD) ? size.toString() : size + " " + name;
    }
}
