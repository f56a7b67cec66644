package org.orthoscope.procedure;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.orthoscope.base.Home;
import org.orthoscope.casebook.Intake;
import org.orthoscope.procedure.filing.FilingQueue;
import org.orthoscope.procedure.filing.FolderSpool;
import org.orthoscope.registry.Station;

/** Wires the station's one room to the registry, the disk and the clock. */
final class StationRoom {
    private static final long TICK_MILLIS = 5000;

    static final ProcedureRoom ROOM = create();

    private StationRoom() {}

    private static ProcedureRoom create() {
        var queue = new FilingQueue(
                Intake.getDefault(),
                new FolderSpool(Home.folder().resolve("waiting")),
                thread("Filing writer"),
                thread("Filing sender"));
        var room = new ProcedureRoom(
                queue, () -> ZonedDateTime.now(ZoneId.systemDefault()), Station.getDefault()::operator);
        new Timer("Procedure clock", true)
                .schedule(
                        new TimerTask() {
                            @Override
                            public void run() {
                                room.checkTime();
                                queue.retry();
                            }
                        },
                        TICK_MILLIS,
                        TICK_MILLIS);
        return room;
    }

    private static Executor thread(String name) {
        return Executors.newSingleThreadExecutor(task -> {
            var thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
    }
}
