package org.glossator.internal.app;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.glossator.internal.util.Problem;

/** Other users, who keep a workload busy until they are closed. */
public final class Crowd implements AutoCloseable {
    private final List<Runnable> departures = new ArrayList<>();

    private Crowd() {}

    /** Takes every turn, leaving the places free. */
    public static Crowd working(Admission admission, Workload workload) throws InterruptedException {
        Crowd crowd = new Crowd();
        CountDownLatch begun = new CountDownLatch(workload.turns);
        Semaphore leave = new Semaphore(0);
        Semaphore left = new Semaphore(0);
        for (int i = 0; i < workload.turns; i++) {
            new Thread(() -> {
                        admission.inTurn(workload, () -> {
                            begun.countDown();
                            leave.acquireUninterruptibly();
                        });
                        left.release();
                    })
                    .start();
            crowd.departures.add(() -> {
                leave.release();
                left.acquireUninterruptibly();
            });
        }
        begun.await();
        return crowd;
    }

    /** Takes every place, waiting for any that a request which has been answered is about to give up. */
    public static Crowd waiting(Admission admission, Workload workload) {
        Crowd crowd = new Crowd();
        while (crowd.departures.size() < workload.places) {
            try {
                crowd.departures.add(admission.admit(workload));
            } catch (Problem taken) {
                Thread.onSpinWait();
            }
        }
        return crowd;
    }

    @Override
    public void close() {
        departures.forEach(Runnable::run);
    }
}
