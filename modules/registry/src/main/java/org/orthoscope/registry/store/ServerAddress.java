package org.orthoscope.registry.store;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orthoscope.base.UnusableInput;

/**
 * Where a shared registry is, such as {@code postgresql://user@host:5432/name}.
 *
 * <p>This is narrower than a JDBC address on purpose: those can hold passwords, and settings that run code.
 */
record ServerAddress(
        boolean postgresql, String user, String host, int port, String database, Optional<String> sslMode) {
    private static final Pattern FORM = Pattern.compile("(?<kind>postgresql|h2)://(?<user>[\\w.-]+)"
            + "@(?<host>[\\w.-]+|\\[[0-9a-fA-F:]+])(:(?<port>\\d{1,5}))?/(?<database>[\\w-]+)"
            + "(\\?sslmode=(?<ssl>disable|prefer|require|verify-ca|verify-full))?");
    private static final Pattern WITH_PASSWORD = Pattern.compile("(?i)://[^/@]*:.*@|password");
    private static final int LAST_PORT = 65_535;

    /** A refusal never repeats the text, which may hold a password. */
    static ServerAddress parse(String text) throws UnusableInput {
        Matcher parts = FORM.matcher(text.strip());
        if (parts.matches()) {
            boolean postgresql = parts.group("kind").equals("postgresql");
            int port = Optional.ofNullable(parts.group("port"))
                    .map(Integer::parseInt)
                    .orElse(postgresql ? 5432 : 9092);
            Optional<String> sslMode = Optional.ofNullable(parts.group("ssl"));
            if (port > 0 && port <= LAST_PORT && (postgresql || sslMode.isEmpty())) {
                return new ServerAddress(
                        postgresql, parts.group("user"), parts.group("host"), port, parts.group("database"), sslMode);
            }
        }
        throw new UnusableInput(
                WITH_PASSWORD.matcher(text).find()
                        ? "The registry's address must not hold a password. Take it out, and give it in the desktop's"
                                + " Registry menu or in ORTHOSCOPE_REGISTRY_PASSWORD."
                        : "The registry's address cannot be read. Write it as postgresql://USER@HOST:PORT/DATABASE"
                                + " or h2://USER@HOST:PORT/DATABASE.");
    }

    @Override
    public String toString() {
        return (postgresql ? "postgresql://" : "h2://") + user + "@" + host + ":" + port + "/" + database
                + sslMode.map("?sslmode="::concat).orElse("");
    }
}
