package org.orthoscope.registry.ui;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.netbeans.api.keyring.Keyring;
import org.openide.modules.OnStart;
import org.orthoscope.registry.Station;

/** Keeps servers' passwords in the platform's keyring. It is no service, or commands would find it without a platform. */
@OnStart
public final class KeyringPasswords implements Station.Passwords, Runnable {
    private static final String PREFIX = "orthoscope.registry.";

    /** A keyring may ask the user to unlock it. One who declines must not be asked again every few seconds. */
    private final Map<String, Optional<String>> asked = new HashMap<>();

    @Override
    public void run() {
        Station.getDefault().keepPasswordsIn(this);
    }

    @Override
    public synchronized Optional<String> read(String address) {
        return asked.computeIfAbsent(
                address, key -> Optional.ofNullable(Keyring.read(PREFIX + key)).map(String::new));
    }

    @Override
    public synchronized void save(String address, String password) {
        asked.put(address, Optional.of(password));
        Keyring.save(PREFIX + address, password.toCharArray(), "Orthoscope's registry at " + address);
    }
}
