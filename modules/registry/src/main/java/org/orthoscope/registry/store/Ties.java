package org.orthoscope.registry.store;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Item;

/**
 * Which measurements of a procedure rest on which of its snapshots.
 *
 * @param frames for each measurement, the numbers of its snapshots
 */
record Ties(List<Item> items, Map<Item, Set<Long>> frames) {

    static Ties around(Sql sql, Item item) throws SQLException, UnusableInput {
        List<Item> items = ItemRows.around(sql, item);
        Map<Item, Set<Long>> frames = new HashMap<>();
        for (Item each : items) {
            if (each.kind() == Item.Kind.MEASUREMENT) {
                frames.put(each, Versions.frames(sql, each));
            }
        }
        return new Ties(items, frames);
    }

    List<Item> restingOn(Item item) {
        return items.stream()
                .filter(other -> other.is(item) || restsOn(other, item))
                .toList();
    }

    /** All that can be reached from an item along the ties, in either direction. */
    List<Item> boundTo(Item item) {
        List<Item> reached = new ArrayList<>(items.stream().filter(item::is).toList());
        for (int i = 0; i < reached.size(); i++) {
            Item from = reached.get(i);
            reached.addAll(items.stream()
                    .filter(other -> !reached.contains(other) && (restsOn(other, from) || restsOn(from, other)))
                    .toList());
        }
        return items.stream().filter(reached::contains).toList();
    }

    private boolean restsOn(Item measurement, Item picture) {
        return picture.kind() != Item.Kind.MEASUREMENT
                && frames.getOrDefault(measurement, Set.of()).contains(picture.number());
    }
}
