package org.glossator.internal.dict;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.glossator.internal.app.Admission;
import org.glossator.internal.app.Application;
import org.glossator.internal.app.Crowd;
import org.glossator.internal.app.Timings;
import org.glossator.internal.app.Workload;
import org.glossator.internal.cli.Run;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Home;
import org.glossator.internal.web.Prerequisites;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DictServerTest {
    private static final String HOST = "127.0.0.1";

    @TempDir
    static Path folder;

    private static Application app;
    private static DictServer server;

    @BeforeAll
    static void start() throws Exception {
        app = Application.forServer(Home.locate(folder.resolve("home")), Catalogue.standard(), line -> {});
        for (String name : List.of("bg.unimorph", "bg.tsv", "bg.words", "de.unimorph", "de.tsv")) {
            Path file =
                    Path.of(DictServerTest.class.getResource("/http/" + name).toURI());
            app.sources().importFile(file, name.substring(0, 2), null, null, false);
        }
        String entries = "Regal\tshelf\n.nu\ta domain\ngod dag\tgood day\n";
        app.sources().importFile(Files.writeString(folder.resolve("sv.tsv"), entries), "sv", null, null, false);
        app.start();
        server = started(8, Duration.ofMinutes(5));
    }

    @AfterAll
    static void stop() {
        server.close();
        app.close();
    }

    @AfterEach
    void letTimePassAsItDoes() {
        app.admission().use(Admission.Timing.REAL);
    }

    private static DictServer started(int connections, Duration idle) {
        DictServer started =
                new DictServer(app, HOST, 0, new DictServer.Bounds(connections, idle), System.err::println);
        started.start();
        return started;
    }

    private static Socket connect(DictServer to) throws IOException {
        Socket socket = new Socket(HOST, to.port());
        socket.setSoTimeout(120_000);
        return socket;
    }

    private static List<String> rest(Socket socket) throws IOException {
        return List.of(new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n"));
    }

    /** Sends all the commands in one write, and returns what came between the banner and the farewell. */
    private static List<String> ask(String... commands) throws IOException {
        try (Socket socket = connect(server)) {
            socket.getOutputStream().write((String.join("\r\n", commands) + "\r\nQUIT\r\n").getBytes(UTF_8));
            List<String> lines = rest(socket);
            assertThat(lines.get(0)).matches("220 .* <mime> <[^ <>]+@[^ <>]+>");
            assertThat(lines).last().isEqualTo("221 bye");
            return lines.subList(1, lines.size() - 1);
        }
    }

    private static List<String> codes(List<String> lines) {
        return lines.stream()
                .filter(line -> line.matches("\\d{3} .*"))
                .map(line -> line.substring(0, 3))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
                    client Bob's reader | 250
                    option mime         | 250
                    OPTION colour       | 503
                    SHOW DB             | 110 250
                    show databases      | 110 250
                    SHOW STRAT          | 111 250
                    SHOW STRATEGIES     | 111 250
                    show info BG        | 112 250
                    SHOW INFO xx        | 550
                    SHOW INFO           | 501
                    SHOW                | 501
                    SHOW SERVER         | 114 250
                    HELP                | 113 250
                    STATUS              | 210
                    AUTH me secret      | 502
                    DANCE               | 500
                    define bg книгите   | 150 151 250
                    DEFINE xx книга     | 550
                    DEFINE bg           | 501
                    DEFINE bg ""        | 501
                    DEFINE sv god dag   | 501
                    DEFINE sv "god dag  | 501
                    DEFINE * qqqxxqq    | 552
                    DEFINE ! щщщъщщ     | 552
                    MATCH bg . книгте   | 152 250
                    MATCH bg exact кни* | 552
                    MATCH bg lev кгите  | 552
                    MATCH bg soundex a  | 551
                    MATCH xx exact a    | 550
                    """)
    void answersWithTheCodesOfTheRfc(String command, String codes) throws IOException {
        assertThat(codes(ask(command))).containsExactly(codes.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "exact, КНИГИ, книги",
        "prefix, книги, книги книгите",
        "suffix, ите, книгите",
        "substring, ижа, книжар",
        "lev, книгте, книгите",
        "lev2, кгите, книгите",
        "glob, книг?т?, книгата книгите",
        "meaning, government, правителство"
    })
    void matches(String strategy, String word, String forms) throws IOException {
        assertThat(ask("MATCH * " + strategy + " " + word))
                .filteredOn(line -> line.startsWith("bg "))
                .map(line -> line.substring(4, line.length() - 1))
                .containsExactlyInAnyOrder(forms.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"книгите, книга, book", "правитеството, правителство, government"})
    void onlyTheWordsOwnLanguageDefinesIt(String word, String lemma, String gloss) throws IOException {
        assertThat(ask("DEFINE * " + word))
                .contains("  " + gloss)
                .filteredOn(line -> line.startsWith("151"))
                .containsOnly("151 \"" + lemma + "\" bg \"Glossator Bulgarian\"");
    }

    @Test
    void starAsksAllAndBangStopsAtTheFirstToAnswer() throws IOException {
        String german = "151 \"Regal\" de \"Glossator German\"";
        String swedish = "151 \"Regal\" sv \"Glossator Swedish\"";
        assertThat(ask("DEFINE * Regal")).containsSubsequence(german, swedish);
        assertThat(ask("DEFINE ! Regal")).contains(german).doesNotContain(swedish);
        assertThat(ask("MATCH * exact regal")).contains("de \"Regal\"", "sv \"Regal\"");
        assertThat(ask("MATCH ! exact regal")).containsExactly("152 1 matches found", "de \"Regal\"", ".", "250 ok");
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {"\"god dag\"", "'god dag'", "god\\ dag", "go\"d d\"'ag'"})
    void readsEveryKindOfQuoting(String phrase) throws IOException {
        assertThat(ask("DEFINE\tsv  " + phrase)).contains("  good day");
    }

    @Test
    void doublesALeadingDot() throws IOException {
        assertThat(ask("DEFINE sv .nu")).anyMatch(line -> line.startsWith("..nu ("));
    }

    @Test
    void putsAMimeHeaderBeforeTextsOnceAsked() throws IOException {
        String type = "Content-Type: text/plain; charset=utf-8";
        assertThat(ask("SHOW INFO bg", "OPTION MIME", "SHOW INFO bg"))
                .containsOnlyOnce(type)
                .containsSequence(type, "Content-Transfer-Encoding: 8bit", "");
        List<String> matches = ask("OPTION MIME", "MATCH bg prefix к");
        assertThat(matches.subList(2, 4))
                .satisfiesExactly(line -> assertThat(line).isEmpty(), line -> assertThat(line)
                        .startsWith("bg "));
    }

    @Test
    void refusesALongLineAndGoesOn() throws IOException {
        String longest = "CLIENT " + "я".repeat(1015);
        assertThat(codes(ask(longest, longest + "я", "x".repeat(50_000), "DEFINE bg " + "я".repeat(257), "STATUS")))
                .containsExactly("250", "500", "500", "501", "210");
    }

    @Test
    void refusesAWordThatIsNotUtf8() throws IOException {
        try (Socket socket = connect(server)) {
            socket.getOutputStream().write("DEFINE de Bücher\nQUIT\n".getBytes(ISO_8859_1));
            assertThat(rest(socket)).contains("501 the query has bytes that are not UTF-8");
        }
    }

    @Test
    void turnsAwayAConnectionTooManyUntilOneEnds() throws IOException {
        try (DictServer small = started(1, Duration.ofMinutes(5));
                Socket first = connect(small);
                Socket second = connect(small)) {
            assertThat(codes(rest(second))).containsExactly("420");
            first.shutdownOutput();
            assertThat(codes(rest(first))).containsExactly("220");
            try (Socket third = connect(small)) {
                third.shutdownOutput();
                assertThat(codes(rest(third))).containsExactly("220");
            }
        }
    }

    @Test
    void closesAnIdleConnection() throws IOException {
        try (DictServer hasty = started(1, Duration.ofMillis(1));
                Socket socket = connect(hasty)) {
            assertThat(codes(rest(socket))).containsExactly("220");
        }
    }

    @Test
    void closesAConnectionThatTricklesOrNeverReads() throws IOException {
        for (String piece : List.of("D", "HELP\r\n".repeat(1000))) {
            try (DictServer hasty = started(1, Duration.ofMillis(200));
                    Socket socket = connect(hasty)) {
                assertThatIOException().isThrownBy(() -> {
                    while (socket.isConnected()) {
                        socket.getOutputStream().write(piece.getBytes(UTF_8));
                    }
                });
            }
        }
    }

    @Test
    void endsACommandAtItsBudgetAndGoesOn() throws IOException {
        app.admission().use(Timings.ENDLESS);
        List<String> lines = ask("DEFINE * RegalRegalRegal", "MATCH bg glob *и*и*", "STATUS");
        assertThat(codes(lines)).containsExactly("420", "420", "210");
        assertThat(lines.get(0)).contains("time budget of 10 s");
    }

    @Test
    void aQuickCommandIsAnsweredWhileSlowOnesHaveTheTurns() throws Exception {
        app.admission().use(Timings.QUICK);
        Crowd crowd = Crowd.working(app.admission(), Workload.SEARCH);
        try (crowd) {
            assertThat(codes(ask("MATCH bg glob *и*и*", "DEFINE bg книгите")))
                    .containsExactly("420", "150", "151", "250");
        }
    }

    @Test
    void serveNamesADictPortThatItCannotHave() {
        Path home = folder.resolve("home");
        assertThat(Run.of(home, "serve", "--dict-port", 70_000).err()).contains("--dict-port must be from 0");
        assertThat(Run.of(home, "serve", "--port", 0, "--dict-port", server.port())
                        .err())
                .contains("choose another with --dict-port");
    }

    @Test
    void theDictClientDefinesAnInflectedWord() throws Exception {
        Path dict = Prerequisites.find("DICT", "dict")
                .orElseThrow(() -> Prerequisites.missing("the DICT client's test", "dict is not installed"));
        // The word goes through a pipe, since the JVM would encode an argument by the machine's locale.
        Process client = new ProcessBuilder("xargs", dict.toString(), "-h", HOST, "-p", String.valueOf(server.port()))
                .redirectErrorStream(true)
                .start();
        try (var word = client.getOutputStream()) {
            word.write("книгите\n".getBytes(UTF_8));
        }
        assertThat(new String(client.getInputStream().readAllBytes(), UTF_8))
                .contains("From Glossator Bulgarian [bg]:", "книга (feminine noun", "book", "книгите: definite plural");
        assertThat(client.waitFor()).isZero();
    }
}
