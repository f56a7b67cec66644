package org.orthoscope.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserFilesTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void readsTextAsProgramsSaveIt(String charset) throws Exception {
        assertThat(UserFiles.readText(Files.write(folder.resolve("a"), "Salle d’écho".getBytes(charset)), 1))
                .isEqualTo("Salle d’écho");
    }

    @Test
    void refusesTextPastItsLimit() throws IOException {
        Path file = Files.write(folder.resolve("a"), new byte[(1 << 20) + 1]);

        assertThatThrownBy(() -> UserFiles.readText(file, 1)).hasMessageContaining("limit of 1 MB");
    }

    @Test
    void replacesAFileAndLeavesNoDraft() throws Exception {
        Path file = Files.writeString(folder.resolve("a"), "old");
        UserFiles.write(file, "new".getBytes(StandardCharsets.UTF_8));

        assertThat(file).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void namesAMissingFolder() {
        assertThatThrownBy(() -> UserFiles.write(folder.resolve("none/a"), new byte[1]))
                .hasMessageContaining("does not exist");
    }

    @Test
    void knowsAnInputUnderAnotherName() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "input");

        assertThatThrownBy(() -> UserFiles.requireDistinct(file, folder.resolve("./a")))
                .hasMessageContaining("would replace the input");
    }

    @ParameterizedTest
    @CsvSource({
        "Linux, '', /u/.local/share/orthoscope",
        "Mac OS X, '', /u/Library/Application Support/Orthoscope",
        "Linux, /data, /data"
    })
    void keepsStateWhereTheSystemDoesUnlessTold(String system, String setting, Path expected) {
        assertThat(Home.folder(Map.of("ORTHOSCOPE_HOME", setting), system, Path.of("/u"))
                        .toAbsolutePath())
                .isEqualTo(expected.toAbsolutePath());
    }
}
