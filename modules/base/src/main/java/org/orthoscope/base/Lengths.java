package org.orthoscope.base;

/** Reads lengths as people type them. */
public final class Lengths {
    private static final double LEAST_MM = 0.001;
    private static final double GREATEST_MM = 100_000;

    private Lengths() {}

    /**
     * A positive number of millimetres, with a decimal point or a decimal comma.
     *
     * @param name what to call it in a message, such as "The pitch"
     */
    public static double parseMm(String text, String name) throws UnusableInput {
        String number = text.strip();
        double mm = number.matches("\\d{0,6}[.,]?\\d{1,20}") ? Double.parseDouble(number.replace(',', '.')) : 0;
        if (!(mm >= LEAST_MM && mm <= GREATEST_MM)) {
            throw new UnusableInput(
                    name + " is \"" + number + "\". Give a positive number of millimetres, such as 6.35.");
        }
        return mm;
    }
}
