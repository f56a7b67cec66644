package org.orthoscope.capture;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.FrameSize;

/** Something that delivers frames. It holds no device until it is opened. */
public interface Source {
    /** Tells this source from others, and stays the same after a restart. */
    String id();

    /** Its {@link #id} whatever its settings are. */
    default String deviceId() {
        return id();
    }

    /** For users. A file's name may identify a patient, so this never goes in a log. */
    String name();

    /** Whether its frames are computed. A real scope's calibration never applies to those, nor the other way round. */
    boolean simulated();

    /** Whether its frames have been corrected already, so that no calibration applies to them. */
    default boolean corrected() {
        return false;
    }

    /** Which of Orthoscope's recordings it plays, as the file itself says. */
    default Optional<UUID> recordingId() {
        return Optional.empty();
    }

    /** The file or folder that it plays. */
    default Optional<Path> file() {
        return Optional.empty();
    }

    /** Whether it has one frame only. */
    default boolean still() {
        return false;
    }

    /** The controls of a video file or a folder of pictures. */
    default Optional<Playback> playback() {
        return Optional.empty();
    }

    /** Whether it is a device, whose silence is a loss of signal. */
    default boolean live() {
        return !still() && playback().isEmpty();
    }

    /** The sizes that may be asked for. There is at least one, and the first is the usual one. */
    List<FrameSize> sizes();

    /** What may be chosen on the device at one of its sizes. */
    default List<Setting> settings(FrameSize size) {
        return List.of();
    }

    /** The same device with an option of one of its {@link #settings} chosen. An empty one leaves it to the driver again. */
    default Source with(String setting, String option) {
        return this;
    }

    /**
     * Takes hold of the device, which may be slow.
     *
     * @param size a wish: only each picture's own size is to be relied on
     */
    FrameReader open(FrameSize size) throws UnusableInput;
}
