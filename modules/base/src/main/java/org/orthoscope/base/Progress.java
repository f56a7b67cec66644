package org.orthoscope.base;

import java.util.concurrent.CancellationException;

/**
 * How a long job reports its progress and learns that it should stop.
 *
 * <p>Jobs are never interrupted, because an interrupt inside the database closes its file. They stop at their next
 * {@link #step} instead.
 */
@FunctionalInterface
public interface Progress {
    /** Shows nothing and never cancels. */
    Progress NONE = (activity, fraction) -> {};

    /**
     * Announces what the job does next.
     *
     * @param fraction how much of the job is done, from 0 to 1
     * @throws CancellationException if the user has asked the job to stop
     */
    void step(String activity, double fraction);

    /** The progress of a part of the job that runs between two fractions of the whole. */
    default Progress part(double from, double to) {
        return (activity, fraction) -> step(activity, from + fraction * (to - from));
    }
}
