package org.glossator.internal.http.limits;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.io.AbstractEndPoint;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.component.AbstractLifeCycle;

/**
 * Drops clients that keep the server waiting. Jetty's idle timeout begins again at every byte, and its minimum data
 * rates leave out the headers; so all connections are looked at once a second, which costs a request nothing.
 */
public final class SlowClients extends AbstractLifeCycle {
    /** In seconds, and the same as Jetty's idle timeout, which is left to drop those who are wholly silent. */
    public static final int PATIENCE = 30;

    /** So many bytes, either way, earn back a second. */
    public static final int BYTES_A_SECOND = 4000;

    private static final int MOST_CONNECTIONS = 2000;

    /** What a second of waiting counts for when threads or connections have run out. */
    public static final int CROWDED_SECOND = 10;

    private final Server server;
    private final NetworkConnectionLimit limit;
    private Map<EndPoint, Account> accounts = new HashMap<>();

    /** {@code waited} is in seconds, less those that were earned back. */
    private record Account(long messages, long bytes, double waited) {}

    private SlowClients(Server server) {
        this.server = server;
        limit = new NetworkConnectionLimit(MOST_CONNECTIONS, server);
    }

    static void install(Server server) {
        SlowClients watch = new SlowClients(server);
        server.addBean(watch.limit);
        server.addBean(watch);
    }

    @Override
    protected void doStart() {
        server.getScheduler().schedule(this::tick, 1, TimeUnit.SECONDS);
    }

    private void tick() {
        if (isRunning()) {
            doStart();
            boolean isCrowded =
                    server.getThreadPool().isLowOnThreads() || limit.getNetworkConnectionCount() >= MOST_CONNECTIONS;
            pass(isCrowded ? CROWDED_SECOND : 1);
        }
    }

    /** Charges some seconds to each connection on which it is the client's move. */
    public synchronized void pass(int seconds) {
        Map<EndPoint, Account> open = new HashMap<>();
        for (Connector connector : server.getConnectors()) {
            for (EndPoint end : connector.getConnectedEndPoints()) {
                Account account = charged(end, awaitsClient(end) ? seconds : 0);
                if (account.waited() > PATIENCE) {
                    end.close();
                } else {
                    open.put(end, account);
                }
            }
        }
        accounts = open;
    }

    private Account charged(EndPoint end, int seconds) {
        Connection connection = end.getConnection();
        long messages = connection.getMessagesIn() + connection.getMessagesOut();
        long bytes = connection.getBytesIn() + connection.getBytesOut();
        Account last = accounts.get(end);
        if (last == null || last.messages() != messages) {
            return new Account(messages, bytes, 0);
        }
        double earned = (double) (bytes - last.bytes()) / BYTES_A_SECOND;
        return new Account(messages, bytes, Math.max(0, last.waited() + seconds - earned));
    }

    private static boolean awaitsClient(EndPoint end) {
        return end.isFillInterested()
                || (end instanceof AbstractEndPoint socket
                        && socket.getWriteFlusher().isPending());
    }
}
