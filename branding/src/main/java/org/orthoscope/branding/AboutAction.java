package org.orthoscope.branding;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.SwingConstants;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.modules.Modules;
import org.openide.util.ImageUtilities;

/** Shows the version and the intended use. */
@ActionID(category = "Help", id = "org.orthoscope.branding.AboutAction")
@ActionRegistration(displayName = "&About Orthoscope")
@ActionReference(path = "Menu/Help", position = 9000)
public final class AboutAction implements ActionListener {
    private static final String TEXT = """
            <html><h2>Orthoscope %s</h2>
            <p>Calibrates endoscopes and shows their video without lens distortion.</p><br>
            <p><b>%s</b><br>It has had no clinical validation. Do not base a diagnosis or treatment on it.</p><br>
            <p>Running on Java %s and the Apache NetBeans Platform.</p>""";

    @Override
    public void actionPerformed(ActionEvent event) {
        var version = Modules.getDefault().ownerOf(AboutAction.class).getSpecificationVersion();
        var about = new JLabel(
                TEXT.formatted(version, IntendedUse.STATEMENT, Runtime.version().feature()));
        about.setName("about");
        about.setIcon(ImageUtilities.loadImageIcon("org/netbeans/core/startup/frame48.gif", true));
        about.setIconTextGap(20);
        about.setVerticalTextPosition(SwingConstants.TOP);
        about.setBorder(BorderFactory.createEmptyBorder(20, 24, 12, 24));

        var dialog = new DialogDescriptor(about, "About Orthoscope");
        dialog.setOptions(new Object[] {DialogDescriptor.OK_OPTION});
        DialogDisplayer.getDefault().notify(dialog);
    }
}
