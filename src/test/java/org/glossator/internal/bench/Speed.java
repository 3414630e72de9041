package org.glossator.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.lucene.util.IOUtils;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the product beside its peers, and prints the ratios. An argument names races, or else JMH benchmarks. */
public final class Speed {
    private static final List<String> RACES = List.of("fuzzy", "growth", "forms", "batch", "server", "start");
    private static final int STARTS = 7;

    /** Both figures are rates, so a ratio above 1 means that ours is faster. */
    record Ratio(String work, double ours, String peer, double theirs) {}

    private Speed() {}

    public static void main(String[] arguments) throws Exception {
        List<Ratio> ratios = new ArrayList<>();
        Path scratch = Files.createTempDirectory("glossator-speed");
        try {
            for (String race : arguments[0].equals("all") ? RACES : List.of(arguments[0].split(","))) {
                ratios.addAll(run(race, scratch));
            }
        } finally {
            IOUtils.rm(scratch);
        }
        for (Ratio ratio : ratios) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,.0f | %s | %,.0f | %.2f |%n",
                    ratio.work(),
                    ratio.ours(),
                    ratio.peer(),
                    ratio.theirs(),
                    ratio.ours() / ratio.theirs());
        }
    }

    private static List<Ratio> run(String race, Path scratch) throws Exception {
        return switch (race) {
            case "fuzzy" -> beside("fuzzy queries a second", "glossator", jmh("FuzzyBenchmark"));
            case "growth" ->
                beside("fuzzy queries a second, ten times the lexicon", "lexemes/1", jmh("GrowthBenchmark"));
            case "forms" -> beside("listed forms a second", "glossator", jmh("ListedFormBenchmark"));
            case "batch" -> BatchRace.run(scratch);
            case "server" -> ServerRace.run(scratch);
            case "start" -> {
                timeSingleLookups();
                yield List.of();
            }
            default -> {
                jmh(race);
                yield List.of();
            }
        };
    }

    private static List<Ratio> beside(String work, String ours, Map<String, Double> microseconds) {
        return microseconds.keySet().stream()
                .filter(peer -> !peer.equals(ours))
                .sorted()
                .map(peer -> new Ratio(work, 1e6 / microseconds.get(ours), peer, 1e6 / microseconds.get(peer)))
                .toList();
    }

    /** The fastest iteration, since a shared machine only ever adds time; by method and by parameter. */
    private static Map<String, Double> jmh(String pattern) throws RunnerException {
        Map<String, Double> scores = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(pattern)
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            StringBuilder name = new StringBuilder(result.getPrimaryResult().getLabel());
            result.getParams().getParamsKeys().forEach(key -> name.append('/')
                    .append(result.getParams().getParam(key)));
            scores.put(
                    name.toString(), result.getPrimaryResult().getStatistics().getMin());
        }
        return scores;
    }

    private static void timeSingleLookups() throws IOException, InterruptedException {
        for (String call :
                List.of("--lang ru книгами", "--lang bg правитеството", "--lang de Zeitungsregalen", "кнгиа")) {
            double[] seconds = new double[STARTS];
            for (int start = 0; start < STARTS; start++) {
                seconds[start] = RealData.seconds(RealData.glossator(("lookup " + call).split(" ")));
            }
            Arrays.sort(seconds);
            System.out.printf(Locale.ROOT, "lookup %s: median %.2f s%n", call, seconds[STARTS / 2]);
        }
    }
}
