package org.glossator.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;

class JobsTest {
    @Test
    void jobsRunInTurnAndTooManyAreRefused() {
        try (Jobs jobs = new Jobs()) {
            CompletableFuture<String> gate = new CompletableFuture<>();
            CompletableFuture<Boolean> reached = new CompletableFuture<>();
            String first = jobs.start(progress -> {
                progress.accept("begun");
                return gate.join();
            });
            String second = jobs.start(progress -> {
                throw Problem.failure("no good");
            });
            for (int i = 2; i < Jobs.MOST_UNFINISHED; i++) {
                jobs.start(progress -> reached.complete(true));
            }
            assertThat(jobs.status(second).state()).isEqualTo(Jobs.State.RUNNING);
            assertThatThrownBy(() -> jobs.start(progress -> null)).hasMessageContaining("not finished yet");

            gate.complete("result");
            reached.join();
            assertThat(jobs.status(first))
                    .isEqualTo(new Jobs.Status(Jobs.State.DONE, List.of("begun"), null, "result"));
            assertThat(jobs.status(second).error()).isEqualTo("no good");
        }
    }
}
