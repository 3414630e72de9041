package org.glossator.internal.fuzz;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.glossator.internal.util.Problem;

/** Runs a parser on one input, and says whether it behaved. */
final class Referee {
    /** Of the parser's own thread, so a busy machine changes nothing. No input is much over 100 kB. */
    private static final Duration MOST_CPU = Duration.ofSeconds(5);

    /** In all, garbage included. */
    private static final long MOST_ALLOCATED = 1L << 30;

    /** For a parser that waits for ever, and so uses no processor. */
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

    private static final int LONGEST_MESSAGE = 2000;

    /** What a message has when it only passes on an exception that nobody foresaw. */
    private static final Pattern UNFORESEEN = Pattern.compile(
            "\\bjava\\.[a-z]+\\.|org\\.glossator|Exception\\b|(?<!value): (null)?$|out of bounds|Cannot invoke|For input string");

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    enum Outcome {
        RESULT,
        REFUSAL,
        CRASH,
        UNCLEAR_MESSAGE,
        RUNAWAY_ALLOCATION,
        HANG
    }

    /** The place is the innermost line of our own code; it and the detail are empty if nothing went wrong. */
    record Verdict(Outcome outcome, String place, String detail) {
        boolean isFault() {
            return outcome != Outcome.RESULT && outcome != Outcome.REFUSAL;
        }
    }

    private Referee() {}

    static Verdict judge(Target.Parser parser, Sample input, Path folder) throws InterruptedException {
        FutureTask<Verdict> task = new FutureTask<>(() -> {
            Verdict verdict = new Verdict(Outcome.RESULT, "", "");
            try {
                parser.read(input, folder);
            } catch (Problem problem) {
                verdict = verdictOn(problem);
            }
            long allocated = THREADS.getCurrentThreadAllocatedBytes();
            return allocated > MOST_ALLOCATED
                    ? new Verdict(Outcome.RUNAWAY_ALLOCATION, "", allocated + " bytes")
                    : verdict;
        });
        Thread thread = new Thread(task, "fuzzed");
        thread.setDaemon(true);
        thread.start();
        Verdict verdict = await(task, thread);
        if (!task.isDone()) {
            stop(thread);
        }
        return verdict;
    }

    /** A parser that hangs looks for no interrupt. */
    @SuppressWarnings({"deprecation", "removal"})
    private static void stop(Thread thread) throws InterruptedException {
        if (Runtime.version().feature() < 20) {
            thread.stop();
            thread.join();
        }
    }

    @SuppressWarnings("deprecation") // Java 17 has only getId.
    private static Verdict await(FutureTask<Verdict> task, Thread thread) throws InterruptedException {
        long start = System.nanoTime();
        while (true) {
            try {
                return task.get(50, TimeUnit.MILLISECONDS);
            } catch (ExecutionException e) {
                Throwable crash = Objects.requireNonNullElse(e.getCause(), e);
                return new Verdict(Outcome.CRASH, place(crash.getStackTrace()), crash.toString());
            } catch (TimeoutException stillRunning) {
                if (THREADS.getThreadAllocatedBytes(thread.getId()) > MOST_ALLOCATED) {
                    return new Verdict(Outcome.RUNAWAY_ALLOCATION, place(thread.getStackTrace()), "");
                }
                if (THREADS.getThreadCpuTime(thread.getId()) > MOST_CPU.toNanos()
                        || System.nanoTime() - start > LONGEST_WAIT.toNanos()) {
                    return new Verdict(Outcome.HANG, place(thread.getStackTrace()), "");
                }
            }
        }
    }

    private static Verdict verdictOn(Problem problem) {
        String message = problem.getMessage();
        boolean clear = message.length() <= LONGEST_MESSAGE
                && message.lines().count() == 1
                && !UNFORESEEN.matcher(message).find();
        return new Verdict(clear ? Outcome.REFUSAL : Outcome.UNCLEAR_MESSAGE, place(problem.getStackTrace()), message);
    }

    private static String place(StackTraceElement[] stack) {
        return Arrays.stream(stack)
                .filter(frame -> frame.getClassName().matches("org\\.glossator\\.internal\\.(?!model\\.).*"))
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .findFirst()
                .orElse("");
    }
}
