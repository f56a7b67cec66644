package org.orthoscope.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.ct.CtFolder;
import org.orthoscope.guidance.airway.AirwayTree;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.guidance.match.Matcher;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.exchange.CalibrationFile;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;

/** Matches real frames whose poses are known to their own CT, and tempts the matcher with wrong pairs made of them. */
final class RealMatch {
    private static final int STARTS = 10;

    private record Filmed(Picture frame, Pose truth) {}

    private RealMatch() {}

    /**
     * Prints the table.
     *
     * @param poses has a line for each frame: its file, then the x, y and z of its position, forward and up
     * @param otherCt of another airway
     */
    static void run(Path lens, Path ct, Path poses, Path otherCt) throws IOException, UnusableInput {
        Calibration calibration = CalibrationFile.read(lens);
        var own = new Matcher(load(ct), calibration);
        Wall otherWall = load(otherCt);
        var other = new Matcher(otherWall, calibration);
        AirwayTree otherTree = AirwayTree.find(otherWall, Progress.NONE);
        List<Pose> otherPlaces = otherTree.stations(4);
        var rough = new Tally();
        var behind = new Tally();
        var mirrored = new Tally();
        var elsewhere = new Tally();
        var random = new Random(1);
        for (Filmed filmed : read(poses)) {
            Picture frame = filmed.frame();
            Pose truth = filmed.truth();
            for (int i = 0; i < STARTS; i++) {
                var roll = new Vector3(0, 0, 2 * Math.PI * i / STARTS);
                rough.add(own.match(frame, PhantomRig.roughly(truth, random), Progress.NONE), truth);
                behind.add(own.match(frame, truth.moved(new Vector3(0, 0, -13), roll), Progress.NONE), truth);
                mirrored.addImpossible(
                        own.match(PhantomRig.mirrored(frame), truth.moved(Vector3.ZERO, roll), Progress.NONE));
                elsewhere.addImpossible(
                        i == 0
                                ? other.search(frame, otherTree, Progress.NONE)
                                : other.match(
                                        frame, otherPlaces.get(random.nextInt(otherPlaces.size())), Progress.NONE));
            }
        }
        Tally.printHeading();
        rough.print("start 4 mm and 12° off");
        behind.print("start 13 mm back, at any roll");
        mirrored.print("mirrored, at any roll");
        elsewhere.print("another airway");
    }

    private static Wall load(Path folder) throws UnusableInput {
        return new Wall(CtFolder.series(folder, Progress.NONE)
                .get(0)
                .load(Progress.NONE)
                .volume());
    }

    private static List<Filmed> read(Path poses) throws IOException, UnusableInput {
        List<Filmed> all = new ArrayList<>();
        for (String line : Files.readAllLines(poses)) {
            if (!line.matches("[^,]+(,-?\\d+(\\.\\d+)?){9}")) {
                throw new UnusableInput("Each line of " + poses + " must be a file and nine numbers, not: " + line);
            }
            String[] fields = line.split(",", -1);
            List<Vector3> vectors = IntStream.of(1, 4, 7)
                    .mapToObj(i -> new Vector3(
                            Double.parseDouble(fields[i]),
                            Double.parseDouble(fields[i + 1]),
                            Double.parseDouble(fields[i + 2])))
                    .toList();
            all.add(new Filmed(
                    PictureFiles.read(poses.resolveSibling(fields[0])),
                    new Pose(vectors.get(0), vectors.get(1), vectors.get(2))));
        }
        return all;
    }
}
