package org.glossator.internal.http.limits;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import io.javalin.router.Endpoint;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.server.Request;
import org.glossator.internal.app.Admission;
import org.glossator.internal.util.TimeBudget;

/** Runs every route within its {@link RouteLimits}, so that no request takes the server from the others. */
public final class Guards {
    public static final int MOST_HELD_BYTES = 64_000_000;

    /** The longest word with the longest sentence, at twelve bytes for an escaped character. */
    private static final int MOST_HEADER_BYTES = 16 * 1024;

    /** Smaller answers are not counted: there is at most one to a thread. */
    private static final int LARGE_ANSWER = 64 * 1024;

    private final Admission admission;
    private final HeldBytes memory = new HeldBytes(MOST_HELD_BYTES);

    private Guards(Admission admission) {
        this.admission = admission;
    }

    public static void install(JavalinConfig config, Admission admission) {
        config.router.handlerWrapper(new Guards(admission)::guarded);
        config.jetty.modifyHttpConfiguration(http -> http.setRequestHeaderSize(MOST_HEADER_BYTES));
        config.jetty.modifyServer(SlowClients::install);
        config.jetty.modifyServer(server -> server.insertHandler(new UnreadBodies()));
    }

    private Handler guarded(Endpoint route) {
        if (!route.method.isHttpMethod()) {
            return route.handler;
        }
        RouteLimits demand = RouteLimits.of(route.method, route.path);
        return context -> {
            try {
                if (demand == null) {
                    admission.answer(() -> route.handler.handle(context));
                } else {
                    runCostly(demand, route.handler, context);
                }
            } catch (TimeBudget.Spent spent) {
                // Not 503, which would have clients and proxies send the same request again.
                throw new HttpResponseException(422, spent.getMessage());
            } catch (OutOfMemoryError e) {
                // What the request had built is garbage by now.
                throw new HttpResponseException(
                        422, "the request needs more memory than is free; ask for less at once");
            }
            holdAnswer(context);
        };
    }

    /** The body is read before the turn is taken, so that a slow sender keeps nobody waiting. */
    private void runCostly(RouteLimits demand, Handler handler, Context context) throws Exception {
        if (demand.mostBytes() > 0) {
            Bodies.checkDeclared(context, demand.mostBytes());
        }
        whenSent(context, admission.admit(demand.workload()));
        int size = demand.mostBytes() > 0 ? Bodies.receive(context, demand.mostBytes(), share(context)::add) : 0;
        Admission.Work<Exception> work = () -> handler.handle(context);
        if (!(demand.mayBeQuick(size) && admission.finishesQuickly(work))) {
            admission.inTurn(demand.turn(size), work);
        }
    }

    private void holdAnswer(Context context) throws IOException {
        InputStream answer = context.resultInputStream();
        if (answer != null && answer.available() > LARGE_ANSWER) {
            share(context).add(answer.available());
        }
    }

    private HeldBytes.Share share(Context context) {
        HeldBytes.Share share = context.attribute(HeldBytes.class.getName());
        if (share == null) {
            share = memory.share();
            context.attribute(HeldBytes.class.getName(), share);
            whenSent(context, share::release);
        }
        return share;
    }

    /** Runs when the answer has gone, or the connection has. */
    private static void whenSent(Context context, Runnable action) {
        Request.addCompletionListener(
                ServletContextRequest.getServletContextRequest(context.req()), failure -> action.run());
    }
}
