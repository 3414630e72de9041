package org.glossator.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A real process, and a real SIGTERM. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoppingTest {
    @TempDir
    private Path home;

    private Process process;
    private BufferedReader printed;
    private URI address;
    private int dictPort;

    static List<String> javaCommand() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return List.of(
                java, "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), Main.class.getName());
    }

    private void serve(String... options) throws IOException {
        Path words = Files.writeString(home.resolve("words.tsv"), "hus\thouse\n");
        assertThat(Run.of(home, "import", words, "--lang", "sv").exit()).isZero();
        List<String> command = new ArrayList<>(javaCommand());
        command.addAll(List.of("serve", "--read-only", "--port", "0", "--dict-port", "0", "--home", home.toString()));
        command.addAll(List.of(options));
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        printed = process.inputReader(UTF_8);
        address = URI.create(printedAfter("Glossator is at "));
        dictPort = Integer.parseInt(printedAfter("DICT is on port "));
    }

    private String printedAfter(String start) {
        return printed.lines()
                .filter(line -> line.startsWith(start))
                .findFirst()
                .orElseThrow()
                .substring(start.length());
    }

    private void terminate() {
        // Process.destroy would close the pipes too.
        process.toHandle().destroy();
        printedAfter("Stopping");
    }

    @AfterEach
    void kill() throws InterruptedException {
        if (process != null) {
            process.destroyForcibly().waitFor();
        }
    }

    private int status(String method, String path) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) address.resolve(path).toURL().openConnection();
        connection.setRequestMethod(method);
        return connection.getResponseCode();
    }

    private static BufferedReader say(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    }

    private boolean takesConnections() throws IOException {
        try (Socket probe = new Socket(address.getHost(), address.getPort())) {
            return probe.isConnected();
        } catch (SocketException refused) {
            return false;
        }
    }

    @Test
    void requestsInFlightAreAnsweredAndIdleClientsHoldNothingUp() throws Exception {
        serve();
        try (Socket http = new Socket(address.getHost(), address.getPort());
                Socket idle = new Socket(address.getHost(), address.getPort());
                Socket dict = new Socket(address.getHost(), dictPort)) {
            BufferedReader answer = say(
                    http,
                    "POST /api/v1/text?lang=sv HTTP/1.1\r\nHost: localhost\r\nContent-Type: text/plain\r\n"
                            + "Content-Length: 3\r\nExpect: 100-continue\r\n\r\n");
            assertThat(answer.readLine()).contains("100 Continue");
            BufferedReader definition = say(dict, "DEFINE sv hus\r\n");
            assertThat(definition.readLine()).startsWith("220");

            terminate();
            while (takesConnections()) {
                Thread.sleep(20);
            }
            say(http, "hus");

            assertThat(String.join("\n", answer.lines().toList())).contains("200 OK", "Connection: close", "house");
            assertThat(String.join("\n", definition.lines().toList())).contains("house", "250 ok");
            assertThat(idle.getInputStream().read()).isEqualTo(-1);
            assertThat(printed.lines()).isEmpty();
            assertThat(process.waitFor()).isEqualTo(143);
        }
    }

    @Test
    void duringTheDelayOnlyReadinessFails() throws Exception {
        serve("--stop-delay", "600", "--path-prefix", "/words");
        assertThat(address).hasPath("/words/");
        assertThat(status("GET", "ready")).isEqualTo(200);
        assertThat(status("DELETE", "api/v1/words")).isEqualTo(403);
        terminate();
        assertThat(List.of(status("GET", "ready"), status("HEAD", "ready"))).containsOnly(503);
        assertThat(List.of(status("GET", "health"), status("GET", "api/v1/lookup?word=hus")))
                .containsOnly(200);
    }
}
