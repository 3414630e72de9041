package org.glossator.internal.http.limits;

import java.util.concurrent.Semaphore;
import org.glossator.internal.util.Problem;

/** Bounds the memory of bodies and answers, which are held whole for as long as their clients take over them. */
final class HeldBytes {
    private final int most;
    private final Semaphore free;

    HeldBytes(int most) {
        this.most = most;
        free = new Semaphore(most);
    }

    /** What one request holds. */
    final class Share {
        private int held;

        /** A request may always have all there is, if no other holds any. */
        synchronized void add(int bytes) {
            int more = Math.min(bytes, most - held);
            if (!free.tryAcquire(more)) {
                throw Problem.notReady("the server is busy: it holds at most " + most
                        + " bytes of bodies and answers at a time; try again shortly");
            }
            held += more;
        }

        synchronized void release() {
            free.release(held);
            held = 0;
        }
    }

    Share share() {
        return new Share();
    }
}
