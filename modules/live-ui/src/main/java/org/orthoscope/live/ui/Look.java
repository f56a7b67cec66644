package org.orthoscope.live.ui;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.orthoscope.optics.FrameSize;

/** How the user wants the video shown. The event thread sets it, and the thread that draws reads it. */
final class Look {
    private final Runnable onChange;
    private final AtomicReferenceArray<FrameSize> rooms;
    private volatile Mode mode = Mode.CORRECTED;
    private volatile boolean grid;
    private volatile boolean whole;
    private volatile Zoom zoom = Zoom.NONE;
    private volatile double wipe = 0.5;

    Look(FrameSize room, Runnable onChange) {
        this.onChange = onChange;
        rooms = new AtomicReferenceArray<>(new FrameSize[] {room, room});
    }

    /** The user's last choice, which holds again once a calibration applies. */
    Mode mode() {
        return mode;
    }

    void setMode(Mode next) {
        mode = next;
        onChange.run();
    }

    boolean grid() {
        return grid;
    }

    void toggleGrid() {
        grid = !grid();
        onChange.run();
    }

    /** Whether the corrected picture shows the field's whole rim, at the cost of a smaller middle. */
    boolean whole() {
        return whole;
    }

    void toggleWhole() {
        whole = !whole();
        setZoom(Zoom.NONE);
    }

    Zoom zoom() {
        return zoom;
    }

    void setZoom(Zoom next) {
        zoom = next;
        onChange.run();
    }

    /** The share of the width that is raw in {@link Mode#WIPE}. Some of each side always shows, as the banners say. */
    double wipe() {
        return wipe;
    }

    void setWipe(double share) {
        wipe = Math.max(0.05, Math.min(0.95, share));
        onChange.run();
    }

    /** The size in device pixels of the first or the second canvas. */
    FrameSize room(int canvas) {
        return rooms.get(canvas);
    }

    void setRoom(int canvas, FrameSize room) {
        rooms.set(canvas, room);
        onChange.run();
    }
}
