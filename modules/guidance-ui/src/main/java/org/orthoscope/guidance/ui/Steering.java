package org.orthoscope.guidance.ui;

import java.awt.Point;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import javax.swing.JComponent;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;

/** Moves the virtual scope by mouse and keys, never through the wall. It does nothing while the real one is tracked. */
final class Steering extends MouseAdapter {
    private static final double STEP_MM = 1;
    private static final double CLEARANCE_MM = 0.7;
    private static final double TURN = Math.toRadians(4);

    /** The turn for a drag across the whole view. */
    private static final double DRAG = Math.toRadians(110);

    private final Navigator navigator;
    private Point grip = new Point();

    private Steering(Navigator navigator) {
        this.navigator = navigator;
    }

    static void attach(JComponent view, Navigator navigator) {
        var steering = new Steering(navigator);
        view.setFocusable(true);
        view.addMouseListener(steering);
        view.addMouseMotionListener(steering);
        view.addMouseWheelListener(steering);
        view.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                if (event.getModifiersEx() == 0) {
                    steering.press(event.getKeyCode());
                }
            }
        });
    }

    @Override
    public void mousePressed(MouseEvent event) {
        grip = event.getPoint();
        event.getComponent().requestFocusInWindow();
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        double perPixel = DRAG / event.getComponent().getHeight();
        turn(perPixel * (event.getY() - grip.y), perPixel * (grip.x - event.getX()), 0);
        grip = event.getPoint();
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        shift(0, -event.getPreciseWheelRotation());
    }

    private void press(int key) {
        switch (key) {
            case KeyEvent.VK_UP -> turn(TURN, 0, 0);
            case KeyEvent.VK_DOWN -> turn(-TURN, 0, 0);
            case KeyEvent.VK_LEFT -> turn(0, -TURN, 0);
            case KeyEvent.VK_RIGHT -> turn(0, TURN, 0);
            case KeyEvent.VK_Q -> turn(0, 0, -TURN);
            case KeyEvent.VK_E -> turn(0, 0, TURN);
            case KeyEvent.VK_W -> shift(0, 1);
            case KeyEvent.VK_S -> shift(0, -1);
            case KeyEvent.VK_A -> shift(-1, 0);
            case KeyEvent.VK_D -> shift(1, 0);
            default -> {}
        }
    }

    private void turn(double up, double right, double clockwise) {
        move(Vector3.ZERO, new Vector3(up, right, clockwise));
    }

    private void shift(double right, double forward) {
        move(new Vector3(right, 0, forward).times(STEP_MM), Vector3.ZERO);
    }

    private void move(Vector3 shiftMm, Vector3 rotation) {
        navigator.situation().filter(any -> !navigator.isTracking()).ifPresent(situation -> {
            Wall wall = situation.anatomy().wall();
            Pose from = situation.tip();
            Pose to = from.moved(shiftMm, rotation);
            double roomMm =
                    wall.rangeMm(from.positionMm(), from.toPatient(shiftMm).unit());
            if (wall.isOpen(to.positionMm()) && roomMm > shiftMm.length() + CLEARANCE_MM) {
                navigator.steer(to);
            }
        });
    }
}
