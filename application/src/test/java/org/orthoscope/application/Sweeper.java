package org.orthoscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a {@link User} does to take a sweep and to read it. */
record Sweeper(User user, Grabber grabber) {
    static final String INDEX = "sweep.Stenosis.Stenosis index";
    static final String AREA = "sweep.Narrowing.Area";

    /** Slower than any hand, so that a busy computer keeps up. */
    private static final int FRAMES_A_SECOND = 15;

    /** Presses the pedal on a film's first frame, and again on its last. */
    void sweep(String name) throws IOException, InterruptedException {
        var film = new Film(user.file(name), FRAMES_A_SECOND);
        grabber.setPlugged(false);
        grabber.show(film);
        user.chooseFromMenu("Window", "Live");
        user.clickNamed("source");
        user.click(Grabber.NAME);
        user.sees("source", Grabber.NAME);
        // The last source's picture must be gone, or the sweep would start on that.
        user.sees("live.video", "No video");
        grabber.setPlugged(true);
        user.sees("live.picture", "CORRECTED");
        user.press(KeyEvent.VK_F10);
        user.sees("live.picture", "SWEEP");
        film.awaitShown();
        film.play();
        film.awaitShown();
        user.press(KeyEvent.VK_F10);
        user.sees("sweep.picture", "CORRECTED");
    }

    void giveLength(double mm) {
        user.type("sweep.length", String.valueOf(mm));
        user.click("Set the scale");
    }

    void chooseScale(String item) {
        user.click("Other scale ▾");
        user.click(item);
    }

    /** The value and the two ends of its interval. */
    List<Double> reads(String name) {
        return Pattern.compile("\\d+(\\.\\d+)?")
                .matcher(user.reads(name))
                .results()
                .map(number -> Double.valueOf(number.group()))
                .toList();
    }

    void assertHolds(String name, double truth) {
        assertThat(truth)
                .as(user.reads(name))
                .isBetween(reads(name).get(1), reads(name).get(2));
    }

    /** Returns once the component has had the event. */
    static void mouse(String name, int id, Point at) {
        Component target = User.find(Component.class, name, User.named(name));
        EventQueue.invokeLater(
                () -> target.dispatchEvent(new MouseEvent(target, id, 0, 0, at.x, at.y, 1, false, MouseEvent.BUTTON1)));
        User.onEventThread(target::isShowing);
    }

    /** The middle of all that a component paints in a colour, once it does. */
    Point find(String name, IntPredicate colour) {
        User.find(
                Component.class,
                "a colour in " + name,
                it -> name.equals(it.getName())
                        && !pixels(User.paint(it), colour).isEmpty());
        List<Point> points = pixels(user.looksAt(name), colour);
        return new Point(median(points, point -> point.x), median(points, point -> point.y));
    }

    static List<Point> pixels(BufferedImage image, IntPredicate colour) {
        int width = image.getWidth();
        int[] all = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        return IntStream.range(0, all.length)
                .filter(i -> colour.test(all[i] & 0xFFFFFF))
                .mapToObj(i -> new Point(i % width, i / width))
                .toList();
    }

    private static int median(List<Point> points, ToIntFunction<Point> part) {
        return points.stream()
                .mapToInt(part)
                .sorted()
                .skip(points.size() / 2)
                .findFirst()
                .orElseThrow();
    }
}
