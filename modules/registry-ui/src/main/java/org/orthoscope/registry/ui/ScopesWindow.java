package org.orthoscope.registry.ui;

import java.awt.BorderLayout;
import java.awt.Color;
import javax.swing.BorderFactory;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.Lookup;
import org.openide.windows.TopComponent;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.RegistryWatch;
import org.orthoscope.workbench.SelectedScope;
import org.orthoscope.workbench.Tone;

/** The registry's scopes, with buttons for what can be done with them. */
@TopComponent.Description(preferredID = "ScopesWindow")
@TopComponent.Registration(mode = "explorer", openAtStartup = true, position = 100)
@TopComponent.OpenActionRegistration(displayName = "&Scopes", preferredID = "ScopesWindow")
@ActionID(category = "Window", id = "org.orthoscope.registry.ui.ScopesWindow")
@ActionReference(path = "Menu/Window", position = 100)
public final class ScopesWindow extends TopComponent {
    private static final long serialVersionUID = 1L;
    private static final String FIRST_STEPS = """
            No scopes yet.

            1. Add a scope by its serial number.

            2. Have it calibrated from a picture of the dot target.

            3. Choose its video source in the Live window.""";

    private final JTextArea notice = PlainText.paragraph("Reading the registry…");
    private final ScopeList list = new ScopeList(SelectedScope.getDefault());

    public ScopesWindow() {
        Lookup selection = SelectedScope.getDefault().getLookup();
        setName("Scopes");
        putClientProperty(PROP_CLOSING_DISABLED, true);
        associateLookup(selection);

        notice.setName("scopes.notice");
        notice.setOpaque(true);
        notice.setBackground(new Color(list.getBackground().getRGB()));
        notice.setBorder(BorderFactory.createEmptyBorder(16, 12, 16, 12));
        var scroller = new JScrollPane(list);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        setLayout(new BorderLayout());
        add(notice, BorderLayout.NORTH);
        add(scroller, BorderLayout.CENTER);
        add(ActionButtons.panel(selection), BorderLayout.SOUTH);
        RegistryWatch.getDefault().addListener(this::show);
    }

    private void show(RegistryWatch.Fleet fleet) {
        list.show(fleet.scopes());
        fleet.problem()
                .ifPresentOrElse(
                        problem -> showNotice(Tone.FAIL, problem),
                        () -> showNotice(Tone.NEUTRAL, fleet.scopes().isEmpty() ? FIRST_STEPS : ""));
    }

    private void showNotice(Tone tone, String text) {
        notice.setForeground(tone.colour());
        notice.setText(text);
        notice.setVisible(!text.isEmpty());
    }
}
