package org.orthoscope.procedure.filing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.orthoscope.casebook.Opening;
import org.orthoscope.casebook.Patient;
import org.orthoscope.casebook.Taking;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/** A filing as a ZIP archive: {@code filing.json}, then for a snapshot {@code picture.rgb}, with three bytes a pixel. */
final class FilingFormat {
    private static final int VERSION = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    private FilingFormat() {}

    static void write(Filing filing, OutputStream out) throws IOException {
        ObjectNode root =
                JSON.createObjectNode().put("format", "orthoscope-filing").put("version", VERSION);
        write(filing.procedure(), root.putObject("procedure"));
        if (filing instanceof Filing.Still still) {
            root.put("kind", "still")
                    .put("width", still.raw().size().width())
                    .put("height", still.raw().size().height());
            still.recording().ifPresent(uid -> root.put("recording", uid.toString()));
            write(still.taking(), root.putObject("taking"));
        } else if (filing instanceof Filing.Video video) {
            root.put("kind", "video");
            video.length().ifPresent(length -> root.put("length", length.toString()));
            write(video.taking(), root.putObject("taking"));
        } else if (filing instanceof Filing.Merged merged) {
            root.put("kind", "merged").put("from", merged.from().toString());
        } else if (filing instanceof Filing.Ended ended) {
            root.put("kind", "ended").put("at", ended.at().toString());
        } else {
            root.put("kind", "opened");
        }
        try (var zip = new ZipOutputStream(out)) {
            // The point is to be safe soon.
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("filing.json"));
            zip.write(JSON.writeValueAsBytes(root));
            if (filing instanceof Filing.Still still) {
                zip.putNextEntry(new ZipEntry("picture.rgb"));
                zip.write(samples(still.raw()));
            }
        }
    }

    /** The archive checks each entry against its checksum. A missing or wrong field is an {@link IllegalArgumentException}. */
    static Filing read(InputStream in) throws IOException {
        try (var zip = new ZipInputStream(in)) {
            JsonNode root = JSON.readTree(nextEntry(zip));
            if (root.required("version").asInt() > VERSION) {
                throw new IOException("From a newer release");
            }
            Opening procedure = opening(root.required("procedure"));
            return switch (text(root, "kind")) {
                case "opened" -> new Filing.Opened(procedure);
                case "still" ->
                    new Filing.Still(
                            procedure,
                            optional(root, "recording").map(UUID::fromString),
                            taking(root.required("taking")),
                            picture(
                                    new FrameSize(
                                            root.required("width").asInt(),
                                            root.required("height").asInt()),
                                    nextEntry(zip)));
                case "video" ->
                    new Filing.Video(
                            procedure,
                            taking(root.required("taking")),
                            optional(root, "length").map(Duration::parse));
                case "merged" -> new Filing.Merged(procedure, UUID.fromString(text(root, "from")));
                case "ended" -> new Filing.Ended(procedure, Instant.parse(text(root, "at")));
                default -> throw new IOException("An unknown kind of filing");
            };
        }
    }

    private static void write(Opening opening, ObjectNode node) {
        node.put("uid", opening.uid().toString())
                .put("startedAt", opening.startedAt().toString())
                .put("operator", opening.operator())
                .put("patientName", opening.patient().name());
        opening.patient().id().ifPresent(id -> node.put("patientId", id));
        opening.patient().birthDate().ifPresent(day -> node.put("birthDate", day.toString()));
    }

    private static Opening opening(JsonNode node) {
        return new Opening(
                UUID.fromString(text(node, "uid")),
                Instant.parse(text(node, "startedAt")),
                text(node, "operator"),
                new Patient(
                        optional(node, "patientId"),
                        text(node, "patientName"),
                        optional(node, "birthDate").map(LocalDate::parse)));
    }

    private static void write(Taking taking, ObjectNode node) {
        node.put("uid", taking.uid().toString())
                .put("at", taking.at().toString())
                .put("simulated", taking.simulated());
        taking.serial().ifPresent(serial -> node.put("serial", serial));
        taking.calibration()
                .ifPresent(key -> node.put("calibration", key.id())
                        .put("calibratedAt", key.savedAt().toString()));
        taking.cautions().forEach(node.putArray("cautions")::add);
    }

    private static Taking taking(JsonNode node) {
        List<String> cautions = new ArrayList<>();
        node.required("cautions").forEach(caution -> cautions.add(caution.asText()));
        return new Taking(
                UUID.fromString(text(node, "uid")),
                Instant.parse(text(node, "at")),
                optional(node, "serial"),
                optional(node, "calibratedAt")
                        .map(at -> new Taking.CalibrationKey(
                                node.required("calibration").asLong(), Instant.parse(at))),
                node.required("simulated").asBoolean(),
                cautions);
    }

    private static byte[] samples(Picture picture) {
        int[] pixels = picture.pixels();
        byte[] samples = new byte[3 * pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            samples[3 * i] = (byte) (pixels[i] >> 16);
            samples[3 * i + 1] = (byte) (pixels[i] >> 8);
            samples[3 * i + 2] = (byte) pixels[i];
        }
        return samples;
    }

    private static Picture picture(FrameSize size, byte[] samples) throws IOException {
        if (samples.length != 3L * size.pixelCount()) {
            throw new IOException("The picture is not of its stated size");
        }
        var picture = new Picture(size);
        Arrays.setAll(
                picture.pixels(),
                i -> (samples[3 * i] & 255) << 16 | (samples[3 * i + 1] & 255) << 8 | (samples[3 * i + 2] & 255));
        return picture;
    }

    private static byte[] nextEntry(ZipInputStream zip) throws IOException {
        if (zip.getNextEntry() == null) {
            throw new IOException("An entry is missing");
        }
        return zip.readAllBytes();
    }

    private static String text(JsonNode node, String field) {
        return node.required(field).asText();
    }

    private static Optional<String> optional(JsonNode node, String field) {
        return Optional.ofNullable(node.get(field)).map(JsonNode::asText);
    }
}
