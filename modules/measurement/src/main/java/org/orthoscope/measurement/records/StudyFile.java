package org.orthoscope.measurement.records;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Profile;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Study;

/**
 * A study with its results, as versioned JSON. docs/measurement.md describes it. The results are kept too, so that a
 * later release shows the very numbers that the physician saw.
 *
 * @param sweep a JSON object with the airway's shape, which only the sweep feature reads
 * @param profile a sweep's chart
 */
public record StudyFile(Study study, Results results, Optional<String> sweep, Optional<Profile> profile) {
    private static final String FORMAT = "orthoscope-measurement";
    private static final int VERSION = 2;
    private static final ObjectMapper JSON = new ObjectMapper();

    public StudyFile(Study study, Results results) {
        this(study, results, Optional.empty(), Optional.empty());
    }

    public String toText() {
        ObjectNode root = JSON.createObjectNode().put("format", FORMAT).put("version", VERSION);
        StudyWriter.write(study, root.putObject("study"));
        StudyWriter.write(results, root);
        sweep.ifPresent(json -> root.putRawValue("sweep", new RawValue(json)));
        profile.ifPresent(chart -> StudyWriter.write(chart, root.putObject("profile")));
        return root.toString();
    }

    /**
     * Reads what {@link #toText} wrote, in this or an earlier release.
     *
     * @param name what to call the text in a message
     */
    public static StudyFile fromText(String text, String name) throws UnusableInput {
        try {
            JsonNode root = JSON.readTree(text);
            if (!FORMAT.equals(root.path("format").asText())) {
                throw new UnusableInput(name + " is not an airway measurement. Restore a backup, or measure again.");
            }
            if (root.path("version").asInt() > VERSION) {
                throw new UnusableInput(name + " comes from a newer Orthoscope. Update Orthoscope to read it.");
            }
            Study study = StudyReader.study(root.required("study"));
            return new StudyFile(
                    study,
                    StudyReader.results(root, study.occluded()),
                    Optional.ofNullable(root.get("sweep")).map(JsonNode::toString),
                    Optional.ofNullable(root.get("profile")).map(StudyReader::profile));
        } catch (JsonProcessingException | IllegalArgumentException e) {
            throw new UnusableInput(name + " is damaged. Restore a backup, or measure again.", e);
        }
    }
}
