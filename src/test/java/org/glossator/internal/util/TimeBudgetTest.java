package org.glossator.internal.util;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TimeBudgetTest {
    private static final long SECOND = 1_000_000_000;

    /** Close to where a clock of nanoseconds wraps round. */
    private final AtomicLong clock = new AtomicLong(Long.MAX_VALUE - SECOND);

    private final TimeBudget budget = TimeBudget.start(Duration.ofSeconds(2), clock::get);

    @AfterEach
    void end() {
        budget.close();
    }

    @Test
    void endsWorkWhenTheTimeIsUpAndNamesTheLimit() {
        clock.addAndGet(2 * SECOND - 1);
        TimeBudget.check();
        clock.incrementAndGet();
        assertThatThrownBy(TimeBudget::check)
                .isInstanceOf(TimeBudget.Spent.class)
                .hasMessageContaining("2 s");
    }

    @Test
    void bindsOnlyItsOwnThreadAndOnlyUntilClosed() {
        clock.addAndGet(3 * SECOND);
        assertThatCode(() -> CompletableFuture.runAsync(TimeBudget::check).join())
                .doesNotThrowAnyException();
        budget.close();
        assertThatCode(TimeBudget::check).doesNotThrowAnyException();
    }

    @Test
    void loadingOnFirstUseIsNeitherChargedNorBrokenOff() {
        Lazy<String> slow = new Lazy<>(() -> {
            clock.addAndGet(60 * SECOND);
            TimeBudget.check();
            return "loaded";
        });
        assertThat(slow.get()).isEqualTo("loaded");
        TimeBudget.check();
        clock.addAndGet(2 * SECOND);
        assertThatThrownBy(TimeBudget::check).isInstanceOf(TimeBudget.Spent.class);
    }
}
