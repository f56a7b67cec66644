package org.orthoscope.base;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The folder that holds the registry and all other state. The launchers apply the same rule. */
public final class Home {
    private Home() {}

    /** {@code ORTHOSCOPE_HOME}, or else the system's place for a user's application data. It may not exist yet. */
    public static Path folder() {
        return folder(System.getenv(), System.getProperty("os.name"), Path.of(System.getProperty("user.home")));
    }

    static Path folder(Map<String, String> environment, String system, Path userHome) {
        Function<String, Optional<Path>> setting = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(value -> Path.of(value).toAbsolutePath());
        return setting.apply("ORTHOSCOPE_HOME").orElseGet(() -> {
            if (system.startsWith("Windows")) {
                return setting.apply("LOCALAPPDATA")
                        .orElse(userHome.resolve("AppData/Local"))
                        .resolve("Orthoscope");
            }
            if (system.startsWith("Mac")) {
                return userHome.resolve("Library/Application Support/Orthoscope");
            }
            return setting.apply("XDG_DATA_HOME")
                    .orElse(userHome.resolve(".local/share"))
                    .resolve("orthoscope");
        });
    }
}
