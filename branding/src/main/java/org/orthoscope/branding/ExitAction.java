package org.orthoscope.branding;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import org.openide.LifecycleManager;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;

/** Ends the application, letting the platform save the windows first. */
@ActionID(category = "File", id = "org.orthoscope.branding.ExitAction")
@ActionRegistration(displayName = "E&xit")
@ActionReference(path = "Menu/File", position = 9000)
public final class ExitAction implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
        LifecycleManager.getDefault().exit();
    }
}
