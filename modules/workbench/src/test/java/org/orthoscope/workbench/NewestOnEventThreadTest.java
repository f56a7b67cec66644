package org.orthoscope.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NewestOnEventThreadTest {
    @Test
    void busyEventThreadGetsOnlyTheNewestValue() throws Exception {
        List<Integer> received = new ArrayList<>();
        var handOver = new NewestOnEventThread<Integer>(received::add);

        EventQueue.invokeAndWait(() -> List.of(1, 2, 3).forEach(handOver));
        EventQueue.invokeAndWait(() -> {});

        assertThat(received).containsExactly(3);
    }
}
