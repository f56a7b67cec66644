package org.orthoscope.registry.ui;

import java.awt.BorderLayout;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;
import org.orthoscope.workbench.RegistryWatch;

/** The audit trail of the whole registry. */
@TopComponent.Description(preferredID = "AuditWindow", persistenceType = TopComponent.PERSISTENCE_NEVER)
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 810)
@TopComponent.OpenActionRegistration(displayName = "&Audit trail", preferredID = "AuditWindow")
@ActionID(category = "Window", id = "org.orthoscope.registry.ui.AuditWindow")
@ActionReference(path = "Menu/Registry", position = 110, separatorAfter = 150)
public final class AuditWindow extends TopComponent {
    private static final long serialVersionUID = 1L;

    private final transient AuditView view = new AuditView();
    private final transient Consumer<RegistryWatch.Fleet> onFleet = this::follow;
    private @Nullable String stamp;

    public AuditWindow() {
        setName("Audit trail");
        setLayout(new BorderLayout());
        add(view.component());
    }

    @Override
    protected void componentShowing() {
        RegistryWatch.getDefault().addListener(onFleet);
    }

    @Override
    protected void componentHidden() {
        RegistryWatch.getDefault().removeListener(onFleet);
    }

    private void follow(RegistryWatch.Fleet fleet) {
        if (!fleet.stamp().equals(stamp)) {
            stamp = fleet.stamp();
            view.read(Optional.empty());
        }
    }
}
