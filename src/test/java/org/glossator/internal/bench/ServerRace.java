package org.glossator.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.bench.Speed.Ratio;

/** A server with four languages in a 512 MB heap, under wrk. It gets ever new text, then one text over and over. */
final class ServerRace {
    private static final List<String> LANGUAGES = List.of("bg", "ru", "de", "en");
    private static final int WARM_UP_ROUNDS = 6;
    private static final int ROUNDS = 3;
    private static final int WORDS_A_ROUND = 200_000;
    private static final int REPEATED_WORDS = 30_000;
    private static final int SLIP_EVERY = 100;
    private static final Pattern ADDRESS = Pattern.compile("http://\\S+");
    private static final Pattern RATE = Pattern.compile("Requests/sec:\\s+([0-9.]+)");

    /** Sends the paths of a file in turn. */
    private static final String SCRIPT =
            """
            local requests, at = {}, 0
            function init(arguments)
              for path in io.lines(arguments[1]) do requests[#requests + 1] = wrk.format("GET", path) end
            end
            function request()
              at = at % #requests + 1
              return requests[at]
            end
            """;

    private ServerRace() {}

    static List<Ratio> run(Path scratch) throws IOException, InterruptedException {
        List<Path> texts = texts(scratch);
        Path script = Files.writeString(scratch.resolve("paths.lua"), SCRIPT);
        Path health = Files.write(scratch.resolve("health.txt"), Collections.nCopies(WORDS_A_ROUND, "/health"));
        ProcessBuilder serve = RealData.glossator("serve", "--port", "0").redirectErrorStream(true);
        serve.environment().put("JAVA_OPTS", "-Xmx512m");
        Process server = serve.start();
        try {
            String address = server.inputReader(UTF_8)
                    .lines()
                    .flatMap(line -> ADDRESS.matcher(line).results())
                    .findFirst()
                    .orElseThrow()
                    .group();
            Wrk wrk = new Wrk(address, script, health);
            for (Path text : texts.subList(0, WARM_UP_ROUNDS)) {
                wrk.rate(text, 10);
                wrk.rate(health, 2);
            }
            Ratio fresh = wrk.besideHealth("ever new text", texts.subList(WARM_UP_ROUNDS, texts.size()));
            List<String> start = Files.readAllLines(texts.get(0)).subList(0, REPEATED_WORDS);
            Path repeated = Files.write(scratch.resolve("repeated.txt"), start);
            wrk.rate(repeated, 20);
            return List.of(wrk.besideHealth("a text repeated", Collections.nCopies(ROUNDS, repeated)), fresh);
        } finally {
            server.destroy();
            server.waitFor();
        }
    }

    private static List<Path> texts(Path scratch) throws IOException {
        Random random = new Random(1);
        List<Supplier<String>> sources = new ArrayList<>();
        for (String language : LANGUAGES) {
            sources.add(RealData.text(RealData.index(language), random));
        }
        List<Path> texts = new ArrayList<>();
        while (texts.size() < WARM_UP_ROUNDS + ROUNDS) {
            List<String> paths = new ArrayList<>();
            while (paths.size() < WORDS_A_ROUND) {
                int language = paths.size() % LANGUAGES.size();
                String word = sources.get(language).get();
                String typed = random.nextInt(SLIP_EVERY) == 0 ? RealData.slip(word, random) : word;
                paths.add(
                        "/api/v1/lookup?lang=" + LANGUAGES.get(language) + "&word=" + URLEncoder.encode(typed, UTF_8));
            }
            texts.add(Files.write(scratch.resolve("text" + texts.size() + ".txt"), paths));
        }
        return texts;
    }

    private record Wrk(String address, Path script, Path health) {
        /** In turns, so that both meet the same machine. */
        Ratio besideHealth(String work, List<Path> texts) throws IOException {
            double lookups = 0;
            double checks = 0;
            for (Path text : texts) {
                lookups += rate(text, 5) / texts.size();
                checks += rate(health, 3) / texts.size();
            }
            return new Ratio("requests a second, " + work, lookups, "/health", checks);
        }

        double rate(Path paths, int seconds) throws IOException {
            List<String> command = new ArrayList<>(List.of("wrk", "-t1", "-c64", "-d" + seconds, "--timeout", "10"));
            command.addAll(List.of("-s", script.toString(), address, "--", paths.toString()));
            Process wrk = new ProcessBuilder(command).redirectErrorStream(true).start();
            String report = new String(wrk.getInputStream().readAllBytes(), UTF_8);
            Matcher rate = RATE.matcher(report);
            if (report.contains("Non-2xx") || report.contains("Socket errors") || !rate.find()) {
                throw new IOException("requests failed:\n" + report);
            }
            System.out.println(paths.getFileName() + ": " + rate.group());
            return Double.parseDouble(rate.group(1));
        }
    }
}
