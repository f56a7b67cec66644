package org.orthoscope.measurement;

import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.orthoscope.optics.Estimate;

/**
 * One way in which everything might really have been.
 *
 * <p>An error is decided by its name and the trial's number alone. Two sections that ask for "focal length" thus get
 * the same error, which cancels in their ratio as it does in life; and adding a mark changes no other mark's interval.
 * Each odd trial mirrors the one before it, which keeps sampling noise from shifting an interval to one side.
 *
 * @param sources those that err in this trial
 */
record Trial(int number, Set<Source> sources) {
    static final Trial EXACT = new Trial(0, Set.of());

    /** Half of a 95% interval, in standard deviations. */
    static final double SIGMAS_IN_MARGIN = 1.96;

    /** Independent errors from the standard normal distribution, or zeros if the source is exact in this trial. */
    DoubleSupplier errors(Source source, String name) {
        if (!sources.contains(source)) {
            return () -> 0;
        }
        var random = new SplittableRandom((long) (source.name() + name).hashCode() << 32 | number / 2);
        return number % 2 == 0 ? random::nextGaussian : () -> -random.nextGaussian();
    }

    double vary(Estimate estimate, Source source, String name) {
        return estimate.value() + errors(source, name).getAsDouble() * estimate.margin() / SIGMAS_IN_MARGIN;
    }
}
