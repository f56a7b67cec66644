package org.orthoscope.registry.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.orthoscope.base.Typed;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.exchange.LensImport;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.FileDialogs;
import org.orthoscope.workbench.Form;

/** Asks for what a lens file does not say, and stores the lens as a scope's active calibration. */
final class LensDialog {
    static final String TITLE = "Import lens";

    private final Scope scope;
    private final Path file;
    private final Form form = new Form(TITLE).withRoomFor(4);
    private final JTextField mode;
    private final JComboBox<String> model;
    private final JTextField camera;
    private final JTextField size;
    private final JTextField bound;
    private final JTextField focal;
    private final JTextField field;
    private final JTextField trusted;

    /** The controls' text, read on the event thread. */
    private record Answers(
            String mode,
            Optional<LensImport.Model> model,
            String camera,
            String size,
            String bound,
            String focal,
            String field,
            String trusted) {
        LensImport.Given given() throws UnusableInput {
            return new LensImport.Given(
                    model, Optional.of(camera.strip()).filter(name -> !name.isEmpty()), frameSize(), accuracy());
        }

        private Optional<FrameSize> frameSize() throws UnusableInput {
            Matcher sides =
                    Pattern.compile("([1-9]\\d{0,4}) ?[xX×] ?([1-9]\\d{0,4})").matcher(size.strip());
            if (sides.matches()) {
                return Optional.of(new FrameSize(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2))));
            }
            if (size.isBlank()) {
                return Optional.empty();
            }
            throw new UnusableInput("The frame size is \"" + size + "\". Write it as 1920x1080.");
        }

        private Optional<LensImport.Accuracy> accuracy() throws UnusableInput {
            if ((bound + focal + field + trusted).isBlank()) {
                return Optional.empty();
            }
            if (bound.isBlank() || focal.isBlank() || field.isBlank()) {
                throw new UnusableInput(
                        "Give the accuracy, the focal length's accuracy and the field, or none of them.");
            }
            return Optional.of(new LensImport.Accuracy(
                    number(bound), number(focal), field.strip(), trusted.isBlank() ? 100 : number(trusted)));
        }

        private static double number(String typed) throws UnusableInput {
            return Typed.number(typed)
                    .orElseThrow(() -> new UnusableInput("\"" + typed + "\" is not a number. Write one such as 0.5."));
        }
    }

    LensDialog(Scope scope, Path file) {
        this.scope = scope;
        this.file = file;
        form.explain(
                file.getFileName() + " becomes the active calibration of " + scope.serial() + " for its frame size.");
        mode = line("Capture mode", "mode", "Standard");
        model = form.field("Model", "model", new JComboBox<>(new String[] {"As the file says", "Pinhole", "Fisheye"}));
        camera = line("Camera", "camera", "If the file has several, such as cam1");
        size = line("Frame size", "size", "If the file has none, such as 1920x1080");
        form.explain(
                "The file does not say how good it is. State that, as 95% bounds, to get a trusted area, intervals that rest on your figures, and matching to a CT.");
        bound = line("Accuracy (px)", "accuracy", "Of the correction, such as 1");
        focal = line("Focal length (%)", "focal", "Its accuracy, such as 2");
        field = line("Field", "field", "whole, or a circle as X,Y,RADIUS, or a raw frame");
        form.field("", "frame", Column.button("Take the field from a frame…", this::chooseFrame));
        trusted = line("Trusted part (%)", "trusted", "How much of its width the target covered: 100");
    }

    private JTextField line(String label, String name, String hint) {
        JTextField line = form.line(label, name, "");
        line.putClientProperty("JTextField.placeholderText", hint);
        return line;
    }

    private void chooseFrame() {
        FileDialogs.open(field, "A well-lit raw frame", "Pictures", List.of("png", "jpg", "jpeg", "bmp", "tif", "tiff"))
                .ifPresent(frame -> field.setText(frame.toString()));
    }

    void open(LensImport reader) {
        form.open(
                "Import",
                () -> {
                    var answers = new Answers(
                            mode.getText(),
                            Optional.of(model.getSelectedIndex())
                                    .filter(index -> index > 0)
                                    .map(index -> index == 1 ? LensImport.Model.PINHOLE : LensImport.Model.FISHEYE),
                            camera.getText(),
                            size.getText(),
                            bound.getText(),
                            focal.getText(),
                            field.getText(),
                            trusted.getText());
                    return progress -> {
                        Calibration calibration = reader.read(file, answers.given());
                        CalibrationRecord record =
                                Registry.getDefault().save(scope, answers.mode(), calibration, List.of());
                        return "Calibration " + record.id() + " is active for " + record.mode() + ". "
                                + String.join(" ", calibration.reasons());
                    };
                },
                summary -> Panes.report(TITLE, summary));
    }
}
