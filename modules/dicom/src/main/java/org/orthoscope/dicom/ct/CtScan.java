package org.orthoscope.dicom.ct;

import java.util.List;

/**
 * A series that has been loaded.
 *
 * @param warnings sentences for the user, which name each file that was left out and each gap
 */
public record CtScan(CtSeries series, CtVolume volume, List<String> warnings) {
    public CtScan {
        warnings = List.copyOf(warnings);
    }

    /** Leaves the warnings out, so that no log can show a file's name. */
    @Override
    public String toString() {
        return "CT of " + volume.sliceCount() + " slices";
    }
}
