package org.orthoscope.room;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.openide.windows.TopComponent;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Item;
import org.orthoscope.procedure.frames.StillFrames;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Times;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.PictureCanvas;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.Windows;

/** Shows one snapshot under its own patient's band. */
@TopComponent.Description(preferredID = "SnapshotWindow", persistenceType = TopComponent.PERSISTENCE_NEVER)
public final class SnapshotWindow extends TopComponent {
    private static final long serialVersionUID = 1L;

    private final transient Item item;
    private final PictureCanvas canvas = new PictureCanvas();
    private final JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 6, 6));

    /** The item as it is now, with its picture. */
    private record Shown(Item item, Scene scene) {}

    private SnapshotWindow(Item item) {
        this.item = item;
        setName(item.title());
        canvas.setName("snapshot.picture");
        setLayout(new BorderLayout());
        add(StoredBand.of(progress -> Casebook.getDefault().visit(current().procedure())), BorderLayout.NORTH);
        add(canvas);
        add(buttons, BorderLayout.SOUTH);
        var query = new Query<Shown>(this::display, problem -> canvas.show(Scene.empty(List.of(), problem)));
        WhileShown.followRegistry(
                canvas,
                () -> query.ask(progress -> new Shown(
                        current(),
                        FrameBanners.scene(StillFrames.getDefault()
                                .of(Procedures.getDefault().snapshot(item.number()))))));
    }

    static void show(Item item) {
        SnapshotWindow window = all().filter(other -> other.item.is(item))
                .findFirst()
                .orElseGet(() -> {
                    // One is enough, since the strip opens any other at a click.
                    all().forEach(TopComponent::close);
                    return new SnapshotWindow(item);
                });
        window.open();
        window.requestActive();
    }

    static void closeAllOf(List<Item> items) {
        all().filter(window -> items.stream().anyMatch(window.item::is)).forEach(TopComponent::close);
    }

    private static Stream<SnapshotWindow> all() {
        return List.copyOf(getRegistry().getOpened()).stream()
                .filter(SnapshotWindow.class::isInstance)
                .map(SnapshotWindow.class::cast);
    }

    private Item current() throws UnusableInput {
        Item now = Casebook.getDefault().picture(item.number());
        if (!now.is(item)) {
            throw new UnusableInput(item.title() + " has been moved. Open it again.");
        }
        return now;
    }

    private void display(Shown shown) {
        canvas.show(shown.scene());
        buttons.removeAll();
        buttons.add(PlainText.label("Taken " + Times.minute(item.at()) + "  "));
        buttons.add(ItemMenu.button(shown.item()));
        ItemViewer.of(item).ifPresent(viewer -> buttons.add(Column.button(viewer.verb(), () -> viewer.open(item))));
        buttons.add(Column.mainButton("Close", () -> {
            close();
            Windows.show(Windows.LIVE);
        }));
        buttons.revalidate();
        buttons.repaint();
    }
}
