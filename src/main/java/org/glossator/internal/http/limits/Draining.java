package org.glossator.internal.http.limits;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.eclipse.jetty.server.AbstractConnector;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.StatisticsHandler;

/**
 * Lets a server's requests end. Jetty's own graceful stop would answer 503 on connections that are still open, and cut
 * off an upload that pauses for a second.
 */
public final class Draining {
    private static final long POLL_MS = 10;
    private static final long LAST_CALL_MS = 250;

    private Draining() {}

    public static int inFlight(Server server) {
        return server.getDescendant(StatisticsHandler.class).getRequestsActive();
    }

    /** Takes no new connection, and closes each open one after its answer. False if the time did not suffice. */
    public static boolean finish(Server server, Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        AbstractConnector connector = (AbstractConnector) server.getConnectors()[0];
        connector.setShutdownIdleTimeout(connector.getIdleTimeout());
        var allClosed = connector.shutdown();
        if (!await(() -> inFlight(server) == 0, deadline)) {
            return false;
        }
        // What is left is idle, though a request may be on its way.
        connector.getConnectedEndPoints().forEach(idle -> idle.setIdleTimeout(LAST_CALL_MS));
        return await(allClosed::isDone, deadline);
    }

    private static boolean await(BooleanSupplier condition, long deadline) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline >= 0) {
                return false;
            }
            Thread.sleep(POLL_MS);
        }
        return true;
    }
}
