package org.orthoscope.branding;

import com.formdev.flatlaf.FlatLaf;
import org.openide.modules.ModuleInstall;

/** Lays FlatDarkLaf.properties from this package over the platform's dark theme. */
public final class Theme extends ModuleInstall {
    private static final long serialVersionUID = 1L;

    /** This is the only hook that is sure to run before the platform installs its look and feel. */
    @Override
    public void validate() {
        FlatLaf.registerCustomDefaultsSource(Theme.class.getPackageName(), Theme.class.getClassLoader());
    }
}
