package org.orthoscope.registry.ui;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.orthoscope.registry.Barcode;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.ScopeDetails;
import org.orthoscope.registry.ScopeField;
import org.orthoscope.workbench.Form;

/** Asks for a scope's details. */
final class ScopeDialog {
    private final Form form;
    private final Map<ScopeField, Supplier<String>> typed = new EnumMap<>(ScopeField.class);

    private ScopeDialog(String title, ScopeDetails details) {
        form = new Form(title);
        for (ScopeField field : ScopeField.values()) {
            typed.put(field, control(field, field.of(details)));
        }
    }

    /** The serial may be scanned, as a plain one or inside a GS1 identifier. */
    static void add(Consumer<Scope> onAdded) {
        ScopeDetails blank = ScopeDetails.of("", "");
        var dialog = new ScopeDialog("Add scope", blank);
        dialog.form.open(
                "Add",
                () -> {
                    Map<ScopeField, String> text = dialog.text();
                    text.computeIfPresent(ScopeField.SERIAL, (field, serial) -> Barcode.serialIn(serial));
                    return progress -> Registry.getDefault().add(ScopeField.apply(blank, text));
                },
                onAdded);
    }

    static void edit(Scope seen) {
        var dialog = new ScopeDialog("Edit scope", seen.details());
        dialog.form.open("Save", () -> {
            Map<ScopeField, String> text = dialog.text();
            return progress -> "Saved "
                    + Registry.getDefault()
                            .edit(seen, ScopeField.apply(seen.details(), text))
                            .serial() + ".";
        });
    }

    private Map<ScopeField, String> text() {
        Map<ScopeField, String> text = new EnumMap<>(ScopeField.class);
        typed.forEach((field, control) -> text.put(field, control.get()));
        return text;
    }

    private Supplier<String> control(ScopeField field, String value) {
        String name = field.name().toLowerCase(Locale.ROOT);
        if (field == ScopeField.STATUS) {
            var status = new JComboBox<>(
                    Stream.of(Scope.Status.values()).map(Scope.Status::word).toArray(String[]::new));
            status.setSelectedItem(value);
            status.setToolTipText("When a scope leaves repair, its calibrations fall due at once.");
            form.field(field.label(), name, status);
            return () -> String.valueOf(status.getSelectedItem());
        }
        if (field == ScopeField.RIGID_TELESCOPE) {
            JCheckBox box = form.field(
                    field.label(),
                    name,
                    new JCheckBox("On a camera head: follow its round field stop", !value.isEmpty()));
            return () -> box.isSelected() ? "yes" : "no";
        }
        if (field == ScopeField.NOTES) {
            return form.lines(field.label(), name, value)::getText;
        }
        JTextField line = form.line(field.label(), name, value);
        line.setEnabled(field != ScopeField.SERIAL || value.isEmpty());
        line.putClientProperty(
                "JTextField.placeholderText",
                switch (field) {
                    case SERIAL -> "Type or scan it. All else is optional.";
                    case KIND -> "Such as flexible bronchoscope";
                    case ACQUIRED -> "Year-month-day";
                    default -> "";
                });
        return line::getText;
    }
}
