package org.glossator.internal.http.limits;

import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Throws away the rest of a body once its refusal has been sent, holding no thread meanwhile. Jetty would close the
 * connection at once, and a client that reads only after it has written would see a broken pipe, not the reason.
 */
final class UnreadBodies extends Handler.Wrapper {
    private static final long MOST_DISCARDED = 64_000_000;

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        boolean hasBody = request.getLength() > 0 || request.getHeaders().contains(HttpHeader.TRANSFER_ENCODING);
        // A client that asks before it sends its body is listening for the answer.
        if (!hasBody || request.getHeaders().contains(HttpHeader.EXPECT)) {
            return super.handle(request, response, callback);
        }
        Body body = new Body(request, callback);
        return super.handle(body, response, Callback.from(body::discardRest, callback::failed));
    }

    private static final class Body extends Request.Wrapper {
        private final Callback done;
        private volatile boolean hasEnded;
        private long discarded;

        Body(Request request, Callback done) {
            super(request);
            this.done = done;
        }

        @Override
        public Content.Chunk read() {
            Content.Chunk chunk = super.read();
            if (chunk != null && (chunk.isLast() || Content.Chunk.isFailure(chunk))) {
                hasEnded = true;
            }
            return chunk;
        }

        /** Jetty's own gives up on whatever has not come yet. */
        @Override
        public boolean consumeAvailable() {
            return discardAvailable() && super.consumeAvailable();
        }

        private void discardRest() {
            if (discardAvailable()) {
                done.succeeded();
            } else {
                demand(this::discardRest);
            }
        }

        /** False if more is to be waited for. */
        private synchronized boolean discardAvailable() {
            while (!hasEnded && discarded <= MOST_DISCARDED) {
                Content.Chunk chunk = read();
                if (chunk == null) {
                    return false;
                }
                discarded += chunk.remaining();
                chunk.release();
            }
            return true;
        }
    }
}
