package org.orthoscope.simulator;

import java.util.List;
import java.util.stream.IntStream;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.picture.Picture;

/**
 * The bronchoscope that stands in for hardware. Making one takes a moment, so keep it; threads may share it. Whatever
 * shows its pictures must say that they are simulated.
 */
public final class SimulatedScope {
    public static final String SERIAL = "SIM-0001";
    public static final String MODEL = "Simulated bronchoscope";
    public static final Target TARGET = Target.dots(2);
    public static final SimulatedLens LENS =
            SimulatedLens.of(new FrameSize(640, 480), 140, -0.2).withStop(SimulatedLens.Stop.OCTAGON);

    /** How far the projection centre lies behind the tip. */
    public static final double TIP_OFFSET_MM = 2;

    private static final Card CARD = Card.of(TARGET, 61, 61);
    private static final List<Hold> HOLDS =
            List.of(Hold.tilted(15, 18, 20, 8), Hold.tilted(16, 22, 130, -14), Hold.tilted(14, 16, 250, 27));
    private static final double STILL_SECONDS = 2.5;
    private static final double MOVING_SECONDS = 1.5;

    private final TargetCamera camera;
    private final Airway airway;

    public SimulatedScope() {
        Rays rays = new Rays(LENS);
        camera = new TargetCamera(rays);
        airway = new Airway(rays);
    }

    /** Three hand-held views of {@link #TARGET}, to calibrate from. */
    public List<Picture> targetPictures() {
        return IntStream.range(0, HOLDS.size())
                .mapToObj(i -> photograph(HOLDS.get(i), i))
                .toList();
    }

    /** The target in a hand that moves it from one view to the next and holds it still at each. */
    public Picture targetAt(double seconds) {
        double period = STILL_SECONDS + MOVING_SECONDS;
        int view = (int) (seconds / period);
        double moved = Math.max(0, seconds % period - STILL_SECONDS) / MOVING_SECONDS;
        Hold hold = HOLDS.get(view % HOLDS.size()).towards(HOLDS.get((view + 1) % HOLDS.size()), moved);
        return photograph(hold, Double.doubleToLongBits(seconds));
    }

    /** The target, square on and at a distance from the tip. */
    public Picture targetFromTip(double mm, double seconds) {
        return photograph(Hold.squareOn(mm + TIP_OFFSET_MM), Double.doubleToLongBits(seconds));
    }

    /** The view of the airway at a moment of the scope's endless movement. */
    public Picture airwayAt(double seconds) {
        return airway.frameAt(seconds);
    }

    public Airway airway() {
        return airway;
    }

    private Picture photograph(Hold hold, long seed) {
        return camera.photograph(CARD, hold, Flaws.USUAL.withNoise(2, seed));
    }
}
