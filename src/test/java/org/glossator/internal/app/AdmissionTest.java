package org.glossator.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.glossator.internal.util.Problem;
import org.glossator.internal.util.TimeBudget;
import org.junit.jupiter.api.Test;

class AdmissionTest {
    private final Admission admission = new Admission();
    private final AtomicInteger begun = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();

    private void work() {
        begun.incrementAndGet();
        TimeBudget.check();
        finished.incrementAndGet();
    }

    @Test
    void quickWorkIsDoneOnceAndSlowWorkBeginsAgain() {
        admission.use(Timings.QUICK);
        admission.answer(this::work);
        assertThat(begun).hasValue(1);
        admission.use(Timings.SLOW);
        admission.answer(this::work);
        assertThat(begun).hasValue(3);
        assertThat(finished).hasValue(2);
    }

    @Test
    void slowWorkWaitsForItsTurnAndThenGetsIt() throws InterruptedException {
        admission.use(new Admission.Timing(Timings.SLOW.trial(), () -> 0, Duration.ofDays(1)));
        Thread asker = new Thread(() -> admission.answer(this::work));
        Crowd crowd = Crowd.working(admission, Workload.SEARCH);
        try (crowd) {
            asker.start();
            while (asker.isAlive() && asker.getState() != Thread.State.TIMED_WAITING) {
                Thread.sleep(1);
            }
            assertThat(finished).hasValue(0);
        }
        asker.join();
        assertThat(finished).hasValue(1);
    }

    @Test
    void workThatIsBrokenOffGivesUpItsPlaceAndItsTurn() {
        admission.use(Timings.ENDLESS);
        for (int i = 0; i <= Workload.SEARCH.places; i++) {
            assertThatThrownBy(() -> admission.answer(this::work)).isInstanceOf(TimeBudget.Spent.class);
        }
        work();
        assertThat(finished).hasValue(1);
    }

    @Test
    void aChangeIsNeverBrokenOff() {
        admission.use(Timings.ENDLESS);
        admission.inTurn(Workload.CHANGE, this::work);
        assertThat(finished).hasValue(1);
    }

    @Test
    void oneRequestTooManyIsRefusedWithTheLimit() {
        Crowd crowd = Crowd.waiting(admission, Workload.LARGE);
        try (crowd) {
            assertThatThrownBy(() -> admission.admit(Workload.LARGE))
                    .isInstanceOf(Problem.class)
                    .hasMessageContaining("8 at a time");
        }
    }

    @Test
    void allPlacesTogetherLeaveThreadsForLookups() {
        assertThat(Arrays.stream(Workload.values())
                        .mapToInt(workload -> workload.places)
                        .sum())
                .isLessThanOrEqualTo(250 - 32);
    }
}
