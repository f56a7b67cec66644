package org.orthoscope.room;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.openide.util.RequestProcessor;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Visit;
import org.orthoscope.procedure.OpenProcedure;
import org.orthoscope.procedure.ProcedureRoom;
import org.orthoscope.procedure.frames.Origin;
import org.orthoscope.registry.Times;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.PlainText;

/** The snapshots, recordings and measurements of the procedure on show, each as soon as it is in the registry. */
public final class ItemStrip {
    private static final RequestProcessor PICTURES = new RequestProcessor("Thumbnails", 1, false);
    private static final int WORDS_WIDTH = 142;

    private final ProcedureRoom room = ProcedureRoom.getDefault();
    private final JPanel panel = new JPanel(new BorderLayout());
    private final JPanel tiles = new JPanel(new FlowLayout(FlowLayout.LEADING, 6, 4));
    private final JScrollPane scroller =
            new JScrollPane(tiles, JScrollPane.VERTICAL_SCROLLBAR_NEVER, JScrollPane.HORIZONTAL_SCROLLBAR_ALWAYS);
    /** The band tells of a registry that cannot be read. */
    private final Query<Visit> query = new Query<>(this::show, problem -> {});
    /** By the snapshot's number. */
    private final Map<Long, CompletionStage<Optional<Icon>>> thumbnails = new HashMap<>();

    private Origin origin = new Origin.Live();
    private OptionalLong procedure = OptionalLong.empty();
    private List<Item> items = List.of();

    public ItemStrip() {
        scroller.setBorder(BorderFactory.createEmptyBorder());
        scroller.getHorizontalScrollBar().setUnitIncrement(24);
        scroller.setVisible(false);
        panel.setName("strip");
        panel.add(scroller);
        panel.setBorder(BorderFactory.createEmptyBorder(1, 0, 0, 0));
        WhileShown.followRoom(panel, this::followProcedure);
        WhileShown.followRegistry(panel, this::read);
    }

    public JComponent component() {
        return panel;
    }

    /** Says where the picture on show comes from. */
    public void showFor(Origin picture) {
        if (!picture.equals(origin)) {
            origin = picture;
            followProcedure();
        }
    }

    /** The last patient's pictures go at once, without waiting for the registry. */
    private void followProcedure() {
        OptionalLong now = procedureOnShow();
        if (!now.equals(procedure)) {
            procedure = now;
            thumbnails.clear();
            fill(List.of());
            read();
        }
    }

    private OptionalLong procedureOnShow() {
        if (origin instanceof Origin.Replay replay) {
            return OptionalLong.of(replay.visit().number());
        }
        Optional<OpenProcedure> open = origin instanceof Origin.Foreign file
                ? room.procedureOf(file)
                : room.state().open().filter(any -> origin instanceof Origin.Live);
        return open.map(OpenProcedure::number).orElse(OptionalLong.empty());
    }

    private void read() {
        procedure.ifPresentOrElse(
                number -> query.ask(progress -> Casebook.getDefault().visit(number)), query::withdraw);
    }

    private void show(Visit visit) {
        room.noteStored(visit);
        if (!visit.items().equals(items)) {
            fill(visit.items());
        }
    }

    private void fill(List<Item> next) {
        boolean grown = next.size() > items.size();
        items = next;
        tiles.removeAll();
        items.forEach(item -> tiles.add(tile(item)));
        scroller.setVisible(!items.isEmpty());
        panel.getAccessibleContext()
                .setAccessibleDescription(
                        items.isEmpty()
                                ? "Nothing yet"
                                : items.stream()
                                        .map(item -> item.title() + (item.site().isEmpty() ? "" : " " + item.site()))
                                        .collect(Collectors.joining(", ")));
        panel.revalidate();
        panel.repaint();
        if (grown) {
            EventQueue.invokeLater(
                    () -> tiles.scrollRectToVisible(new Rectangle(tiles.getPreferredSize().width - 1, 0, 1, 1)));
        }
    }

    private JComponent tile(Item item) {
        JButton picture = Column.button("", () -> ItemActions.open(item));
        picture.setName("strip." + item.title());
        picture.setIcon(Thumbnails.blank(item));
        picture.setMargin(new Insets(0, 0, 0, 0));
        picture.setToolTipText("Open " + item.title() + ", " + Times.minute(item.at()));
        picture.getAccessibleContext().setAccessibleName(picture.getToolTipText());
        if (item.kind() != Item.Kind.RECORDING) {
            thumbnails
                    .computeIfAbsent(item.picture(), ItemStrip::load)
                    .thenAccept(icon -> EventQueue.invokeLater(() -> icon.ifPresent(picture::setIcon)));
        }
        JButton menu = ItemMenu.button(item);
        menu.setMargin(new Insets(2, 4, 2, 4));
        var words = new JPanel(new GridLayout(2, 1));
        words.add(PlainText.label(item.title()));
        words.add(menu);
        words.setPreferredSize(new Dimension(WORDS_WIDTH, Thumbnails.SIZE.height()));
        var tile = new JPanel(new BorderLayout(6, 0));
        tile.add(picture, BorderLayout.WEST);
        tile.add(words);
        return tile;
    }

    private static CompletionStage<Optional<Icon>> load(long snapshot) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return Optional.of(Thumbnails.ofSnapshot(snapshot));
                    } catch (UnusableInput unreadable) {
                        // Opening it gives the reason.
                        return Optional.empty();
                    }
                },
                PICTURES);
    }
}
