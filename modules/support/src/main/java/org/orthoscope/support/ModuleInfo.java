package org.orthoscope.support;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a module's manifest says of it.
 *
 * @param needs the code names of the Orthoscope modules that it depends on
 */
record ModuleInfo(String codeName, String version, String description, List<String> needs) {
    static final String PREFIX = "org.orthoscope.";

    private static final String FEATURE_SUFFIX = ".ui";

    /** @param attribute gives a manifest attribute's value, or an empty text */
    static ModuleInfo of(UnaryOperator<String> attribute) {
        return new ModuleInfo(
                attribute.apply("OpenIDE-Module"),
                attribute.apply("OpenIDE-Module-Specification-Version"),
                attribute.apply("OpenIDE-Module-Short-Description"),
                Stream.of(attribute.apply("OpenIDE-Module-Module-Dependencies").split(",", -1))
                        .map(need -> need.strip().split("[ /]", 2)[0])
                        .filter(need -> need.startsWith(PREFIX))
                        .toList());
    }

    /** A feature is a module with windows. All others are there because some feature needs them. */
    Optional<String> feature() {
        return codeName.startsWith(PREFIX) && codeName.endsWith(FEATURE_SUFFIX)
                ? Optional.of(codeName.substring(PREFIX.length(), codeName.length() - FEATURE_SUFFIX.length()))
                : Optional.empty();
    }

    /** The stem of the names of its files in a cluster. */
    String fileName() {
        return codeName.replace('.', '-');
    }
}
