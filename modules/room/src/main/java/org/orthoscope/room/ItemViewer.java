package org.orthoscope.room;

import java.util.List;
import java.util.Optional;
import org.openide.util.Lookup;
import org.orthoscope.casebook.Item;

/** A feature's way to open items of a procedure, found in {@code Lookup}. For the event thread. */
public interface ItemViewer {

    static Optional<ItemViewer> of(Item item) {
        return Lookup.getDefault().lookupAll(ItemViewer.class).stream()
                .filter(viewer -> viewer.opens(item))
                .map(ItemViewer.class::cast)
                .findFirst();
    }

    boolean opens(Item item);

    /** What it does with a snapshot, such as "Measure…". */
    String verb();

    void open(Item item);

    /** These have been moved or deleted, so whatever shows them must close. */
    void forget(List<Item> items);
}
