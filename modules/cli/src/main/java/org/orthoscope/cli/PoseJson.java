package org.orthoscope.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;

/** A pose as outside programs give and get it. */
final class PoseJson {
    private static final String FORM =
            " A pose is {\"positionMm\": [x, y, z], \"forward\": [x, y, z], \"up\": [x, y, z]}.";

    private PoseJson() {}

    /** Reads a pose, or the pose in the output of an earlier match. */
    static Pose read(Path file) throws UnusableInput {
        JsonNode root;
        try {
            root = JsonMapper.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .build()
                    .readTree(UserFiles.readText(file, 1));
        } catch (JsonProcessingException e) {
            throw new UnusableInput(file + " is not valid JSON." + FORM, e);
        }
        JsonNode pose = root.has("pose") ? root.get("pose") : root;
        try {
            return new Pose(vector(pose, "positionMm", file), vector(pose, "forward", file), vector(pose, "up", file));
        } catch (IllegalArgumentException e) {
            throw new UnusableInput(
                    "In " + file + ", \"forward\" and \"up\" are zero or parallel. Give two different directions.", e);
        }
    }

    private static Vector3 vector(JsonNode pose, String name, Path file) throws UnusableInput {
        JsonNode list = pose.path(name);
        if (list.size() != 3
                || !IntStream.range(0, 3)
                        .mapToObj(list::path)
                        .allMatch(part -> part.isNumber() && Math.abs(part.doubleValue()) < 1e6)) {
            throw new UnusableInput(file + " has no \"" + name + "\" of three numbers, each below a million." + FORM);
        }
        return new Vector3(
                list.get(0).doubleValue(),
                list.get(1).doubleValue(),
                list.get(2).doubleValue());
    }

    static Map<String, Object> of(Pose pose) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("positionMm", of(pose.positionMm()));
        json.put("forward", of(pose.forward()));
        json.put("up", of(pose.up()));
        return json;
    }

    private static List<Double> of(Vector3 vector) {
        return List.of(vector.x(), vector.y(), vector.z());
    }
}
