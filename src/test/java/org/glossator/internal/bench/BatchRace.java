package org.glossator.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.glossator.internal.bench.Speed.Ratio;
import org.glossator.internal.index.LexiconView;

/** Whole commands on distinct misspelt words, start-up included. The slower a program, the fewer of them it gets. */
final class BatchRace {
    private static final int WORDS = 100_000;
    private static final int ASPELL_WORDS = 3000;
    private static final int HUNSPELL_WORDS = 100;
    private static final int SHORTEST = 5;
    private static final Map<String, String> HUNSPELL = Map.of("bg", "bg_BG", "ru", "ru_RU", "en", "en_US");

    private BatchRace() {}

    static List<Ratio> run(Path scratch) throws IOException, InterruptedException {
        List<Ratio> ratios = new ArrayList<>();
        for (String language : List.of("bg", "ru", "en")) {
            List<String> words = slips(language);
            ProcessBuilder ours = RealData.glossator("lookup", "--json", "--lang", language);
            ProcessBuilder hunspell = new ProcessBuilder("hunspell", "-a", "-i", "utf-8", "-d", HUNSPELL.get(language));
            ProcessBuilder aspell = new ProcessBuilder("aspell", "-a", "--encoding=utf-8", "-d", language);
            double rate = rate(ours, words, scratch);
            String work = "misspelt words a second, " + language;
            ratios.add(new Ratio(work, rate, "hunspell -a", rate(hunspell, words.subList(0, HUNSPELL_WORDS), scratch)));
            ratios.add(new Ratio(work, rate, "aspell -a", rate(aspell, words.subList(0, ASPELL_WORDS), scratch)));
        }
        return ratios;
    }

    /** Words of running text with one slip, or in a fifth of them two. */
    private static List<String> slips(String language) throws IOException {
        Random random = new Random(1);
        LexiconView index = RealData.index(language);
        return Stream.generate(RealData.text(index, random))
                .filter(word -> word.length() >= SHORTEST && word.chars().allMatch(Character::isLetter))
                .map(word -> RealData.slip(random.nextInt(5) == 0 ? RealData.slip(word, random) : word, random))
                .filter(slip -> !index.forms().contains(index.folding().key(slip)))
                .distinct()
                .limit(WORDS)
                .toList();
    }

    private static double rate(ProcessBuilder program, List<String> words, Path scratch)
            throws IOException, InterruptedException {
        Path input = Files.write(scratch.resolve("words.txt"), words);
        // In an ASCII locale the checkers would not see Cyrillic letters as words.
        program.environment().put("LC_ALL", "C.UTF-8");
        return words.size() / RealData.seconds(program.redirectInput(input.toFile()));
    }
}
