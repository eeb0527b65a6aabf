package edu.sectioning.solver;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class WorkersTest {
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void closingEndsTheWaitForWorkThatHasNotBegun() {
        Workers workers = new Workers(1, () -> {});

        assertThatThrownBy(() -> workers.each(List.of(1, 2), workers::close, item -> {
                    while (!Thread.currentThread().isInterrupted()) {
                        LockSupport.park();
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }
}
