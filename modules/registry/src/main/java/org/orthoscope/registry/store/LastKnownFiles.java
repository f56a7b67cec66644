package org.orthoscope.registry.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.exchange.CalibrationFile;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.LastKnown;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;

/** The last known copy, in a folder for each registry. A copy that cannot be kept or read counts as none. */
@ServiceProvider(service = LastKnown.class)
public final class LastKnownFiles implements LastKnown {
    private static final Logger LOG = Logger.getLogger(LastKnownFiles.class.getName());
    private static final String FLEET = "fleet.json";

    private final Settings settings;
    private final Registry registry;

    /** For {@code Lookup}. */
    public LastKnownFiles() {
        this(Store.DEFAULT);
    }

    LastKnownFiles(Store store) {
        settings = store.settings();
        registry = new SqlRegistry(store);
    }

    @Override
    public void remember(List<Scope> scopes) {
        Set<String> wanted = scopes.stream()
                .flatMap(scope -> scope.activeCalibrations().stream())
                .map(LastKnownFiles::nameOf)
                .collect(Collectors.toSet());
        try {
            Path folder = folder();
            PrivateFiles.createFolder(folder);
            // Deleting comes first, since it works on a full disk: a revoked calibration must never be served.
            for (Path file : UserFiles.filesIn(folder)) {
                if (!wanted.contains(file.getFileName().toString()) && !file.endsWith(FLEET)) {
                    Files.delete(file);
                }
            }
            PrivateFiles.write(folder.resolve(FLEET), FleetJson.write(scopes));
        } catch (IOException | UnusableInput e) {
            LOG.info("The station's copy of the fleet could not be renewed");
        }
    }

    @Override
    public void fetch(List<CalibrationRecord> records) {
        try {
            Path folder = folder();
            for (CalibrationRecord record : records) {
                if (Files.notExists(folder.resolve(nameOf(record)))) {
                    load(record);
                }
            }
        } catch (UnusableInput e) {
            LOG.info("Not all calibrations could be copied to this station");
        }
    }

    @Override
    public List<Scope> scopes() {
        try {
            return FleetJson.read(Files.readString(folder().resolve(FLEET)));
        } catch (IOException | UnusableInput | IllegalArgumentException noCopy) {
            return List.of();
        }
    }

    @Override
    public Calibration load(CalibrationRecord record) throws UnusableInput {
        Path file = folder().resolve(nameOf(record));
        try {
            return CalibrationFile.read(file);
        } catch (UnusableInput noCopy) {
            Calibration calibration = registry.load(record);
            try {
                PrivateFiles.write(file, CalibrationFile.toText(calibration));
            } catch (IOException e) {
                LOG.info("The station's copy of a calibration could not be kept");
            }
            return calibration;
        }
    }

    private Path folder() throws UnusableInput {
        return settings.home().resolve("last-known").resolve(settings.database().tag());
    }

    /** With the time, since a registry that was set up anew gives out the same numbers again. */
    private static String nameOf(CalibrationRecord record) {
        return record.id() + "-" + record.savedAt().toEpochMilli() + ".json";
    }
}
