package org.glossator.internal.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.lookup.WordBreaks;
import org.glossator.internal.util.Problem;

/** What the first reader of a server waits for. Every round starts a new one. */
record NewServerRaces(List<Build> builds, Path scratch, Results results) {
    private static final Map<String, String> BOOK = Map.of("bg", "книга", "ru", "книга", "de", "Buch", "en", "book");
    private static final int LONGEST_SENTENCE = 1000;

    /** Each word of a text in its sentence, one after another, from the moment that the server is ready. */
    void popUps() throws IOException, InterruptedException {
        for (String language : Settings.languages(List.of("de"))) {
            int count = Settings.words(300);
            Input text = Input.sentences(language, 2 * count);
            List<String> paths = text.lines().stream()
                    .flatMap(sentence -> places(language, sentence))
                    .limit(2L * count)
                    .toList();
            for (int round = 0; round < Settings.rounds(3); round++) {
                for (Build build : builds) {
                    popUps("first pop-ups: " + text.about(), build, paths);
                }
            }
        }
    }

    private static Stream<String> places(String language, String whole) {
        String sentence = whole.substring(0, Math.min(whole.length(), LONGEST_SENTENCE));
        String path = "/api/v1/at?lang=" + language + "&text=" + URLEncoder.encode(sentence, StandardCharsets.UTF_8);
        return WordBreaks.words(sentence).stream().map(word -> path + "&offset=" + word.start());
    }

    private void popUps(String work, Build build, List<String> paths) throws IOException, InterruptedException {
        try (Server server = new Server(build, "")) {
            server.await("/ready");
            results.add(work, "until `/ready`, s", build.name(), server.timing().clock());
            List<Double> waits = new ArrayList<>();
            for (String path : paths) {
                waits.add(server.millisecondsFor(path));
            }
            int half = waits.size() / 2;
            results.add(work, "slowest, ms", build.name(), Collections.max(waits));
            results.add(
                    work,
                    "95th percentile of the first half, ms",
                    build.name(),
                    Results.percentile(waits.subList(0, half), 95));
            results.add(
                    work,
                    "of the second half, ms",
                    build.name(),
                    Results.percentile(waits.subList(half, waits.size()), 95));
            results.add(
                    work,
                    "processor since the start, s",
                    build.name(),
                    server.timing().processor());
        }
    }

    /** From {@code serve} on an empty home to a word's meaning, in a language that it would not index first. */
    void firstAnswer() throws IOException, InterruptedException {
        for (String language : Settings.languages(List.of("de"))) {
            for (int round = 0; round < Settings.rounds(1); round++) {
                for (Build build : builds) {
                    Path home = Files.createTempDirectory(scratch, "home");
                    try (Server server = new Server(build.in(home), "")) {
                        if (build.equals(builds.get(0))) {
                            coreEntry(language, build, server);
                        }
                        String answer = server.await(Server.lookup(language, BOOK.get(language)));
                        results.add("first answer of an empty home: " + language, build.name(), server.timing());
                        if (new ObjectMapper()
                                .readTree(answer)
                                .at("/analyses/0/glosses")
                                .isEmpty()) {
                            throw Problem.failure("the first answer has no meaning: " + answer);
                        }
                    }
                    IOUtils.rm(home);
                }
            }
        }
    }

    /** What the page shows while the language is being indexed. The release has no such thing. */
    private void coreEntry(String language, Build build, Server server) throws IOException, InterruptedException {
        String answer = server.await(Server.lookup(language, BOOK.get(language)).replace("/lookup", "/core"));
        results.add("first core entry of an empty home: " + language, build.name(), server.timing());
        if (new ObjectMapper().readTree(answer).at("/entries/0").isEmpty()) {
            throw Problem.failure("the core has no entry: " + answer);
        }
    }
}
