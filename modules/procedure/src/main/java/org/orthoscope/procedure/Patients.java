package org.orthoscope.procedure;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Patient;
import org.orthoscope.registry.Names;

/** Reads a patient from what was typed or scanned. */
public final class Patients {
    private static final LocalDate EARLIEST_BIRTH = LocalDate.of(1890, 1, 1);

    private Patients() {}

    /** Each part may be blank. A birth date is taken only as year, month and day, since any other order can be misread. */
    public static Patient typed(String id, String name, String birthDate, LocalDate today) throws UnusableInput {
        return new Patient(
                Optional.of(Names.line(id, "patient ID")).filter(known -> !known.isEmpty()),
                Names.line(name, "patient's name"),
                birthDate(Names.line(birthDate, "birth date"), today));
    }

    private static Optional<LocalDate> birthDate(String text, LocalDate today) throws UnusableInput {
        if (text.isEmpty()) {
            return Optional.empty();
        }
        try {
            LocalDate day = LocalDate.parse(text);
            if (day.isAfter(today) || day.isBefore(EARLIEST_BIRTH)) {
                throw new UnusableInput("Nobody who is here today was born on " + day + ". Check the year.");
            }
            return Optional.of(day);
        } catch (DateTimeParseException e) {
            throw new UnusableInput(
                    "The birth date is not a day in the form 1970-01-31. Type the year, the month and the day.");
        }
    }
}
