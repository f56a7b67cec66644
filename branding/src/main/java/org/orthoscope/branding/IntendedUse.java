package org.orthoscope.branding;

import java.awt.Component;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import org.openide.awt.StatusLineElementProvider;
import org.openide.util.lookup.ServiceProvider;

/** Keeps the limit on the product's use in the main window's status line. */
@ServiceProvider(service = StatusLineElementProvider.class)
public final class IntendedUse implements StatusLineElementProvider {
    static final String STATEMENT = "Orthoscope is not a certified medical device.";

    @Override
    public Component getStatusLineElement() {
        var label = new JLabel(STATEMENT);
        label.setName("intendedUse");
        label.setBorder(BorderFactory.createEmptyBorder(3, 12, 3, 12));
        return label;
    }
}
