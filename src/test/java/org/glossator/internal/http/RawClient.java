package org.glossator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.net.InetSocketAddress;
import java.net.Socket;

/** A client that sends and reads only as much as a test tells it to. */
final class RawClient implements AutoCloseable {
    private final Socket socket = new Socket();
    private final BufferedReader in;

    RawClient(int port) throws IOException {
        socket.setReceiveBufferSize(4096);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(120_000);
        socket.connect(new InetSocketAddress("127.0.0.1", port));
        in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    }

    /** The request line and the headers of a request such as {@code POST /text}. */
    static String head(String request, long length) {
        return request + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + length + "\r\n\r\n";
    }

    void send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }

    /** The status line and the headers of the next answer. */
    String answerHead() throws IOException {
        StringBuilder head = new StringBuilder();
        for (String line = in.readLine(); line != null && !line.isEmpty(); line = in.readLine()) {
            head.append(line).append('\n');
        }
        return head.toString();
    }

    /** Tells the server that no further request will come. */
    void stopSending() throws IOException {
        socket.shutdownOutput();
    }

    /** All that comes until the server closes the connection. */
    String rest() throws IOException {
        StringWriter rest = new StringWriter();
        in.transferTo(rest);
        return rest.toString();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
