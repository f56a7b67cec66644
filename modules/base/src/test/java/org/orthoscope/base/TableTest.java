package org.orthoscope.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"x,y\n1.234,2", "Points\n\nX;Y\n;\n1,234;2", "x\ty\n1,234\t0,5"})
    void readsADecimalMarkThatTheFileMakesClear(String text) throws Exception {
        assertThat(firstX(text)).isEqualTo(1.234);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x,y\n\"1,234\",2", "x;y\n1.234;0,5"})
    void refusesAMarkThatCouldGroupThousands(String text) {
        assertThatThrownBy(() -> firstX(text)).hasMessageContainingAll("row 2", "ambiguous");
    }

    @Test
    void refusesAColumnThatIsNamedTwice() {
        assertThatThrownBy(() -> firstX("x,y,X\n1,2,3")).hasMessageContaining("two columns");
    }

    private double firstX(String text) throws Exception {
        return Table.read(Files.writeString(folder.resolve("points.csv"), text), "x", "y")
                .get(0)
                .number("x", 1e9);
    }
}
