package org.orthoscope.registry.ui;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.util.Optional;
import javax.swing.JPasswordField;
import javax.swing.JTextField;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.orthoscope.registry.Station;
import org.orthoscope.workbench.Form;
import org.orthoscope.workbench.RegistryWatch;

/** Points the station at its own registry or at a server's. */
@ActionID(category = "Registry", id = "org.orthoscope.registry.ui.LocationAction")
@ActionRegistration(displayName = "&Location…")
@ActionReference(path = "Menu/Registry", position = 410)
public final class LocationAction implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
        var form = new Form("Where the registry is")
                .explain("Leave the address empty to keep the registry on this computer. To share one between rooms,"
                        + " give postgresql://USER@HOST:PORT/DATABASE or h2://USER@HOST:PORT/DATABASE.\n\n"
                        + "No data moves. To take yours along, back up first, and restore afterwards.");
        JTextField address =
                form.line("Address", "address", RegistryWatch.getDefault().address());
        address.putClientProperty("JTextField.placeholderText", "This computer");
        JPasswordField password = form.field("Password", "password", new JPasswordField());
        password.putClientProperty("JTextField.placeholderText", "Goes in the keyring. Empty keeps the saved one.");
        form.open("Connect", () -> {
            String place = address.getText();
            Optional<String> secret =
                    Optional.of(new String(password.getPassword())).filter(typed -> !typed.isEmpty());
            return progress -> {
                Station.getDefault().connect(place, secret);
                return "The registry answers.";
            };
        });
    }
}
