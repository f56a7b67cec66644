package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.calibration.print.Certificate;
import org.orthoscope.optics.Calibration;
import org.orthoscope.print.Paper;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Scope;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Needs("calibration")
@Command(name = "certificate", description = "Write a calibration's certificate.")
final class CertificateCommand extends Subcommand {
    @ArgGroup(multiplicity = "1")
    LensOptions lens = new LensOptions();

    @Mixin
    SizeOption size = new SizeOption();

    @Parameters(paramLabel = "OUT.pdf")
    Path file = Path.of("");

    @Override
    public Integer call() throws UnusableInput {
        Calibration calibration = lens.forSize(size.size);
        Certificate certificate;
        if (lens.file == null) {
            Scope scope = lens.scope();
            CalibrationRecord record = lens.record(calibration.frameSize());
            certificate = Certificate.ofScope(
                    calibration, scope.serial(), scope.model(), record.id(), record.savedAt(), scope.simulated());
        } else {
            UserFiles.requireDistinct(lens.file, file);
            certificate = new Certificate(calibration, Map.of("File", String.valueOf(lens.file.getFileName())), false);
        }
        certificate.write(Paper.of(Locale.getDefault()), file);
        out().println("Wrote " + file + ".");
        return Main.DONE;
    }
}
