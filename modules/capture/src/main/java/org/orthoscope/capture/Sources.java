package org.orthoscope.capture;

import com.github.sarxos.webcam.WebcamDriver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.Lookup;
import org.orthoscope.base.UnusableInput;

/**
 * Finds sources. Every method may be slow, so the event thread must not call them.
 *
 * <p>A module adds sources by registering a {@link WebcamDriver} in {@link Lookup}.
 */
public final class Sources {
    private static final Logger LOG = Logger.getLogger(Sources.class.getName());

    /** Held here, since a result that nobody holds stops telling its listeners. */
    private static final Lookup.Result<WebcamDriver> DRIVERS =
            Lookup.getDefault().lookupResult(WebcamDriver.class);

    private Sources() {}

    /** Tells, on any thread, when a driver has come or gone since {@link #installed} was called. */
    public static void whenDriversChange(Runnable listener) {
        DRIVERS.addLookupListener(event -> listener.run());
    }

    /** The devices of the drivers that modules have registered. A driver that fails is left out. */
    public static List<Source> installed() {
        return of(DRIVERS.allInstances());
    }

    /** The cameras and frame grabbers of both built-in drivers. It refuses only if neither loads. */
    public static List<Source> cameras() throws UnusableInput {
        List<Source> found = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        // The better driver's devices come first.
        for (CameraDriver driver : List.of(CameraDriver.FFMPEG, CameraDriver.WEBCAM_CAPTURE)) {
            try {
                found.addAll(driver.attached());
            } catch (UnusableInput e) {
                faults.add(String.valueOf(e.getMessage()));
            }
        }
        if (faults.size() == CameraDriver.values().length) {
            throw new UnusableInput(String.join(" ", faults) + " Files still work.");
        }
        return List.copyOf(found);
    }

    /** An MP4, MOV, AVI, MKV, MPEG, AVCHD, WMV or DICOM file. */
    public static Source video(Path file) throws UnusableInput {
        return ReelSource.video(file);
    }

    /** The pictures in a folder, in the order of their names. */
    public static Source folder(Path folder) throws UnusableInput {
        return ReelSource.folder(folder);
    }

    /** A picture file as a source with one frame. */
    public static Source picture(Path file) throws UnusableInput {
        return new StillSource(file, MediaFiles.readPicture(file));
    }

    /** The device with this {@link Source#id}, if it is attached. */
    public static Optional<Source> find(String id) throws UnusableInput {
        for (CameraDriver driver : CameraDriver.values()) {
            if (id.startsWith(driver.idPrefix())) {
                return driver.find(id);
            }
        }
        return installed().stream().filter(source -> source.id().equals(id)).findFirst();
    }

    static List<Source> of(Collection<? extends WebcamDriver> drivers) {
        List<Source> sources = new ArrayList<>();
        for (WebcamDriver driver : drivers) {
            try {
                sources.addAll(DeviceSource.allOf(driver));
            } catch (UnusableInput e) {
                LOG.log(
                        Level.INFO,
                        "Going on without the driver {0}",
                        driver.getClass().getName());
            }
        }
        return List.copyOf(sources);
    }
}
