package org.orthoscope.registry.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.tools.Server;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Scope;

class H2ServerRegistryTest extends RegistryContract {
    @TempDir
    private Path data;

    private Server server;

    @Override
    Map<String, String> newDatabase() throws SQLException {
        var source = new JdbcDataSource();
        source.setURL("jdbc:h2:file:" + data.resolve("fleet"));
        source.getConnection("clinic", "secret").close();
        server = Server.createTcpServer("-tcpPort", "0", "-baseDir", data.toString())
                .start();
        return Map.of(
                "ORTHOSCOPE_REGISTRY",
                "h2://clinic@127.0.0.1:" + server.getPort() + "/fleet",
                "ORTHOSCOPE_REGISTRY_PASSWORD",
                "secret");
    }

    @AfterEach
    void stop() {
        server.stop();
    }

    @Test
    void servesTheLastKnownCalibrationAfterARestartWithoutTheServer() throws UnusableInput {
        CalibrationRecord record = save(add("A"), "Near");
        List<Scope> fleet = registry.scopes();
        new LastKnownFiles(store).remember(fleet);
        new LastKnownFiles(store).load(record);
        server.stop();

        var restarted = new LastKnownFiles(Samples.station(home, environment, Samples.NOON));
        assertThatThrownBy(registry::scopes).hasMessageContaining("cannot be reached");
        assertThat(restarted.scopes()).isEqualTo(fleet);
        assertThat(restarted.load(record)).isEqualTo(Samples.calibration(0.1));
    }

    @Test
    void keepsNoAddressThatHoldsOrLacksThePassword() throws UnusableInput {
        var station = new LocalStation(Samples.station(home, Map.of(), Samples.NOON));
        String address = environment.get("ORTHOSCOPE_REGISTRY");

        assertThatThrownBy(() -> station.connect(address.replace("@", ":secret@"), Optional.empty()))
                .hasMessageContaining("must not hold a password")
                .hasMessageNotContaining("secret");
        assertThatThrownBy(() -> station.connect(address, Optional.empty())).hasMessageContaining("refused the user");
        assertThat(station.address()).isEmpty();
    }
}
