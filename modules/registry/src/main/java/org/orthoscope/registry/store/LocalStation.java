package org.orthoscope.registry.store;

import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.Names;
import org.orthoscope.registry.Station;

/** Changes a station's settings, once they have been checked. */
@ServiceProvider(service = Station.class)
public final class LocalStation implements Station {
    private final Store store;
    private final Settings settings;

    /** For {@code Lookup}. */
    public LocalStation() {
        this(Store.DEFAULT);
    }

    LocalStation(Store store) {
        this.store = store;
        settings = store.settings();
    }

    @Override
    public void keepPasswordsIn(Passwords keyring) {
        settings.setKeyring(keyring);
    }

    @Override
    public String operator() {
        return settings.operator();
    }

    @Override
    public void setOperator(String name) throws UnusableInput {
        String checked = Names.line(name, "operator's name");
        if (checked.isEmpty()) {
            throw new UnusableInput("The operator's name is empty. Enter a name or initials.");
        }
        settings.setOperator(checked);
        store.announceChange();
    }

    @Override
    public String address() throws UnusableInput {
        return settings.address().map(ServerAddress::toString).orElse("");
    }

    @Override
    public void connect(String address, Optional<String> password) throws UnusableInput {
        settings.requireAddressSettable();
        Optional<ServerAddress> server = Settings.parse(address);
        if (server.isPresent()) {
            store.read(settings.database(server, password), 0L, Store::revision);
            if (password.isPresent()) {
                settings.keyring()
                        .orElseThrow(() -> new UnusableInput(
                                "There is no keyring for the password. Set ORTHOSCOPE_REGISTRY_PASSWORD instead."))
                        .save(server.get().toString(), password.get());
            }
        }
        settings.setAddress(server);
        store.announceChange();
    }
}
