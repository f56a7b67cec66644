package org.orthoscope.room;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.modules.OnStop;
import org.openide.util.Mutex;
import org.openide.windows.TopComponent;
import org.orthoscope.procedure.ProcedureRoom;

/** Keeps an exit from losing what is unsaved in a window, or still in the queue. */
public final class RoomExit {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private RoomExit() {}

    private static boolean mayLose(String words) {
        var question = new NotifyDescriptor(
                words,
                "Exit",
                NotifyDescriptor.YES_NO_OPTION,
                NotifyDescriptor.WARNING_MESSAGE,
                new Object[] {NotifyDescriptor.NO_OPTION, NotifyDescriptor.YES_OPTION},
                NotifyDescriptor.NO_OPTION);
        return NotifyDescriptor.YES_OPTION.equals(DialogDisplayer.getDefault().notify(question));
    }

    private static List<String> drafts() {
        return TopComponent.getRegistry().getOpened().stream()
                .filter(Draft.class::isInstance)
                .flatMap(window -> ((Draft) window).unsaved().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Asks first, if something is neither in the registry nor on this station's disk. */
    @OnStop
    public static final class Guard implements Callable<Boolean> {
        @Override
        public Boolean call() {
            if (!Mutex.EVENT.readAccess((Mutex.Action<List<String>>) RoomExit::drafts).stream()
                    .allMatch(draft -> mayLose(draft + " is not saved. Exit and lose it?"))) {
                return false;
            }
            int unsafe = ProcedureRoom.getDefault().queue().secure(PATIENCE).unsafe();
            return unsafe == 0
                    || mayLose("Entries that could be saved neither in the registry nor on this disk: " + unsafe
                            + ". Exit and lose them?");
        }
    }

    /** Ends the procedure. What the registry has not taken in time is filed at the next start. */
    @OnStop
    public static final class Closing implements Runnable {
        @Override
        public void run() {
            ProcedureRoom.getDefault().shutDown(PATIENCE);
        }
    }
}
