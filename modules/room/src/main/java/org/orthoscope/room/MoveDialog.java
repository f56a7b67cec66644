package org.orthoscope.room;

import java.util.List;
import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import org.openide.awt.StatusDisplayer;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Visit;
import org.orthoscope.registry.Names;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Times;
import org.orthoscope.workbench.Form;
import org.orthoscope.workbench.Jobs;

/** Refiles an item, with whatever a measurement binds to it. */
final class MoveDialog {
    private MoveDialog() {}

    private record Choices(List<Item> moving, List<Visit> targets) {}

    static void open(Item item) {
        Casebook casebook = Casebook.getDefault();
        Jobs.run(
                "Reading the procedures",
                progress -> new Choices(
                        casebook.boundTo(item),
                        casebook.visits().stream()
                                .filter(visit -> visit.number() != item.procedure())
                                .toList()),
                choices -> ask(item, choices));
    }

    private static void ask(Item item, Choices choices) {
        Form form = new Form("Move " + item.title())
                .explain(
                        choices.moving().size() == 1
                                ? "Choose the procedure that it belongs to. The audit trail notes the move."
                                : "A measurement needs all of its frames, so these move together: "
                                        + ItemActions.titles(choices.moving())
                                        + ". If they are not all one patient's, delete the measurement first.");
        JTextField search = form.line("Search", "move.search", "");
        search.putClientProperty("JTextField.placeholderText", "Patient ID, name or date");
        JList<Visit> list = new JList<>(choices.targets().toArray(Visit[]::new));
        list.setName("move.procedures");
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setCellRenderer(Widgets.renderer(MoveDialog::words));
        list.setVisibleRowCount(7);
        Widgets.onTyping(
                search,
                () -> list.setListData(choices.targets().stream()
                        .filter(visit -> Names.key(words(visit)).contains(Names.key(search.getText())))
                        .toArray(Visit[]::new)));
        var pane = new JScrollPane(list);
        pane.setMinimumSize(pane.getPreferredSize());
        form.row(pane);
        JCheckBox fresh =
                form.field("Or", "move.new", new JCheckBox("To a new procedure, whose patient can be set later"));
        fresh.addActionListener(event -> list.setEnabled(!fresh.isSelected()));
        form.open(
                "Move",
                () -> {
                    Optional<Visit> chosen = Optional.ofNullable(list.getSelectedValue());
                    boolean toNew = fresh.isSelected();
                    return progress -> {
                        Casebook casebook = Casebook.getDefault();
                        Visit target = toNew
                                ? casebook.visit(Procedures.getDefault()
                                        .start(Optional.empty())
                                        .id())
                                : chosen.orElseThrow(() -> new UnusableInput("Select a procedure first."));
                        casebook.move(choices.moving(), target);
                        return target;
                    };
                },
                target -> {
                    ItemActions.forget(choices.moving());
                    StatusDisplayer.getDefault()
                            .setStatusText("Moved " + ItemActions.titles(choices.moving()) + " to procedure "
                                    + target.number());
                });
    }

    private static String words(Visit visit) {
        return visit.patient().words() + " · " + Times.minute(visit.opening().startedAt()) + " · procedure "
                + visit.number();
    }
}
