package org.orthoscope.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orthoscope.base.UnusableInput;

/**
 * Adds features to an installation and removes them. It changes only the program's folder, never the data.
 *
 * <p>The platform's own installer is not shipped. It would put modules in each user's folder, where the commands cannot
 * see them and an upgrade would leave them behind.
 */
public final class Features {
    /** Every station has these. */
    private static final Set<String> REQUIRED = Set.of("registry", "live", "support");

    /** The commands use whichever features are there, so they keep only their libraries. */
    private static final String COMMANDS = ModuleInfo.PREFIX + "cli";

    private static final List<String> KEPT = List.of(COMMANDS, ModuleInfo.PREFIX + "branding");

    private final Cluster cluster;

    /** An installed feature. */
    public record Feature(String name, String version, String description, boolean required) {}

    /** @param cluster the folder that holds Orthoscope's {@code modules} and {@code config} */
    public Features(Path cluster) {
        this.cluster = new Cluster(cluster.toAbsolutePath().normalize());
    }

    public List<Feature> installed() throws UnusableInput {
        return modules().values().stream()
                .flatMap(module -> module.feature().stream()
                        .map(name ->
                                new Feature(name, module.version(), module.description(), REQUIRED.contains(name))))
                .toList();
    }

    /** Installs features with what they need. Nothing is changed unless all of that is on the site, whole. */
    public void add(List<String> names, Path siteFolder) throws UnusableInput {
        UpdateSite site = UpdateSite.read(siteFolder);
        Map<String, ModuleInfo> present = modules();
        Map<String, UpdateSite.Offer> wanted = new LinkedHashMap<>();
        List<ModuleInfo> offered =
                site.offers().values().stream().map(UpdateSite.Offer::module).toList();
        for (String name : names) {
            gather(named(name, offered, "on the update site").codeName(), site, present, wanted);
        }
        String release = Objects.requireNonNull(present.get(COMMANDS)).version();
        for (UpdateSite.Offer offer : wanted.values()) {
            if (!offer.module().version().equals(release)) {
                throw new UnusableInput(
                        "The update site is for Orthoscope " + offer.module().version() + ", but this is " + release
                                + ". Use the site that came with this release.");
            }
        }
        try {
            for (UpdateSite.Offer offer : wanted.values()) {
                cluster.unpack(offer.module(), offer.file());
            }
        } catch (IOException e) {
            throw unchangeable(e);
        }
    }

    /** What a module needs comes before it. */
    private static void gather(
            String codeName, UpdateSite site, Map<String, ModuleInfo> present, Map<String, UpdateSite.Offer> wanted)
            throws UnusableInput {
        if (!present.containsKey(codeName) && !wanted.containsKey(codeName)) {
            UpdateSite.Offer offer = site.require(codeName);
            for (String need : offer.module().needs()) {
                gather(need, site, present, wanted);
            }
            wanted.put(codeName, offer);
        }
    }

    /** Removes features, and the modules that nothing else needs. */
    public void remove(List<String> names) throws UnusableInput {
        Map<String, ModuleInfo> present = modules();
        List<ModuleInfo> leaving = new ArrayList<>();
        for (String name : names) {
            if (REQUIRED.contains(name)) {
                throw new UnusableInput("The feature \"" + name + "\" cannot be removed: every station needs it.");
            }
            leaving.add(named(name, present.values(), "installed"));
        }
        Set<String> kept = new HashSet<>();
        present.values().stream()
                .filter(module ->
                        KEPT.contains(module.codeName()) || (module.feature().isPresent() && !leaving.contains(module)))
                .forEach(module -> keep(module, present, kept));
        try {
            // Features go first, so that none is ever left without what it needs.
            for (ModuleInfo module : Stream.concat(leaving.stream(), present.values().stream())
                    .distinct()
                    .toList()) {
                if (!kept.contains(module.codeName())) {
                    cluster.delete(module);
                }
            }
        } catch (IOException e) {
            throw unchangeable(e);
        }
    }

    private static void keep(ModuleInfo module, Map<String, ModuleInfo> present, Set<String> kept) {
        if (kept.add(module.codeName())) {
            module.needs().stream()
                    .filter(need -> !module.codeName().equals(COMMANDS) || need.startsWith(ModuleInfo.PREFIX + "lib."))
                    .flatMap(need -> Stream.ofNullable(present.get(need)))
                    .forEach(need -> keep(need, present, kept));
        }
    }

    private static ModuleInfo named(String name, Collection<ModuleInfo> modules, String where) throws UnusableInput {
        return modules.stream()
                .filter(module -> module.feature().equals(Optional.of(name)))
                .findFirst()
                .orElseThrow(() -> new UnusableInput("No feature \"" + name + "\" is " + where + ". These are: "
                        + modules.stream()
                                .flatMap(module -> module.feature().stream())
                                .collect(Collectors.joining(", "))
                        + "."));
    }

    private Map<String, ModuleInfo> modules() throws UnusableInput {
        try {
            return cluster.modules();
        } catch (IOException e) {
            throw new UnusableInput(
                    "The modules in " + cluster.folder() + " cannot be read. Install Orthoscope again.", e);
        }
    }

    private UnusableInput unchangeable(IOException cause) {
        return new UnusableInput(
                "The installation in " + cluster.folder() + " cannot be changed (" + cause.getMessage()
                        + "). Close the desktop, and run this as an administrator.",
                cause);
    }
}
