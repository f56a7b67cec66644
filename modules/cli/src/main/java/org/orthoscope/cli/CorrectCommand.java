package org.orthoscope.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.correction.Interpolation;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "correct", description = "Correct a picture, or each picture in a folder.")
final class CorrectCommand extends Subcommand {
    @ArgGroup(multiplicity = "1")
    LensOptions lens = new LensOptions();

    @Parameters(index = "0", paramLabel = "IN")
    Path in = Path.of("");

    @Parameters(index = "1", paramLabel = "OUT", description = "A picture's extension chooses its format.")
    Path out = Path.of("");

    @Option(names = "--interpolation", paramLabel = "bilinear|nearest", description = "The default is bilinear.")
    Interpolation interpolation = Interpolation.BILINEAR;

    private final Map<FrameSize, LookupTable> tables = new HashMap<>();

    @Override
    public Integer call() throws UnusableInput {
        UserFiles.requireDistinct(in, out);
        if (!Files.isDirectory(in)) {
            correct(in, out);
            return Main.DONE;
        }
        List<Path> pictures = PictureFiles.in(in);
        UserFiles.createFolder(out);
        int corrected = 0;
        for (Path picture : pictures) {
            try {
                correct(picture, out.resolve(picture.getFileName()));
                corrected++;
            } catch (UnusableInput e) {
                err().println(e.getMessage());
            }
        }
        err().println("Corrected " + corrected + " of " + pictures.size() + " pictures.");
        return corrected == pictures.size() ? Main.DONE : Main.REFUSED;
    }

    private void correct(Path from, Path to) throws UnusableInput {
        Picture raw = PictureFiles.read(from);
        LookupTable table = tables.get(raw.size());
        if (table == null) {
            table = LookupTable.of(lens.forFrame(raw.size(), from.toString()));
            tables.put(raw.size(), table);
        }
        Picture corrected = new Picture(table.framing().size());
        table.correct(raw, corrected, interpolation);
        PictureFiles.write(corrected, to);
    }
}
