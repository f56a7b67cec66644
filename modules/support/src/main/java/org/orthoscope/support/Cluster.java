package org.orthoscope.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The folder of an installation that holds Orthoscope's modules, laid out as the platform expects. */
record Cluster(Path folder) {
    private static final String CONTENT = "netbeans/";

    /** By code name. A module counts only once its settings are there, since the platform loads it by those. */
    Map<String, ModuleInfo> modules() throws IOException {
        Map<String, ModuleInfo> modules = new TreeMap<>();
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder.resolve("modules"), "org-orthoscope-*.jar")) {
            for (Path file : jars) {
                try (var jar = new JarFile(file.toFile())) {
                    Attributes manifest = Objects.requireNonNullElse(jar.getManifest(), new Manifest())
                            .getMainAttributes();
                    ModuleInfo module = ModuleInfo.of(name -> Objects.requireNonNullElse(manifest.getValue(name), ""));
                    if (Files.exists(settingsOf(module))) {
                        modules.put(module.codeName(), module);
                    }
                }
            }
        }
        return modules;
    }

    /** The settings go in last, so that a module which is only half there stays off. */
    void unpack(ModuleInfo module, Path nbm) throws IOException {
        try (var archive = new ZipFile(nbm.toFile())) {
            List<? extends ZipEntry> entries = archive.stream()
                    .filter(entry -> entry.getName().startsWith(CONTENT) && !entry.isDirectory())
                    .sorted(Comparator.comparing(entry -> placeOf(entry).equals(settingsOf(module))))
                    .toList();
            if (!entries.stream().allMatch(entry -> placeOf(entry).startsWith(folder))) {
                throw new IOException(nbm + " names a file outside the installation");
            }
            for (ZipEntry entry : entries) {
                Path place = placeOf(entry);
                Files.createDirectories(Objects.requireNonNull(place.getParent()));
                try (InputStream content = archive.getInputStream(entry)) {
                    Files.copy(content, place, StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
        touch();
    }

    /** Deletes the files that the module's own record lists, its settings first. */
    void delete(ModuleInfo module) throws IOException {
        Path record = folder.resolve("update_tracking/" + module.fileName() + ".xml");
        Matcher names = Pattern.compile("<file [^>]*name=\"([^\"]+)\"").matcher(Files.readString(record));
        Files.delete(settingsOf(module));
        while (names.find()) {
            Path file = folder.resolve(names.group(1)).normalize();
            if (file.startsWith(folder)) {
                Files.deleteIfExists(file);
            }
        }
        touch();
    }

    private Path placeOf(ZipEntry entry) {
        return folder.resolve(entry.getName().substring(CONTENT.length())).normalize();
    }

    private Path settingsOf(ModuleInfo module) {
        return folder.resolve("config/Modules/" + module.fileName() + ".xml");
    }

    /** The platform trusts its caches until this file changes. */
    private void touch() throws IOException {
        Files.writeString(folder.resolve(".lastModified"), "");
    }
}
