package org.orthoscope.print;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;

/** A PDF that is drawn on in millimetres from the top left of the page. */
public final class Pages {
    private static final double POINTS_PER_MM = 72 / 25.4;
    private static final double LEADING = 1.35;
    /** Four Bézier arcs with handles of this length are a circle to within 0.03%. */
    private static final double ARC_HANDLE = 0.5522847498;

    private final PDDocument document;
    private final Paper paper;
    private final PDFont font;
    private PDPageContentStream page;

    /** What to draw. */
    @FunctionalInterface
    public interface Content {
        void drawOn(Pages pages) throws IOException;
    }

    private Pages(PDDocument document, Paper paper) throws IOException {
        this.document = document;
        this.paper = paper;
        // PDFBox's own font: a standard one would make it search the system's fonts, and has no Greek or Cyrillic.
        try (InputStream in =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            font = PDType0Font.load(document, Objects.requireNonNull(in));
        }
        page = open(document, paper);
    }

    public static void write(Path file, Paper paper, String title, Content content) throws UnusableInput {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(title);
            PDViewerPreferences preferences = new PDViewerPreferences();
            preferences.setPrintScaling(PDViewerPreferences.PRINT_SCALING.None);
            document.getDocumentCatalog().setViewerPreferences(preferences);
            Pages pages = new Pages(document, paper);
            content.drawOn(pages);
            pages.page.close();
            document.save(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException("A PDF could not be put together in memory", e);
        }
        UserFiles.write(file, bytes.toByteArray());
    }

    private static PDPageContentStream open(PDDocument document, Paper paper) throws IOException {
        PDPage page = new PDPage(new PDRectangle(points(paper.widthMm()), points(paper.heightMm())));
        document.addPage(page);
        return new PDPageContentStream(document, page);
    }

    public void turn() throws IOException {
        page.close();
        page = open(document, paper);
    }

    public void box(double left, double top, double width, double height) throws IOException {
        page.addRect(points(left), up(top + height), points(width), points(height));
        page.fill();
    }

    public void disc(double x, double y, double radius) throws IOException {
        double handle = ARC_HANDLE * radius;
        page.moveTo(points(x + radius), up(y));
        for (int[] quarter : new int[][] {{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) {
            int cos = quarter[0];
            int sin = quarter[1];
            page.curveTo(
                    points(x + radius * cos - handle * sin), up(y + radius * sin + handle * cos),
                    points(x + handle * cos - radius * sin), up(y + handle * sin + radius * cos),
                    points(x - radius * sin), up(y + radius * cos));
        }
        page.fill();
    }

    public void polygon(List<Point2D> corners) throws IOException {
        trace(corners);
        page.fill();
    }

    public void line(List<Point2D> corners, double width) throws IOException {
        page.setLineWidth(points(width));
        page.setLineJoinStyle(BasicStroke.JOIN_ROUND);
        trace(corners);
        page.stroke();
    }

    private void trace(List<Point2D> corners) throws IOException {
        page.moveTo(points(corners.get(0).getX()), up(corners.get(0).getY()));
        for (Point2D corner : corners.subList(1, corners.size())) {
            page.lineTo(points(corner.getX()), up(corner.getY()));
        }
    }

    /** Draws an image as large as fits in a box, in its middle. */
    public void image(BufferedImage image, double left, double top, double width, double height) throws IOException {
        double scale = Math.min(width / image.getWidth(), height / image.getHeight());
        double drawnWidth = scale * image.getWidth();
        double drawnHeight = scale * image.getHeight();
        page.drawImage(
                LosslessFactory.createFromImage(document, image),
                points(left + (width - drawnWidth) / 2),
                up(top + (height + drawnHeight) / 2),
                points(drawnWidth),
                points(drawnHeight));
    }

    /** Writes text, broken to a width, and returns the top of the line after it. */
    public double text(String text, double left, double top, double width, float sizePt) throws IOException {
        double y = top;
        for (String line : lines(text, width, sizePt)) {
            page.beginText();
            page.setFont(font, sizePt);
            page.newLineAtOffset(points(left), up(y) - sizePt);
            page.showText(line);
            page.endText();
            y += LEADING * sizePt / POINTS_PER_MM;
        }
        return y;
    }

    /** The room that {@link #text} would take. */
    public double heightOf(String text, double width, float sizePt) throws IOException {
        return lines(text, width, sizePt).size() * LEADING * sizePt / POINTS_PER_MM;
    }

    /** That of text on one line. */
    public double widthOf(String text, float sizePt) throws IOException {
        return font.getStringWidth(printable(text)) / 1000 * sizePt / POINTS_PER_MM;
    }

    /** Sets the colour, as 0xRRGGBB, of all that follows on this page. */
    public void ink(int rgb) throws IOException {
        page.setNonStrokingColor(new Color(rgb));
        page.setStrokingColor(new Color(rgb));
    }

    private List<String> lines(String text, double width, float sizePt) throws IOException {
        List<String> lines = new ArrayList<>();
        String rest = printable(text);
        while (!rest.isEmpty()) {
            int end = 1;
            while (end < rest.length()
                    && font.getStringWidth(rest.substring(0, end + 1)) / 1000 * sizePt <= points(width)) {
                end++;
            }
            int space = rest.lastIndexOf(' ', end);
            end = end < rest.length() && space > 0 ? space : end;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        }
        return lines;
    }

    /** A character that the font lacks is written as its code point, so that a serial number is never garbled. */
    private String printable(String text) throws IOException {
        StringBuilder printable = new StringBuilder();
        for (int character : text.codePoints().toArray()) {
            try {
                font.getStringWidth(Character.toString(character));
                printable.appendCodePoint(character);
            } catch (IllegalArgumentException noGlyph) {
                printable.append(String.format(Locale.ROOT, "[U+%04X]", character));
            }
        }
        return printable.toString();
    }

    private float up(double y) {
        return points(paper.heightMm() - y);
    }

    private static float points(double mm) {
        return (float) (mm * POINTS_PER_MM);
    }
}
