package org.orthoscope.room;

import java.util.Optional;

/** A window whose content is lost unless it is saved. The desktop asks before it exits with one. */
public interface Draft {
    /** What would be lost now, such as "A sweep". */
    Optional<String> unsaved();
}
