package org.glossator.internal.app;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import org.glossator.internal.model.Letters;
import org.glossator.internal.util.Daemons;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Long work that a request starts and later asks after. Jobs run one at a time, so that their memory does not add up. */
public final class Jobs implements AutoCloseable {
    static final int MOST_UNFINISHED = 16;
    private static final int MOST_KEPT = 100;
    private static final int MOST_LINES = 200;

    /** Reports lines of progress, and gives a result that can be written as JSON. */
    @FunctionalInterface
    public interface Task {
        @Nullable
        Object run(Consumer<String> progress);
    }

    /** A job that awaits its turn is running. */
    public enum State {
        RUNNING,
        DONE,
        FAILED;

        @JsonValue
        public String label() {
            return Letters.lower(name());
        }
    }

    /** How far a job is; {@code option} is the one that may mend a failed call. */
    public record Status(
            State state,
            List<String> progress,
            @Nullable String error,
            @Nullable String option,
            @Nullable Object result) {
        public Status(State state, List<String> progress, @Nullable String error, @Nullable Object result) {
            this(state, progress, error, null, result);
        }
    }

    private static final class Job {
        private final Deque<String> lines = new ArrayDeque<>();
        private @Nullable Status outcome;
    }

    private final Map<String, Job> jobs = new LinkedHashMap<>();
    private final ExecutorService worker = Daemons.named("jobs");

    /** Gives the job's id at once. */
    public synchronized String start(Task task) {
        long unfinished =
                jobs.values().stream().filter(job -> job.outcome == null).count();
        if (unfinished >= MOST_UNFINISHED) {
            throw Problem.notReady(MOST_UNFINISHED + " jobs are not finished yet; try again when one is");
        }
        if (jobs.size() == MOST_KEPT) {
            jobs.remove(jobs.keySet().iterator().next());
        }
        String id = UUID.randomUUID().toString();
        Job job = new Job();
        if (unfinished > 0) {
            job.lines.add("waiting for earlier work");
        }
        jobs.put(id, job);
        worker.execute(() -> run(job, task));
        return id;
    }

    public synchronized Status status(String id) {
        Job job = jobs.get(id);
        if (job == null) {
            throw Problem.notFound("there is no such job; the server keeps its last " + MOST_KEPT + " until it stops");
        }
        return job.outcome != null ? job.outcome : new Status(State.RUNNING, List.copyOf(job.lines), null, null);
    }

    private void run(Job job, Task task) {
        Object result = null;
        String option = null;
        String error = "the job broke off; the server's log names the cause";
        try {
            result = task.run(line -> report(job, line));
            error = null;
        } catch (Problem e) {
            error = e.getMessage();
            option = e.option();
        } catch (OutOfMemoryError e) {
            error = "the server ran out of memory";
        } finally {
            finish(job, error, option, result);
        }
    }

    private synchronized void report(Job job, String line) {
        if (job.lines.size() == MOST_LINES) {
            job.lines.removeFirst();
        }
        job.lines.add(line);
    }

    private synchronized void finish(
            Job job, @Nullable String error, @Nullable String option, @Nullable Object result) {
        job.outcome =
                new Status(error == null ? State.DONE : State.FAILED, List.copyOf(job.lines), error, option, result);
    }

    @Override
    public void close() {
        worker.shutdownNow();
    }
}
