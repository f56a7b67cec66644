package org.orthoscope.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.UUID;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Intake;
import org.orthoscope.casebook.Opening;
import org.orthoscope.casebook.Patient;
import org.orthoscope.casebook.Taking;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.procedure.filing.Filing;
import org.orthoscope.procedure.filing.Spool;

/** A registry and a spool in memory, which keep the contracts of the real ones and are fast enough for a thousand runs. */
final class Ledger implements Intake, Spool {
    final Map<UUID, Patient> patients = new LinkedHashMap<>();
    /** In the order of their arrival. */
    final Map<UUID, Kept> snapshots = new LinkedHashMap<>();

    final TreeMap<Long, Filing> spooled = new TreeMap<>();
    boolean diskIsFull;

    record Kept(UUID procedure, int frame) {}

    @Override
    public Filed open(Opening procedure) {
        patients.merge(
                procedure.uid(),
                procedure.patient(),
                (stored, given) -> stored.id().isPresent() ? stored : given);
        return filed(procedure);
    }

    @Override
    public Filed keepSnapshot(Opening procedure, Optional<UUID> recording, Taking taking, Picture raw) {
        snapshots.putIfAbsent(taking.uid(), new Kept(procedure.uid(), raw.pixels()[0]));
        return filed(procedure);
    }

    @Override
    public Filed keepRecording(Opening procedure, Taking taking, Optional<Duration> length) {
        return filed(procedure);
    }

    @Override
    public Filed merge(UUID from, Opening into) {
        snapshots.replaceAll((uid, kept) -> kept.procedure().equals(from) ? new Kept(into.uid(), kept.frame()) : kept);
        return filed(into);
    }

    @Override
    public void end(UUID procedure, Instant at) {
        assertThat(patients).containsKey(procedure);
    }

    private Filed filed(Opening procedure) {
        patients.putIfAbsent(procedure.uid(), procedure.patient());
        return new Filed(List.copyOf(patients.keySet()).indexOf(procedure.uid()) + 1L, OptionalLong.empty());
    }

    @Override
    public List<Long> numbers() {
        return List.copyOf(spooled.keySet());
    }

    @Override
    public void write(long number, Filing filing) throws UnusableInput {
        if (diskIsFull) {
            throw new UnusableInput("The disk is full.");
        }
        assertThat(spooled.put(number, filing)).isNull();
    }

    @Override
    public Filing read(long number) {
        return spooled.get(number);
    }

    @Override
    public void delete(long number) {
        spooled.remove(number);
    }

    @Override
    public void setAside(long number) {
        throw new AssertionError("Nothing here is unreadable");
    }
}
