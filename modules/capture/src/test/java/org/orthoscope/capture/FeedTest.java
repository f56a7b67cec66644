package org.orthoscope.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orthoscope.capture.FakeCamera.Behaviour;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

class FeedTest {
    private static final FrameSize UHD = new FrameSize(3840, 2160);

    private final FakeCamera camera = new FakeCamera();
    private final Feed feed = new Feed();
    private final AtomicReference<Signal> heard = new AtomicReference<>();
    private final Subscription subscription = feed.listen(heard::set);

    @AfterEach
    void stopListening() {
        subscription.close();
    }

    @Test
    void asksForTheChosenSizeButReportsTheDeliveredOne() {
        feed.play(camera.source(), UHD);

        assertThat(await(Frame.class).picture().size()).isEqualTo(new FrameSize(8, 6));
        assertThat(camera.getResolution()).isEqualTo(new Dimension(3840, 2160));
    }

    @Test
    void followsADeviceThatChangesItsSize() {
        feed.play(camera.source(), UHD);
        await(Frame.class);
        camera.width = 12;
        until(() -> heard.get() instanceof Frame frame && frame.picture().size().equals(new FrameSize(12, 6)));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "WORKS")
    void flagsLossWithinASecondAndRecovers(Behaviour fault) {
        feed.play(camera.source(), UHD);
        await(Frame.class);

        long start = System.nanoTime();
        camera.behaviour = fault;
        await(Signal.Lost.class);
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(Duration.ofSeconds(1));

        camera.behaviour = Behaviour.WORKS;
        assertThat(await(Frame.class).receivedNanos()).isGreaterThan(start);
    }

    @Test
    void slowListenerSkipsToTheNewestFrameAndHoldsUpNobody() {
        feed.play(camera.source(), UHD);
        await(Frame.class);
        var gate = new CompletableFuture<Void>();
        List<Signal> slow = new CopyOnWriteArrayList<>();
        Subscription second = feed.listen(signal -> {
            slow.add(signal);
            gate.join();
        });
        until(() -> !slow.isEmpty());
        int stuckAt = number(slow.get(0));

        until(() -> number(heard.get()) > stuckAt + 10);
        gate.complete(null);
        until(() -> slow.size() > 1);
        second.close();

        assertThat(number(slow.get(1))).isGreaterThan(stuckAt + 10);
    }

    @Test
    void releasesTheDeviceAndForgetsItsFrameWhenNobodyListens() {
        feed.play(camera.source(), UHD);
        await(Frame.class);

        subscription.close();

        until(() -> !camera.isOpen());
        assertThat(feed.signal()).isInstanceOf(Signal.Connecting.class);
    }

    @Test
    void stillPictureStaysAndNoFrameOfTheEarlierSourceFollowsIt() throws InterruptedException {
        feed.play(camera.source(), UHD);
        await(Frame.class);
        var still = new StillSource(Path.of("grid.png"), new Picture(new FrameSize(4, 4)));

        feed.play(still, UHD);
        until(() -> heard.get() instanceof Frame frame && frame.source().equals(still));
        Signal first = heard.get();
        Thread.sleep(1000);

        assertThat(heard.get()).isSameAs(first);
    }

    private static int number(Signal signal) {
        return ((Frame) signal).picture().pixels()[0] & 0xFFFFFF;
    }

    private <T extends Signal> T await(Class<T> type) {
        until(() -> type.isInstance(heard.get()));
        return type.cast(heard.get());
    }

    private static void until(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(Duration.ofSeconds(10));
            LockSupport.parkNanos(1_000_000);
        }
    }
}
