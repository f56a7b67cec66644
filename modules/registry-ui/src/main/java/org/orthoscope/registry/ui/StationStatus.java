package org.orthoscope.registry.ui;

import java.awt.Component;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import org.openide.awt.StatusLineElementProvider;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.registry.Station;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.RegistryWatch;
import org.orthoscope.workbench.Tone;

/** Says in the status line, whichever window is in front, who is working and whether the registry answers. */
@ServiceProvider(service = StatusLineElementProvider.class, position = 50)
public final class StationStatus implements StatusLineElementProvider {
    @Override
    public Component getStatusLineElement() {
        JLabel label = PlainText.label(" ");
        label.setName("station");
        label.setBorder(BorderFactory.createEmptyBorder(0, 12, 0, 12));
        label.setFont(label.getFont().deriveFont(label.getFont().getSize2D() * 0.87f));
        RegistryWatch.getDefault().addListener(fleet -> {
            boolean away = fleet.problem().isPresent();
            String place = fleet.address().isEmpty() ? "Local registry" : "Shared registry";
            label.setText(Station.getDefault().operator() + " · " + (away ? "REGISTRY UNAVAILABLE" : place));
            label.setForeground((away ? Tone.FAIL : Tone.NEUTRAL).colour());
        });
        return label;
    }
}
