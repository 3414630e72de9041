package org.glossator.internal.dict;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.app.Application;
import org.glossator.internal.util.Problem;

/** The DICT server of RFC 2229: a thread for each connection, within bounds. */
public final class DictServer implements AutoCloseable {
    private static final Bounds STANDARD = new Bounds(64, Duration.ofMinutes(5));

    private final ServerSocket listener;
    private final Databases databases;
    private final Bounds bounds;
    private final Consumer<String> log;
    private final Set<Socket> connections = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool(DictServer::daemon);
    private final ScheduledThreadPoolExecutor deadlines = new ScheduledThreadPoolExecutor(1, DictServer::daemon);

    /** {@code idle} is the time that a client has to send a whole command and take its answer. */
    record Bounds(int connections, Duration idle) {}

    /** Takes the port, but answers nobody until {@link #start}. */
    public DictServer(Application app, String host, int port, Consumer<String> log) {
        this(app, host, port, STANDARD, log);
    }

    DictServer(Application app, String host, int port, Bounds bounds, Consumer<String> log) {
        try {
            listener = new ServerSocket(port, bounds.connections(), InetAddress.getByName(host));
        } catch (IOException e) {
            throw Problem.failure(
                    "cannot listen on port " + port + " of " + host + ": " + e.getMessage()
                            + "; choose another with --dict-port or --host",
                    e);
        }
        this.databases = new Databases(app);
        this.bounds = bounds;
        this.log = log;
        deadlines.setRemoveOnCancelPolicy(true);
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "dict");
        thread.setDaemon(true);
        return thread;
    }

    public void start() {
        threads.execute(this::acceptAll);
    }

    public int port() {
        return listener.getLocalPort();
    }

    private void acceptAll() {
        while (!listener.isClosed()) {
            try {
                admit(listener.accept());
            } catch (IOException e) {
                if (!listener.isClosed()) {
                    log.accept("cannot accept a DICT connection: " + e.getMessage());
                    // Without file descriptors, say, the next try would fail at once.
                    LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
                }
            }
        }
    }

    private void admit(Socket socket) {
        if (connections.size() >= bounds.connections()) {
            turnAway(socket);
            return;
        }
        connections.add(socket);
        try {
            threads.execute(() -> serve(socket));
        } catch (RejectedExecutionException closing) {
            IOUtils.closeWhileHandlingException(socket);
        }
    }

    private static void turnAway(Socket socket) {
        try (socket) {
            ReplyWriter out = new ReplyWriter(socket.getOutputStream());
            out.status(420, "too many connections; try again later");
            out.flush();
        } catch (IOException expected) {
            // The client has left already.
        }
    }

    private void serve(Socket socket) {
        try {
            socket.setTcpNoDelay(true);
            Conversation conversation = new Conversation(
                    databases,
                    bounds,
                    new CommandReader(socket.getInputStream()),
                    new ReplyWriter(socket.getOutputStream()),
                    log);
            conversation.greet();
            boolean goesOn = true;
            while (goesOn) {
                // A read timeout would miss a client that trickles a line, or never reads its answers.
                Future<?> deadline =
                        deadlines.schedule(() -> drop(socket), bounds.idle().toMillis(), TimeUnit.MILLISECONDS);
                try {
                    goesOn = conversation.exchange();
                } finally {
                    deadline.cancel(false);
                }
            }
        } catch (IOException | RejectedExecutionException expected) {
            // The client left, its time ran out, or the server is closing.
        } finally {
            drop(socket);
        }
    }

    /** The place is freed first, so that a client which sees the end may connect again at once. */
    private void drop(Socket socket) {
        connections.remove(socket);
        IOUtils.closeWhileHandlingException(socket);
    }

    /** Takes no more connections or commands; those that were read are still answered. */
    public void stopReading() {
        IOUtils.closeWhileHandlingException(listener);
        threads.shutdown();
        connections.forEach(socket -> IOUtils.closeWhileHandlingException(socket::shutdownInput));
    }

    /** Waits, after {@link #stopReading}, for the last answers. False if some are still unsent. */
    public boolean finish(Duration patience) throws InterruptedException {
        return threads.awaitTermination(patience.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        IOUtils.closeWhileHandlingException(listener);
        threads.shutdown();
        deadlines.shutdownNow();
        connections.forEach(this::drop);
    }
}
