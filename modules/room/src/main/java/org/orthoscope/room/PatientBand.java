package org.orthoscope.room;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.orthoscope.casebook.Opening;
import org.orthoscope.casebook.Visit;
import org.orthoscope.procedure.ProcedureRoom;
import org.orthoscope.registry.Times;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.Tone;

/** The band across a window that says whose pictures it shows. */
public final class PatientBand {
    private static final Color CALM = new Color(0x173A44);
    private static final Color CALM_INK = new Color(0xF2F6F8);
    private static final int HEIGHT = 44;

    private final JPanel panel = new JPanel(new BorderLayout(16, 0));
    private final JLabel patient = PlainText.label(" ");
    private final JLabel detail = PlainText.label(" ");
    private final JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 6, 7));

    public PatientBand() {
        patient.setName("band.patient");
        patient.setFont(
                patient.getFont().deriveFont(Font.BOLD, patient.getFont().getSize2D() * 1.15f));
        detail.setName("band.detail");
        detail.setFont(detail.getFont().deriveFont(detail.getFont().getSize2D() - 1.5f));
        var words = new JPanel(new BorderLayout());
        words.setOpaque(false);
        words.add(patient);
        words.add(detail, BorderLayout.SOUTH);
        words.setBorder(BorderFactory.createEmptyBorder(2, 12, 3, 0));
        buttons.setOpaque(false);
        panel.add(words);
        panel.add(buttons, BorderLayout.EAST);
        // A fixed size, so that neither the picture nor the window moves when the words change.
        panel.setPreferredSize(new Dimension(0, Math.max(HEIGHT, words.getPreferredSize().height)));
        show(" ", " ", false, List.of());
    }

    public JComponent component() {
        return panel;
    }

    /** Shows a stored procedure, and warns if another patient is in the room. */
    public void show(Visit visit, List<JButton> actions) {
        boolean other = ProcedureRoom.getDefault()
                .state()
                .open()
                .filter(open -> !open.opening().uid().equals(visit.opening().uid()))
                .isPresent();
        show(
                visit.patient().words(),
                (other ? "NOT THE OPEN PROCEDURE · " : "")
                        + facts(visit.opening(), visit.serials(), OptionalLong.of(visit.number())),
                other || visit.patient().id().isEmpty(),
                actions);
    }

    /** An alert is amber. */
    public void show(String who, String facts, boolean alert, List<JButton> actions) {
        panel.setBackground(alert ? Tone.WARN.colour() : CALM);
        Stream.of(patient, detail).forEach(label -> label.setForeground(alert ? Color.BLACK : CALM_INK));
        patient.setText(who);
        detail.setText(facts);
        // A tool tip renders HTML whatever its owner says, but only if the text starts with the tag.
        panel.setToolTipText(" " + who + " · " + facts);
        if (!List.of(buttons.getComponents()).equals(actions)) {
            buttons.removeAll();
            actions.forEach(buttons::add);
            panel.revalidate();
            panel.repaint();
        }
    }

    static String facts(Opening opening, List<String> serials, OptionalLong number) {
        return (serials.isEmpty() ? "No scope" : "Scope " + String.join(", ", serials)) + " · started "
                + Times.minute(opening.startedAt()) + (number.isPresent() ? " · procedure " + number.getAsLong() : "");
    }
}
