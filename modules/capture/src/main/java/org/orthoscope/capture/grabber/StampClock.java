package org.orthoscope.capture.grabber;

/**
 * Puts a driver's time stamps on the clock of {@link System#nanoTime}.
 *
 * <p>Linux's are on it already. Others have an unknown origin, which the frame that came quickest gives. So a delay that builds up
 * shows, but one that was there from the start does not.
 */
public final class StampClock {
    private static final long SAME_CLOCK_NANOS = 60_000_000_000L;

    /** Two quartz clocks drift apart by less than one part in this many. */
    private static final int DRIFT = 5000;

    private long offset;
    private long lastStamp = Long.MAX_VALUE;

    /** When a frame that is read now was stamped. */
    public long nanosOf(long stamp, long now) {
        long age = now - stamp;
        offset = stamp <= lastStamp ? age : Math.min(age, offset + (stamp - lastStamp) / DRIFT);
        lastStamp = stamp;
        return age >= 0 && age < SAME_CLOCK_NANOS ? stamp : stamp + offset;
    }
}
