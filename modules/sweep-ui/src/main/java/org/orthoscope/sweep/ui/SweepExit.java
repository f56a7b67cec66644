package org.orthoscope.sweep.ui;

import java.util.concurrent.Callable;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.modules.OnStop;
import org.openide.util.Mutex;

/** Asks before the desktop exits with a sweep unsaved. */
@OnStop
public final class SweepExit implements Callable<Boolean> {
    @Override
    public Boolean call() {
        if (!Mutex.EVENT.readAccess((Mutex.Action<Boolean>) SweepWindow::anyIsUnsaved)) {
            return true;
        }
        var question = new NotifyDescriptor(
                "A sweep is not saved. Exit and lose it?",
                "Exit",
                NotifyDescriptor.YES_NO_OPTION,
                NotifyDescriptor.WARNING_MESSAGE,
                new Object[] {NotifyDescriptor.NO_OPTION, NotifyDescriptor.YES_OPTION},
                NotifyDescriptor.NO_OPTION);
        return NotifyDescriptor.YES_OPTION.equals(DialogDisplayer.getDefault().notify(question));
    }
}
