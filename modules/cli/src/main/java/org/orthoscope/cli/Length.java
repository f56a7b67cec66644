package org.orthoscope.cli;

import picocli.CommandLine;

/** Reads a positive length, written with a decimal point or a decimal comma. */
final class Length implements CommandLine.ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
        double mm = text.matches("\\d{0,6}[.,]?\\d+") ? Double.parseDouble(text.replace(',', '.')) : 0;
        if (!(mm >= 0.001 && mm <= 100_000)) {
            throw new CommandLine.TypeConversionException(
                    "\"" + text + "\" is not a length. Give a positive number of millimetres, such as 6.35.");
        }
        return mm;
    }
}
