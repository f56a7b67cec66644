package org.orthoscope.measurement.export;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.orthoscope.measurement.Note;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Section;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.correction.Framing;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;

/** A report's frames, corrected and annotated. */
final class Plates {
    private static final FrameSize SIZE = new FrameSize(900, 900);
    private static final double LINE_PX = 2.2;
    private static final int MARGIN_PX = 16;

    private final Report report;
    private final LookupTable table;
    private final MarkPainter painter;

    record Plate(String title, Picture picture, boolean pulledBack) {}

    Plates(Report report) {
        Calibration shown = report.masked() ? report.calibration() : withoutFieldStop(report.calibration());
        Framing framing = Framing.of(shown, SIZE);
        this.report = report;
        table = LookupTable.of(shown, framing);
        painter = new MarkPainter(report.calibration(), framing, LINE_PX);
    }

    List<Plate> all() {
        List<Plate> plates = new ArrayList<>();
        for (Part part : Part.values()) {
            report.study().section(part).ifPresent(section -> add(part, section, plates));
        }
        return plates;
    }

    /** One picture that can stand alone: the sections, and beneath them what must not be parted from them. */
    Picture captioned() {
        List<Plate> plates = all().stream().filter(plate -> !plate.pulledBack()).toList();
        int width = plates.size() * SIZE.width();
        List<TextLayout> lines =
                caption(plates).stream().flatMap(line -> wrapped(line, width)).toList();
        int leading = 30;
        var sheet = new Picture(new FrameSize(width, SIZE.height() + lines.size() * leading + 2 * MARGIN_PX));
        draw(sheet, g -> {
            for (int i = 0; i < plates.size(); i++) {
                g.drawImage(plates.get(i).picture().asImage(), i * SIZE.width(), 0, null);
            }
            g.setColor(Color.WHITE);
            for (int i = 0; i < lines.size(); i++) {
                lines.get(i).draw(g, MARGIN_PX, SIZE.height() + (i + 1) * leading);
            }
        });
        return sheet;
    }

    private List<String> caption(List<Plate> plates) {
        List<String> lines = new ArrayList<>(report.warnings());
        lines.add(
                "Corrected for lens distortion. " + (plates.size() > 1 ? "Left: narrowing. Right: normal airway. " : "")
                        + "Brackets hold 95% intervals.");
        report.results().readings().stream()
                .filter(reading -> reading.quantity() == Quantity.AREA
                        || reading.part() == Part.STENOSIS
                        || !reading.mark().isEmpty())
                .forEach(reading -> lines.add(Wording.line(reading)));
        Wording.grade(report.results()).ifPresent(lines::add);
        report.results().notes().stream()
                .filter(note -> note.kind() != Note.Kind.MISSING)
                .forEach(note -> lines.add(Wording.note(note)));
        return lines;
    }

    private static Stream<TextLayout> wrapped(String line, int width) {
        var text = new AttributedString(line, Map.of(TextAttribute.FONT, new Font(Font.SANS_SERIF, Font.PLAIN, 22)));
        var measurer = new LineBreakMeasurer(text.getIterator(), new FontRenderContext(null, true, true));
        return Stream.generate(() -> measurer.nextLayout(width - 2 * MARGIN_PX)).takeWhile(Objects::nonNull);
    }

    private void add(Part part, Section section, List<Plate> plates) {
        plates.add(new Plate(part.title(), annotated(section.frame(), g -> painter.paint(g, section)), false));
        section.pulledBackFrame()
                .map(frame -> annotated(frame, g -> painter.paintPulledBack(g, section)))
                .ifPresent(picture -> plates.add(new Plate(part.title() + ", pulled back", picture, true)));
    }

    private Picture annotated(long frame, Consumer<Graphics2D> marks) {
        Picture corrected = table.correct(Objects.requireNonNull(report.frames().get(frame)));
        draw(corrected, g -> {
            g.translate(0.5, 0.5);
            if (report.masked()) {
                g.setColor(Color.BLACK);
                report.study().masks().forEach(mask -> g.fill(painter.shapeOf(mask)));
            }
            painter.paintTrustedArea(g);
            marks.accept(g);
        });
        return corrected;
    }

    private static void draw(Picture picture, Consumer<Graphics2D> drawing) {
        Graphics2D g = picture.asImage().createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        drawing.accept(g);
        g.dispose();
    }

    private static Calibration withoutFieldStop(Calibration calibration) {
        return new Calibration(
                calibration.frameSize(),
                calibration.lens(),
                Region.of(calibration.frameSize()),
                calibration.trusted(),
                calibration.focalLengthPx(),
                calibration.verdict(),
                calibration.reasons(),
                calibration.evidence());
    }
}
