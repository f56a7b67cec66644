package org.orthoscope.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orthoscope.optics.RawPoint;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a position in a raw frame, such as "320.5,240". */
final class PointOption implements ITypeConverter<RawPoint> {
    private static final String NUMBER = "\\s*(-?\\d{1,6}(?:\\.\\d{1,20})?)\\s*";
    private static final Pattern POINT = Pattern.compile(NUMBER + "," + NUMBER);

    @Override
    public RawPoint convert(String text) {
        Matcher point = POINT.matcher(text);
        if (!point.matches()) {
            throw new TypeConversionException(
                    "it is \"" + text + "\". Give 2 numbers with decimal points, separated by a comma.");
        }
        return new RawPoint(Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2)));
    }
}
