package org.orthoscope.measurement.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.orthoscope.base.Lengths;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.export.Wording;
import org.orthoscope.registry.Instruments;
import org.orthoscope.registry.Instruments.Instrument;
import org.orthoscope.workbench.Form;
import org.orthoscope.workbench.Jobs;

/** Edits the clinic's instruments as lines of text, so that a list can be pasted from a spreadsheet. */
final class InstrumentsDialog {
    private static final int MOST = 200;

    private InstrumentsDialog() {}

    static void open(Consumer<List<Instrument>> onSaved) {
        Instruments instruments = Instruments.getDefault();
        Jobs.run("Reading the instruments", progress -> instruments.list(), seen -> {
            var text = new JTextArea(format(seen), 10, 0);
            text.setName("instruments");
            var scroller = new JScrollPane(text);
            scroller.setMinimumSize(scroller.getPreferredSize());
            new Form("Instruments of known size")
                    .explain("One a line: its name, a colon, and its size in millimetres as its maker states it. Every"
                            + " station uses this list.")
                    .row(scroller)
                    .open(
                            "Save the list",
                            () -> {
                                String typed = text.getText();
                                return progress -> {
                                    instruments.replace(seen, parse(typed));
                                    return instruments.list();
                                };
                            },
                            onSaved);
        });
    }

    static String format(List<Instrument> instruments) {
        return instruments.stream()
                .map(instrument -> instrument.name() + ": " + Wording.typed(instrument.sizeMm()) + " mm\n")
                .collect(Collectors.joining());
    }

    static List<Instrument> parse(String text) throws UnusableInput {
        List<String> lines =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        if (lines.size() > MOST) {
            throw new UnusableInput("The list has " + lines.size() + " lines. Keep at most " + MOST + ".");
        }
        List<Instrument> instruments = new ArrayList<>();
        for (String line : lines) {
            int split = Math.max(line.lastIndexOf(':'), line.lastIndexOf('\t'));
            if (split < 0) {
                throw new UnusableInput("\"" + line + "\" has no size. Write it as \"Forceps, open: 5.2 mm\".");
            }
            String name = line.substring(0, split).strip();
            String size = line.substring(split + 1).replaceFirst("mm$", "");
            instruments.add(new Instrument(name, Lengths.parseMm(size, "The size of \"" + name + "\"")));
        }
        return instruments;
    }
}
