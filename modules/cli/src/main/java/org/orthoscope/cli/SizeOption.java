package org.orthoscope.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orthoscope.optics.FrameSize;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The option that picks one of a scope's calibrations when no picture does. */
final class SizeOption implements CommandLine.ITypeConverter<FrameSize> {
    @Option(
            names = "--size",
            paramLabel = "WxH",
            converter = SizeOption.class,
            description = "The frame size, if the scope is calibrated for several, or a lens file gives none.")
    @Nullable
    FrameSize size;

    @Override
    public FrameSize convert(String text) {
        Matcher sides = Pattern.compile("([1-9]\\d{0,4})[xX]([1-9]\\d{0,4})").matcher(text);
        if (!sides.matches()) {
            throw new CommandLine.TypeConversionException(
                    "\"" + text + "\" is not a frame size. Write it like 1920x1080.");
        }
        return new FrameSize(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
    }
}
