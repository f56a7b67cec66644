package org.orthoscope.registry.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.registry.Station;

/** Where a station's registry is, and who works there. The address is read at each use, so it needs no restart. */
final class Settings {
    private static final String ADDRESS = "ORTHOSCOPE_REGISTRY";
    private static final String PASSWORD = "ORTHOSCOPE_REGISTRY_PASSWORD";

    private final Path home;
    private final Map<String, String> environment;
    private final Duration patience;
    private volatile String operator;
    private volatile Optional<Station.Passwords> keyring = Optional.empty();

    /** @param patience how long to wait for another program to let go of an embedded file */
    Settings(Path home, Map<String, String> environment, Duration patience) {
        this.home = home;
        this.environment = environment;
        this.patience = patience;
        operator = variable("ORTHOSCOPE_OPERATOR").orElse(System.getProperty("user.name"));
    }

    Path home() {
        return home;
    }

    String operator() {
        return operator;
    }

    void setOperator(String name) {
        operator = name;
    }

    Optional<ServerAddress> address() throws UnusableInput {
        Optional<String> text = variable(ADDRESS);
        if (text.isEmpty() && !Files.notExists(addressFile())) {
            text = Optional.of(UserFiles.readText(addressFile(), 1));
        }
        return parse(text.orElse(""));
    }

    static Optional<ServerAddress> parse(String address) throws UnusableInput {
        return address.isBlank() ? Optional.empty() : Optional.of(ServerAddress.parse(address));
    }

    void requireAddressSettable() throws UnusableInput {
        if (variable(ADDRESS).isPresent()) {
            throw new UnusableInput(ADDRESS + " sets where the registry is. Change or remove that variable instead.");
        }
    }

    void setAddress(Optional<ServerAddress> address) throws UnusableInput {
        try {
            if (address.isPresent()) {
                PrivateFiles.write(addressFile(), address.get() + "\n");
            } else {
                Files.deleteIfExists(addressFile());
            }
        } catch (IOException e) {
            throw new UnusableInput(addressFile() + " cannot be written. Check the disk's space and permissions.", e);
        }
    }

    Database database() throws UnusableInput {
        return database(address(), Optional.empty());
    }

    Database database(Optional<ServerAddress> address, Optional<String> password) {
        if (address.isEmpty()) {
            return new EmbeddedDatabase(home.resolve("registry"), patience);
        }
        return new ServerDatabase(
                address.get(),
                password.or(() -> variable(PASSWORD))
                        .or(() -> keyring()
                                .flatMap(passwords ->
                                        passwords.read(address.get().toString())))
                        .orElse(""));
    }

    Optional<Station.Passwords> keyring() {
        return keyring;
    }

    void setKeyring(Station.Passwords passwords) {
        keyring = Optional.of(passwords);
    }

    private Path addressFile() {
        return home.resolve("registry-address");
    }

    private Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }
}
