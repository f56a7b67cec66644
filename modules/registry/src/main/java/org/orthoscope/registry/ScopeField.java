package org.orthoscope.registry;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.orthoscope.base.Typed;
import org.orthoscope.base.UnusableInput;

/** A scope's details as text, so that forms, tables, commands and the audit trail all name and write them alike. */
public enum ScopeField {
    SERIAL("Serial", ScopeDetails::serial),
    MAKE("Make", ScopeDetails::make),
    MODEL("Model", ScopeDetails::model),
    KIND("Kind", ScopeDetails::kind),
    OUTER_DIAMETER("Outer diameter (mm)", details -> text(details.outerDiameterMm())),
    CHANNEL_DIAMETER("Channel diameter (mm)", details -> text(details.channelDiameterMm())),
    LOCATION("Location", ScopeDetails::location),
    ACQUIRED("Acquired", details -> details.acquired().map(LocalDate::toString).orElse("")),
    STATUS("Status", details -> details.status().word()),
    NOTES("Notes", ScopeDetails::notes),
    RIGID_TELESCOPE("Rigid telescope", details -> details.rigidTelescope() ? "yes" : "");

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a function without state.
    private final Function<ScopeDetails, String> reader;

    ScopeField(String label, Function<ScopeDetails, String> reader) {
        this.label = label;
        this.reader = reader;
    }

    public String label() {
        return label;
    }

    /** Empty if unknown. */
    public String of(ScopeDetails details) {
        return reader.apply(details);
    }

    /** Checked details in which typed text replaces some fields. Empty text clears a field. */
    public static ScopeDetails apply(ScopeDetails base, Map<ScopeField, String> typed) throws UnusableInput {
        Function<ScopeField, String> text = field -> typed.getOrDefault(field, field.of(base));
        String acquired = text.apply(ACQUIRED);
        String status = text.apply(STATUS);
        return new ScopeDetails(
                        text.apply(SERIAL),
                        text.apply(MAKE),
                        text.apply(MODEL),
                        text.apply(KIND),
                        millimetres(text.apply(OUTER_DIAMETER), "outer diameter"),
                        millimetres(text.apply(CHANNEL_DIAMETER), "channel diameter"),
                        text.apply(LOCATION),
                        acquired.isBlank() ? Optional.empty() : Optional.of(Typed.date(acquired)),
                        text.apply(NOTES),
                        status.isBlank() ? base.status() : Scope.Status.parse(status),
                        isTelescope(text.apply(RIGID_TELESCOPE)))
                .checked();
    }

    /** Such as {@code Location: "Room 1" to "Room 2"}, for each field that differs. */
    public static List<String> differences(ScopeDetails before, ScopeDetails after) {
        return Stream.of(values())
                .filter(field -> !field.of(before).equals(field.of(after)))
                .map(field -> field.label + ": \"" + field.of(before) + "\" to \"" + field.of(after) + "\"")
                .toList();
    }

    /** Accepts the scopes whose details hold every one of some words, in any letter case. */
    public static Predicate<Scope> search(String words) {
        List<String> wanted = Stream.of(Names.key(words).split("\\s+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
        return scope -> wanted.stream()
                .allMatch(word -> Stream.of(values())
                        .anyMatch(field -> field.of(scope.details())
                                .toUpperCase(Locale.ROOT)
                                .contains(word)));
    }

    private static boolean isTelescope(String typed) throws UnusableInput {
        return switch (Names.key(typed)) {
            case "YES", "TRUE" -> true;
            case "NO", "FALSE", "" -> false;
            default -> throw new UnusableInput("\"Rigid telescope\" is \"" + typed + "\". Write \"yes\" or \"no\".");
        };
    }

    private static OptionalDouble millimetres(String typed, String what) throws UnusableInput {
        if (typed.isBlank()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(Typed.number(typed.replaceFirst("(?i)\\h*mm\\h*$", ""))
                .orElseThrow(() ->
                        new UnusableInput("The " + what + " is \"" + typed + "\". Write millimetres, such as 5.5.")));
    }

    private static String text(OptionalDouble value) {
        return value.isPresent() ? Double.toString(value.getAsDouble()) : "";
    }
}
