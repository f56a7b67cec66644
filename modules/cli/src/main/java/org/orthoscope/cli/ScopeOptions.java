package org.orthoscope.cli;

import java.util.EnumMap;
import java.util.Map;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.ScopeDetails;
import org.orthoscope.registry.ScopeField;
import picocli.CommandLine.Option;

/** The options that set a scope's details. One that is not given leaves its detail as it is. */
final class ScopeOptions {
    private final Map<ScopeField, String> given = new EnumMap<>(ScopeField.class);

    @Option(names = "--make", paramLabel = "TEXT", description = "The manufacturer.")
    void make(String text) {
        given.put(ScopeField.MAKE, text);
    }

    @Option(names = "--model", paramLabel = "M", description = "The model's name or number.")
    void model(String text) {
        given.put(ScopeField.MODEL, text);
    }

    @Option(names = "--kind", paramLabel = "TEXT", description = "Such as \"flexible bronchoscope\".")
    void kind(String text) {
        given.put(ScopeField.KIND, text);
    }

    @Option(names = "--outer-mm", paramLabel = "D", description = "The outer diameter.")
    void outerDiameter(String text) {
        given.put(ScopeField.OUTER_DIAMETER, text);
    }

    @Option(names = "--channel-mm", paramLabel = "D", description = "The working channel's diameter.")
    void channelDiameter(String text) {
        given.put(ScopeField.CHANNEL_DIAMETER, text);
    }

    @Option(names = "--location", paramLabel = "TEXT", description = "Where it is kept.")
    void location(String text) {
        given.put(ScopeField.LOCATION, text);
    }

    @Option(names = "--acquired", paramLabel = "DATE", description = "Such as 2024-03-31.")
    void acquired(String text) {
        given.put(ScopeField.ACQUIRED, text);
    }

    @Option(names = "--notes", paramLabel = "TEXT", description = "Anything else about the scope.")
    void notes(String text) {
        given.put(ScopeField.NOTES, text);
    }

    @Option(names = "--status", paramLabel = "S", description = "in-service, in-repair or retired.")
    void status(String text) {
        given.put(ScopeField.STATUS, text);
    }

    @Option(
            names = "--rigid-telescope",
            arity = "1",
            paramLabel = "yes|no",
            description = "Whether it is coupled to a camera head. Its calibration then follows the round field stop.")
    void rigidTelescope(String text) {
        given.put(ScopeField.RIGID_TELESCOPE, text);
    }

    boolean isEmpty() {
        return given.isEmpty();
    }

    ScopeDetails applyTo(ScopeDetails details) throws UnusableInput {
        return ScopeField.apply(details, given);
    }
}
