package org.orthoscope.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.store.SqlRegistry;

class InventoryTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,;", "UTF-16,'\t'", "windows-1252,;"})
    void readsWhatASpreadsheetSaves(String charset, String separator) throws Exception {
        String text =
                "Our scopes\n\nSERIAL No.;Model;Outer diameter (mm);Acquired;Price\n;;\n007;Süd;5,5;31.03.2024;9\n";
        Path file = Files.writeString(folder.resolve("in.csv"), text.replace(";", separator), Charset.forName(charset));
        var registry = new SqlRegistry(folder);

        assertThat(Inventory.importFrom(file, false, registry, Progress.NONE))
                .isEqualTo(new Inventory.Report(1, 0, 0, List.of("Price"), charset.equals("windows-1252")));
        assertThat(Stream.of(ScopeField.values()).map(field -> field.of(details(registry))))
                .contains("007", "Süd", "5.5", "2024-03-31");
    }

    @Test
    void namesEachFaultyRowAndImportsNothing() throws Exception {
        Path file = Files.writeString(
                folder.resolve("in.csv"), "serial,model,acquired\nA,,\nB,,01/02/2024\n a ,,\n1.2E+11,,\nTotal,,\n");
        var registry = new SqlRegistry(folder);

        assertThatThrownBy(() -> Inventory.importFrom(file, false, registry, Progress.NONE))
                .hasMessageContainingAll(
                        "row 3: The date 01/02/2024 is ambiguous",
                        "also in row 2",
                        "row 5: The spreadsheet has rounded",
                        "row 6: \"Total\" looks like a total");
        assertThat(registry.scopes()).isEmpty();
    }

    @Test
    void exportsNoFormulaAndReadsItsOwnFileBackUnchanged() throws Exception {
        var registry = new SqlRegistry(folder);
        registry.add(ScopeField.apply(ScopeDetails.of("=1+1", "'-x"), Map.of(ScopeField.NOTES, "@a;\n\"b\"")));
        Path file = folder.resolve("out.csv");
        Inventory.export(registry.scopes(), Instant.EPOCH, file);

        assertThat(Files.readString(file)).contains("\"'=1+1\"", "\"'@a");
        assertThat(Inventory.importFrom(file, false, registry, Progress.NONE).unchanged())
                .isEqualTo(1);
    }

    @Test
    void marksAndUnmarksARigidTelescopeAndKeepsTheMarkThroughOtherEdits() throws Exception {
        var registry = new SqlRegistry(folder);
        Path file = Files.writeString(folder.resolve("in.csv"), "serial,model,rigid telescope\n007,Rod lens,Yes\n");
        Inventory.importFrom(file, false, registry, Progress.NONE);
        registry.edit(registry.require("007"), details(registry).withStatus(Scope.Status.IN_REPAIR));
        Inventory.export(registry.scopes(), Instant.EPOCH, file);

        assertThat(details(registry).rigidTelescope()).isTrue();
        assertThat(Files.readAllLines(file).get(0)).containsPattern("Notes.*Calibration.*Due.*Rigid telescope");
        assertThat(Inventory.importFrom(file, false, registry, Progress.NONE).unchanged())
                .isEqualTo(1);

        Inventory.importFrom(
                Files.writeString(file, "serial,model,rigid telescope\n007,Rod lens,no\n"),
                true,
                registry,
                Progress.NONE);

        assertThat(details(registry).rigidTelescope()).isFalse();
        assertThatThrownBy(() -> ScopeField.apply(details(registry), Map.of(ScopeField.RIGID_TELESCOPE, "30°")))
                .hasMessageContaining("\"yes\" or \"no\"");
    }

    private static ScopeDetails details(Registry registry) {
        try {
            return registry.require("007").details();
        } catch (UnusableInput e) {
            throw new AssertionError(e);
        }
    }
}
