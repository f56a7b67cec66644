package org.orthoscope.dicom.ct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Has another program encode a file, so that the reader is not tested against its own idea of DICOM. */
final class Dcmtk {
    private Dcmtk() {}

    static Path encode(SliceFile slice, String encoder, Path folder) throws IOException, InterruptedException {
        Path encoded = folder.resolve("encoded");
        List<String> command = new ArrayList<>(List.of(encoder.split(" ")));
        command.addAll(List.of(slice.write(folder.resolve("plain")).toString(), encoded.toString()));
        Process process;
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException missing) {
            if (System.getenv("CI") != null) {
                throw missing;
            }
            return abort("DCMTK is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes());
        assertThat(process.waitFor()).as(output).isZero();
        return encoded;
    }
}
