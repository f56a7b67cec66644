package org.orthoscope.optics.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.optics.Calibration;

/** Orthoscope's versioned calibration file, in JSON. docs/formats.md describes it. */
public final class CalibrationFile {
    private static final String FORMAT = "orthoscope-calibration";
    private static final int VERSION = 1;
    private static final int LIMIT_MEGABYTES = 64;

    private CalibrationFile() {}

    public static void write(Calibration calibration, Path file) throws UnusableInput {
        UserFiles.write(file, toText(calibration).getBytes(StandardCharsets.UTF_8));
    }

    public static Calibration read(Path file) throws UnusableInput {
        return fromText(UserFiles.readText(file, LIMIT_MEGABYTES), file.toString());
    }

    public static String toText(Calibration calibration) {
        ObjectNode root = JsonTrees.NODES.objectNode().put("format", FORMAT).put("version", VERSION);
        CalibrationWriter.write(calibration, root);
        return JsonTrees.toText(root);
    }

    /**
     * Reads what {@link #toText} wrote, in this or an earlier release.
     *
     * @param name what to call the text in a message
     */
    public static Calibration fromText(String text, String name) throws UnusableInput {
        JsonNode root;
        try {
            root = JsonTrees.fromText(text);
        } catch (IOException e) {
            throw new UnusableInput(name + " is not a calibration file, or is cut short. Write or copy it again.", e);
        }
        if (!FORMAT.equals(root.path("format").asText()) || root.path("version").asInt() < 1) {
            throw new UnusableInput(
                    name + " is not a calibration file. Make one with: orthoscope calibrate --out FILE");
        }
        if (root.path("version").asInt() > VERSION) {
            throw new UnusableInput(name + " comes from a newer Orthoscope (format version "
                    + root.path("version").asInt() + "). Update Orthoscope to read it.");
        }
        try {
            return CalibrationReader.read(root);
        } catch (IllegalArgumentException e) {
            throw new UnusableInput(name + " is damaged. " + e.getMessage() + ". Calibrate again, or use a backup.", e);
        }
    }
}
