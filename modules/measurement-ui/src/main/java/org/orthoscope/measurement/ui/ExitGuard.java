package org.orthoscope.measurement.ui;

import java.util.concurrent.Callable;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.modules.OnStop;
import org.openide.util.Mutex;

/** Asks before the desktop exits with a measurement unsaved. */
@OnStop
public final class ExitGuard implements Callable<Boolean> {
    @Override
    public Boolean call() {
        if (!Mutex.EVENT.readAccess((Mutex.Action<Boolean>) MeasureWindow::anyHasUnsavedEdits)) {
            return true;
        }
        var question = new NotifyDescriptor(
                "A measurement is not saved. Exit and lose it?",
                "Exit",
                NotifyDescriptor.YES_NO_OPTION,
                NotifyDescriptor.WARNING_MESSAGE,
                new Object[] {NotifyDescriptor.NO_OPTION, NotifyDescriptor.YES_OPTION},
                NotifyDescriptor.NO_OPTION);
        return NotifyDescriptor.YES_OPTION.equals(DialogDisplayer.getDefault().notify(question));
    }
}
