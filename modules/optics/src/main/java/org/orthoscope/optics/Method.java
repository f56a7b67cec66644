package org.orthoscope.optics;

import java.util.Locale;

/** A way to find the lens. All give the same kind of {@link Lens}. */
public enum Method {
    /** Solves the lens together with the target's pose in each view. */
    BEST,
    /** Helferty et al.: makes rows and columns straight and parallel. Needs one square-on view of dots. */
    HELFERTY,
    /** Asari et al., the paper's baseline: makes each column straight. Needs one square-on view of dots. */
    ASARI;

    /** The word used in files and on the command line. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
