package org.orthoscope.calibration.fit;

import java.util.Optional;
import org.orthoscope.calibration.Distance;
import org.orthoscope.calibration.grid.Survey;

/** The target in one picture, and how far away it was if the user said. */
public record Sighting(Survey survey, Optional<Distance> distance) {}
