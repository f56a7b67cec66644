package org.orthoscope.cli;

import org.orthoscope.base.Lengths;
import org.orthoscope.base.UnusableInput;
import picocli.CommandLine;

/** Reads an option that is a length. */
final class Length implements CommandLine.ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
        try {
            return Lengths.parseMm(text, "It");
        } catch (UnusableInput e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }
}
