package org.orthoscope.room;

import java.awt.BorderLayout;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.openide.util.Lookup;
import org.orthoscope.procedure.OpenProcedure;
import org.orthoscope.procedure.ProcedureRoom;
import org.orthoscope.procedure.filing.FilingQueue;
import org.orthoscope.procedure.frames.Origin;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.Messages;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.SharedFeed;
import org.orthoscope.workbench.Tone;

/** The band of a window that shows the feed: the patient in the room, or whose the file is that plays. */
public final class RoomBand {
    private final ProcedureRoom room = ProcedureRoom.getDefault();
    private final PatientBand band = new PatientBand();
    private final JPanel panel = new JPanel(new BorderLayout());
    private final JTextArea backlog = PlainText.paragraph("");
    private final JButton start = Column.mainButton("Start procedure…", PatientDialogs::start);
    private final JButton next = Column.button("New patient…", PatientDialogs::start);
    private final JButton name =
            Column.mainButton("Name this patient…", () -> shown().open().ifPresent(PatientDialogs::name));
    private final JButton end = Column.button("End procedure", room::end);
    private final JButton same =
            Column.mainButton("Same patient", () -> shown().question().ifPresent(room::confirm));
    private final JButton another = Column.button("Another patient…", this::anotherPatient);
    private final JButton live = Column.mainButton("Back to live", RoomBand::resumeLive);
    private final List<JButton> commands = Lookup.getDefault().lookupAll(ProcedureCommand.class).stream()
            .map(command -> Column.button(
                    command.title(),
                    () -> shown().open().ifPresent(open -> open.number().ifPresent(command::run))))
            .toList();
    private Origin origin = new Origin.Live();
    /** What the buttons act on: the room as the user sees it, even if it has just moved on. */
    private ProcedureRoom.State shown = room.state();

    public RoomBand() {
        backlog.setName("band.waiting");
        backlog.setOpaque(true);
        backlog.setBackground(Tone.FAIL.colour());
        backlog.setForeground(Color.BLACK);
        backlog.setBorder(BorderFactory.createEmptyBorder(3, 12, 3, 12));
        panel.add(band.component());
        panel.add(backlog, BorderLayout.SOUTH);
        WhileShown.followRoom(panel, this::refresh);
        refresh();
    }

    public JComponent component() {
        return panel;
    }

    /** Says where the picture on show comes from. */
    public void showFor(Origin picture) {
        if (!picture.equals(origin)) {
            origin = picture;
            refresh();
        }
    }

    private ProcedureRoom.State shown() {
        return shown;
    }

    private void refresh() {
        shown = room.state();
        if (origin instanceof Origin.Replay replay) {
            band.show(replay.visit(), List.of(live));
        } else if (!(origin instanceof Origin.Live)) {
            band.show(
                    "A file, of no known patient",
                    origin instanceof Origin.Foreign ? "Its snapshots go to a procedure of their own." : " ",
                    true,
                    List.of(live));
        } else if (shown.question().isPresent()) {
            showQuestion(shown.question().get());
        } else if (shown.open().isPresent()) {
            showOpen(shown.open().get());
        } else {
            band.show(
                    "No procedure is open",
                    "A snapshot or a recording starts one without a patient.",
                    false,
                    List.of(start));
        }
        showBacklog(room.queue().status());
    }

    private void showQuestion(ProcedureRoom.Question question) {
        band.show(
                "Is this still " + question.procedure().patient().words() + "?",
                question.lapse().reason() + " Until you answer, pictures are kept apart.",
                true,
                List.of(same, another));
    }

    private void showOpen(OpenProcedure open) {
        boolean unknown = open.patient().id().isEmpty();
        List<JButton> buttons = new ArrayList<>(unknown ? List.of(name, next) : commands);
        buttons.add(end);
        commands.forEach(button -> button.setEnabled(open.number().isPresent()));
        band.show(
                open.patient().words(),
                PatientBand.facts(open.opening(), open.serial().stream().toList(), open.number()),
                unknown,
                buttons);
    }

    private void showBacklog(FilingQueue.Status status) {
        List<String> lines = new ArrayList<>(status.damage().stream().distinct().toList());
        status.problem()
                .ifPresent(problem -> lines.add("NOT FILED YET: " + status.waiting()
                        + (status.waiting() == 1 ? " entry waits" : " entries wait")
                        + (status.unsafe() > 0
                                ? ", not all of them on this station's disk. "
                                : " safely at this station. ")
                        + problem));
        backlog.setText(String.join("\n", lines));
        backlog.setVisible(!lines.isEmpty());
    }

    private void anotherPatient() {
        ProcedureRoom.State asked = shown;
        asked.question().ifPresent(room::deny);
        asked.open().filter(OpenProcedure::isUsed).ifPresentOrElse(PatientDialogs::name, PatientDialogs::start);
    }

    private static void resumeLive() {
        if (!SharedFeed.getDefault().resumeLive()) {
            Messages.show("Back to live", "No live source has played yet. Choose one in the source menu.");
        }
    }
}
