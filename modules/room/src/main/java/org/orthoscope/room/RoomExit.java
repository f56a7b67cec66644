package org.orthoscope.room;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.modules.OnStop;
import org.orthoscope.procedure.ProcedureRoom;

/** Keeps an exit from losing what is still in the queue. */
public final class RoomExit {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private RoomExit() {}

    /** Asks first, if something is neither in the registry nor on this station's disk. */
    @OnStop
    public static final class Guard implements Callable<Boolean> {
        @Override
        public Boolean call() {
            int unsafe = ProcedureRoom.getDefault().queue().secure(PATIENCE).unsafe();
            if (unsafe == 0) {
                return true;
            }
            var question = new NotifyDescriptor(
                    "Entries that could be saved neither in the registry nor on this disk: " + unsafe
                            + ". Exit and lose them?",
                    "Exit",
                    NotifyDescriptor.YES_NO_OPTION,
                    NotifyDescriptor.WARNING_MESSAGE,
                    new Object[] {NotifyDescriptor.NO_OPTION, NotifyDescriptor.YES_OPTION},
                    NotifyDescriptor.NO_OPTION);
            return NotifyDescriptor.YES_OPTION.equals(
                    DialogDisplayer.getDefault().notify(question));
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
