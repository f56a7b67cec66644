package org.orthoscope.measurement.ui;

import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.orthoscope.base.Lengths;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.export.Wording;
import org.orthoscope.optics.Estimate;
import org.orthoscope.room.Widgets;
import org.orthoscope.workbench.PlainText;

/** A field for millimetres. Text that is not a length counts as none, so no old number lingers behind it. */
final class LengthField {
    private final JTextField field = new JTextField(5);
    private final JLabel unit = PlainText.label("mm ");
    private boolean busy;

    LengthField(String name, Consumer<Optional<Double>> onTyping) {
        field.setName(name);
        field.putClientProperty("JTextField.trailingComponent", unit);
        Widgets.onTyping(field, () -> {
            boolean wrong = value().isEmpty() && !field.getText().isBlank();
            field.putClientProperty("JComponent.outline", wrong ? "error" : null);
            field.setToolTipText(wrong ? "Give a positive number of millimetres, such as 6.35." : null);
            alone(() -> onTyping.accept(value()));
        });
    }

    JTextField component() {
        return field;
    }

    Optional<Double> value() {
        try {
            return Optional.of(Lengths.parseMm(field.getText(), "It"));
        } catch (UnusableInput notALength) {
            return Optional.empty();
        }
    }

    /** Leaves the text as it was typed if it already means this. */
    void show(Optional<Double> mm) {
        if (!mm.equals(value())) {
            alone(() -> field.setText(mm.map(Wording::typed).orElse("")));
        }
    }

    void showWithMargin(Optional<Estimate> mm) {
        show(mm.map(Estimate::value));
        unit.setText(mm.map(Wording::margin).orElse("mm") + " ");
    }

    /** Keeps typing and showing from setting each other off. */
    private void alone(Runnable action) {
        if (!busy) {
            busy = true;
            try {
                action.run();
            } finally {
                busy = false;
            }
        }
    }
}
