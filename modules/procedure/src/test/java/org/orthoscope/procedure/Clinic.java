package org.orthoscope.procedure;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.FrameReader;
import org.orthoscope.capture.Source;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.procedure.filing.FilingQueue;
import org.orthoscope.procedure.filing.FolderSpool;
import org.orthoscope.procedure.frames.FeedAssessor;
import org.orthoscope.procedure.frames.Origin;
import org.orthoscope.procedure.frames.Records;
import org.orthoscope.procedure.frames.Setup;
import org.orthoscope.procedure.frames.StillFrames;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.ScopeDetails;
import org.orthoscope.registry.store.SqlCasebook;
import org.orthoscope.registry.store.SqlIntake;
import org.orthoscope.registry.store.SqlProcedures;
import org.orthoscope.registry.store.SqlRegistry;

/** A real registry in a folder, with two calibrated scopes and a room on real threads. */
final class Clinic {
    static final FrameSize SIZE = new FrameSize(160, 120);
    static final Source CAMERA = new Camera("camera", "Camera", false, List.of(SIZE));

    final Registry registry;
    final Casebook casebook;
    final StillFrames stills;
    final ProcedureRoom room;
    final Records records;
    final FeedAssessor assessor;
    final Setup first;
    final Setup second;

    private record Camera(String id, String name, boolean simulated, List<FrameSize> sizes) implements Source {
        @Override
        public FrameReader open(FrameSize size) {
            return Optional::empty;
        }
    }

    Clinic(Path home) throws UnusableInput {
        registry = new SqlRegistry(home);
        casebook = new SqlCasebook(home);
        stills = new StillFrames(registry, new SqlProcedures(home));
        room = new ProcedureRoom(
                new FilingQueue(
                        new SqlIntake(home),
                        new FolderSpool(home.resolve("waiting")),
                        Executors.newSingleThreadExecutor(),
                        Executors.newSingleThreadExecutor()),
                () -> ZonedDateTime.now(ZoneOffset.UTC),
                () -> "Ana");
        first = calibrated("S1", 0.3);
        second = calibrated("S2", 0.05);
        records = new Records() {
            @Override
            public Calibration load(CalibrationRecord record) throws UnusableInput {
                return registry.load(record);
            }

            @Override
            public Optional<Origin.Replay> replay(UUID recording) throws UnusableInput {
                return Records.replay(recording, casebook, registry);
            }
        };
        assessor = FeedAssessor.exacting(records);
    }

    /** Red within a round field stop. */
    static Picture picture(double stopRadiusPx) {
        var picture = new Picture(SIZE);
        Arrays.setAll(
                picture.pixels(),
                i -> SIZE.centre().distanceTo(new RawPoint(i % SIZE.width(), i / SIZE.width())) < stopRadiusPx
                        ? 0xC05040
                        : 0);
        return picture;
    }

    private Setup calibrated(String serial, double bend) throws UnusableInput {
        var lens = new Lens(
                SIZE.centre(),
                1,
                Decentring.NONE,
                new RadialCurve(RadialCurve.Form.POLYNOMIAL, 60, new double[] {0, bend}, 60));
        Region field = Region.around(IntStream.range(0, 48)
                .mapToObj(i -> SIZE.centre().plus(45 * Math.cos(i * Math.PI / 24), 45 * Math.sin(i * Math.PI / 24)))
                .toList());
        registry.save(
                registry.add(ScopeDetails.of(serial, "")),
                "",
                new Calibration(SIZE, lens, field, field, Optional.empty(), Verdict.PASS, List.of(), Optional.empty()),
                List.of());
        return Setup.of(registry.require(serial), CaptureMode.STANDARD);
    }
}
