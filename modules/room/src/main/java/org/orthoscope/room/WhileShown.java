package org.orthoscope.room;

import java.awt.EventQueue;
import java.awt.event.HierarchyEvent;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.swing.JComponent;
import org.orthoscope.procedure.ProcedureRoom;
import org.orthoscope.workbench.RegistryWatch;

/** Keeps a component up to date for as long as it is on screen, and lets it go afterwards. */
public final class WhileShown {
    private WhileShown() {}

    /** Runs a listener on the event thread when the component appears, and after each change in the room or its queue. */
    public static void followRoom(JComponent component, Runnable listener) {
        ProcedureRoom room = ProcedureRoom.getDefault();
        Runnable relay = () -> EventQueue.invokeLater(listener);
        follow(
                component,
                () -> {
                    room.addListener(relay);
                    room.queue().addListener(relay);
                    listener.run();
                },
                () -> {
                    room.removeListener(relay);
                    room.queue().removeListener(relay);
                });
    }

    /** Runs a listener on the event thread when the component appears, and after each change in the registry. */
    public static void followRegistry(JComponent component, Runnable listener) {
        var seen = new AtomicReference<>("");
        Consumer<RegistryWatch.Fleet> relay = fleet -> {
            String stamp = fleet.address() + " " + fleet.stamp();
            if (!stamp.equals(seen.getAndSet(stamp))) {
                listener.run();
            }
        };
        follow(
                component,
                () -> {
                    seen.set("");
                    RegistryWatch.getDefault().addListener(relay);
                },
                () -> RegistryWatch.getDefault().removeListener(relay));
    }

    private static void follow(JComponent component, Runnable start, Runnable stop) {
        component.addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
                stop.run();
                if (component.isShowing()) {
                    start.run();
                }
            }
        });
    }
}
