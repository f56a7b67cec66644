package org.orthoscope.registry;

import java.time.Instant;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Verdict;

/**
 * What a list shows of a stored calibration. {@link Registry#load} gives the calibration itself.
 *
 * @param id names this calibration for good, and is larger for a later one
 */
public record CalibrationRecord(long id, FrameSize frameSize, Verdict verdict, Instant savedAt) {}
