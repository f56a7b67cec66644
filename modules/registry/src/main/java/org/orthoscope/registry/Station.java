package org.orthoscope.registry;

import java.util.Optional;
import org.orthoscope.base.UnusableInput;

/** This computer's side of the registry: who is working, and where the registry is. */
public interface Station {
    static Station getDefault() {
        return Services.find(Station.class);
    }

    /** Keeps servers' passwords. The desktop has one; commands use the environment. */
    interface Passwords {
        Optional<String> read(String address);

        void save(String address, String password);
    }

    /** Lasts until the program ends. */
    void keepPasswordsIn(Passwords keyring);

    /** The name that goes on changes: the last one set, else {@code ORTHOSCOPE_OPERATOR}, else the login name. */
    String operator();

    /** Lasts until the program ends. */
    void setOperator(String name) throws UnusableInput;

    /** Such as {@code postgresql://user@host:5432/name}. Empty if the registry is on this computer. */
    String address() throws UnusableInput;

    /**
     * Tries a registry, and uses it from now on if it answers. No data moves.
     *
     * @param address empty for the registry on this computer
     * @param password goes to the {@link Passwords}; if absent, the one already known is used
     */
    void connect(String address, Optional<String> password) throws UnusableInput;
}
