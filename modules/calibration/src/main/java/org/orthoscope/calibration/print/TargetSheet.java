package org.orthoscope.calibration.print;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Target;
import org.orthoscope.print.Pages;
import org.orthoscope.print.Paper;

/** A target to print at true scale, with a ruler each way to check the print. */
public final class TargetSheet {
    /** The paper's target: 13 by 19 dots, a quarter of an inch apart. */
    public static final double PAPER_PITCH_MM = 6.35;

    public static final double SMALLEST_PITCH_MM = 0.5;
    public static final double LARGEST_PITCH_MM = 20;

    private static final double DOT_SHARE = 0.4;
    private static final double SIDE_MM = 160;
    private static final int MOST_ACROSS = 81;
    private static final double TOP_MM = 52;
    private static final int RULER_MM = 100;

    private TargetSheet() {}

    public static void write(Target target, Paper paper, Path file) throws UnusableInput {
        double pitch = target.pitchMm();
        if (pitch < SMALLEST_PITCH_MM || pitch > LARGEST_PITCH_MM) {
            throw new UnusableInput(
                    "A target with a pitch of " + pitch + " mm cannot be printed. Choose one from 0.5 to 20 mm.");
        }
        boolean papers = target.equals(Target.dots(PAPER_PITCH_MM));
        int columns = papers ? 19 : Math.min(MOST_ACROSS, (int) (SIDE_MM / pitch));
        int rows = papers ? 13 : columns;
        String title = String.format(
                Locale.ROOT,
                "Orthoscope target: %d x %d %s, pitch %s mm",
                rows,
                columns,
                target.pattern() == Target.Pattern.DOTS ? "dots" : "squares",
                BigDecimal.valueOf(pitch).stripTrailingZeros().toPlainString());
        Pages.write(file, paper, title, pages -> {
            double width = paper.widthMm() - 40;
            double below = pages.text(title, 20, 18, width, 15);
            pages.text(
                    "Print at actual size (100%) on matt paper, and check that both rulers measure 100 mm. Glue the sheet to"
                            + " something flat and stiff: a curled target gives a wrong calibration.",
                    20, below + 2, width, 10);
            pattern(
                    pages,
                    target,
                    columns,
                    rows,
                    (paper.widthMm() - columns * pitch) / 2,
                    TOP_MM + (SIDE_MM - rows * pitch) / 2);
            rulers(pages, 12, TOP_MM + SIDE_MM + 35);
        });
    }

    private static void pattern(Pages pages, Target target, int columns, int rows, double left, double top)
            throws IOException {
        double pitch = target.pitchMm();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                if (target.pattern() == Target.Pattern.DOTS) {
                    pages.disc(left + (column + 0.5) * pitch, top + (row + 0.5) * pitch, DOT_SHARE * pitch / 2);
                } else if ((row + column) % 2 == 0) {
                    pages.box(left + column * pitch, top + row * pitch, pitch, pitch);
                }
            }
        }
    }

    /** A printer can be true across the page and wrong along it. */
    private static void rulers(Pages pages, double left, double bottom) throws IOException {
        double stroke = 0.15;
        double start = 15;
        for (int mm = 0; mm <= RULER_MM; mm++) {
            double length = mm % 10 == 0 ? 4 : mm % 5 == 0 ? 3 : 2;
            pages.box(left + start + mm - stroke / 2, bottom - length, stroke, length);
            pages.box(left, bottom - start - mm - stroke / 2, length, stroke);
            if (mm % 50 == 0) {
                pages.text(mm + (mm == RULER_MM ? " mm" : ""), left + start + mm - 1, bottom + 1, 20, 7);
                pages.text(Integer.toString(mm), left + 4.5, bottom - start - mm - 1.6, 20, 7);
            }
        }
    }
}
