package org.orthoscope.capture;

/** What a feed has to show at one moment. Only a {@link Frame} has a picture, so a stale one cannot pass for live. */
public sealed interface Signal permits Frame, Signal.Off, Signal.Connecting, Signal.Lost {
    /** No source is chosen. */
    record Off() implements Signal {}

    /** The source has yet to deliver its first frame. */
    record Connecting(Source source) implements Signal {}

    /**
     * The source has stopped. The feed keeps trying it.
     *
     * @param reason for the user, with the remedy
     */
    record Lost(Source source, String reason) implements Signal {}
}
