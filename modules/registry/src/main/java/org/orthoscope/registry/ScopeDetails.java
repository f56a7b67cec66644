package org.orthoscope.registry;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import org.orthoscope.base.UnusableInput;

/**
 * What people record about a scope. Text that is unknown is empty.
 *
 * @param serial as it was first entered, less surrounding spaces
 * @param kind such as "flexible bronchoscope"
 * @param rigidTelescope whether it is coupled to a camera head, so that its calibration must follow its field stop
 */
public record ScopeDetails(
        String serial,
        String make,
        String model,
        String kind,
        OptionalDouble outerDiameterMm,
        OptionalDouble channelDiameterMm,
        String location,
        Optional<LocalDate> acquired,
        String notes,
        Scope.Status status,
        boolean rigidTelescope) {
    private static final double THINNEST_MM = 0.1;
    private static final double THICKEST_MM = 40;

    /** A scope that is not a rigid telescope. */
    public ScopeDetails(
            String serial,
            String make,
            String model,
            String kind,
            OptionalDouble outerDiameterMm,
            OptionalDouble channelDiameterMm,
            String location,
            Optional<LocalDate> acquired,
            String notes,
            Scope.Status status) {
        this(serial, make, model, kind, outerDiameterMm, channelDiameterMm, location, acquired, notes, status, false);
    }

    /** A scope in service, of which no more is known. */
    public static ScopeDetails of(String serial, String model) {
        OptionalDouble none = OptionalDouble.empty();
        return new ScopeDetails(serial, "", model, "", none, none, "", Optional.empty(), "", Scope.Status.IN_SERVICE);
    }

    public ScopeDetails withStatus(Scope.Status next) {
        return new ScopeDetails(
                serial,
                make,
                model,
                kind,
                outerDiameterMm,
                channelDiameterMm,
                location,
                acquired,
                notes,
                next,
                rigidTelescope);
    }

    /** These details as the registry would keep them. Refuses any that it would not. */
    public ScopeDetails checked() throws UnusableInput {
        if (Names.key(serial).isEmpty()) {
            throw new UnusableInput("The serial number is empty. Enter the one printed on the scope.");
        }
        requirePlausible(outerDiameterMm, "outer diameter");
        requirePlausible(channelDiameterMm, "channel diameter");
        if (channelDiameterMm.orElse(0) >= outerDiameterMm.orElse(Double.MAX_VALUE)) {
            throw new UnusableInput("The channel is not narrower than the scope. Check both diameters.");
        }
        return new ScopeDetails(
                Names.line(serial, "serial number"),
                Names.line(make, "make"),
                Names.line(model, "model"),
                Names.line(kind, "kind"),
                outerDiameterMm,
                channelDiameterMm,
                Names.line(location, "location"),
                acquired,
                Names.note(notes, "note"),
                status,
                rigidTelescope);
    }

    private static void requirePlausible(OptionalDouble diameterMm, String what) throws UnusableInput {
        double value = diameterMm.orElse(THINNEST_MM);
        if (!(value >= THINNEST_MM && value <= THICKEST_MM)) {
            throw new UnusableInput("The " + what + " cannot be " + value
                    + " mm. Give it in millimetres, from 0.1 to 40, or leave it empty.");
        }
    }
}
