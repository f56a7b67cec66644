package org.orthoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.registry.Procedure;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Snapshot;

class ProcedureCommandTest {
    private final Procedures procedures = Procedures.getDefault();

    @Test
    void listsMovesAndExports(@TempDir Path folder) throws Exception {
        Procedure wrong = procedures.start(Optional.empty());
        Procedure right = procedures.start(Optional.of("P-\"9"));
        Snapshot near = keep(wrong);
        Snapshot far = keep(wrong);
        Snapshot alone = keep(wrong);
        procedures.save(near, "{\"frame\": " + far.id() + "}", Optional.empty());

        assertThat(Run.of("procedure", "move", alone.id(), "--to", right.id()).status())
                .isZero();
        assertThat(Run.of("procedure", "move", alone.id(), "--to", right.id()).err())
                .contains("already");
        assertThat(Run.of("procedure", "move", alone.id(), "--to", 999_999).err())
                .contains("Procedure 999999 is not in the registry");
        assertThat(Run.of("procedure", "move", 999_999, "--to", right.id()).status())
                .isOne();
        assertThat(Run.of("procedure", "move", far.id(), "--to", right.id()).err())
                .contains("snapshot " + near.id(), "--with-related");
        assertThat(listed(wrong).get("patientId").isNull()).isTrue();
        assertThat(listed(wrong).get("snapshots").asInt()).isEqualTo(2);

        assertThat(Run.of("procedure", "move", far.id(), "--to", right.id(), "--with-related")
                        .status())
                .isZero();
        assertThat(listed(right).get("patientId").asText()).isEqualTo("P-\"9");
        assertThat(listed(right).get("snapshots").asInt()).isEqualTo(3);
        assertThat(listed(right).get("measurements").asInt()).isOne();
        assertThat(Run.of("audit").out()).contains("snapshot moved").doesNotContain("P-\"9");
        assertThat(Run.of("procedure", "export", right.id(), folder).out().lines())
                .hasSize(3)
                .allMatch(line -> line.endsWith(" uncorrected.png."));
        assertThat(Run.of("procedure", "report", wrong.id(), folder.resolve("report.pdf"), "--pictures", near.id())
                        .err())
                .contains("not a snapshot of procedure");
    }

    private static JsonNode listed(Procedure procedure) throws IOException {
        return Run.of("procedure", "list", "--json")
                .json()
                .valueStream()
                .filter(entry -> entry.get("number").asLong() == procedure.id())
                .findFirst()
                .orElseThrow();
    }

    private Snapshot keep(Procedure procedure) throws UnusableInput {
        return procedures.keep(
                procedure, new Picture(new FrameSize(8, 8)), Instant.now(), Optional.empty(), Optional.empty(), false);
    }
}
