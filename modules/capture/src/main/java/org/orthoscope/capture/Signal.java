package org.orthoscope.capture;

import java.util.Optional;

/** What a feed has to show at one moment. Only a {@link Frame} has a picture, so a stale one cannot pass for live. */
public sealed interface Signal permits Frame, Signal.Off, Signal.Connecting, Signal.Lost {
    /** The source that this tells of. */
    default Optional<Source> origin() {
        if (this instanceof Frame frame) {
            return Optional.of(frame.source());
        }
        if (this instanceof Connecting connecting) {
            return Optional.of(connecting.source());
        }
        return this instanceof Lost lost ? Optional.of(lost.source()) : Optional.empty();
    }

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
