package org.glossator.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.glossator.internal.formats.tables.UniMorphReader;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Standing;
import org.glossator.internal.paradigm.TableGuesser;

/** Compares rankings of paradigms on a held-out fifth of a lexicon. Arguments: a language, then a UniMorph file. */
public final class ParadigmBenchmark {
    private static final int MOST_LEXEMES = Integer.getInteger("lexemes", 30_000);
    private static final int MOST_LEARNT = Integer.getInteger("learnt", Integer.MAX_VALUE);
    private static final int MOST_TESTED = 3000;
    private static final String SAMPLE = System.getProperty("sample", "");
    private static final long SCATTER = 0x9E3779B97F4A7C15L;
    private static final double FREQUENT = Fields.CORPUS_SIZE / 1e6;
    private static final Set<Pos> TESTED = Set.of(Pos.NOUN, Pos.VERB, Pos.ADJ);

    private record Word(Entry entry, String band) {}

    private ParadigmBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        List<Word> words = new ArrayList<>();
        if (arguments.length > 1) {
            new UniMorphReader(Path.of(arguments[1])).readInto(entry -> words.add(new Word(entry, "unknown")));
        } else {
            readHome(arguments[0], words);
        }
        List<Entry> known = words.stream()
                .map(Word::entry)
                .filter(entry -> hash(entry.lemma()) % 5 != 0)
                .sorted(Comparator.comparingLong(entry -> hash(entry.lemma() + SAMPLE) * SCATTER))
                .limit(MOST_LEARNT)
                .toList();
        List<Word> tested = words.stream()
                .filter(word -> hash(word.entry().lemma()) % 5 == 0)
                .sorted(Comparator.comparingLong(
                        word -> hash("test" + word.entry().lemma())))
                .limit(MOST_TESTED)
                .toList();
        TestIndex builder = new TestIndex(arguments[0]);
        known.forEach(builder::with);
        System.out.println(known.size() + " lexemes learnt");
        rankings(known, new TableGuesser(builder.build())).forEach((name, ranking) -> report(name, ranking, tested));
    }

    private static Map<String, Function<Entry, List<Paradigm>>> rankings(List<Entry> known, TableGuesser guesser) {
        SuffixRankings paper = new SuffixRankings(known);
        Map<String, Function<Entry, List<Paradigm>>> rankings = new LinkedHashMap<>();
        rankings.put("commonest", paper::commonest);
        rankings.put("longest", paper::longestSuffix);
        rankings.put("TnT", paper::smoothed);
        rankings.put("Novak", paper::weighted);
        rankings.put("guess", entry -> guesser.guess(entry.lemma(), entry.pos(), marks(entry), 10).stream()
                .map(TableGuesser.Table::paradigm)
                .toList());
        return rankings;
    }

    /** Without a file, a sample of the language as the home has it, which also knows how frequent each word is. */
    private static void readHome(String language, List<Word> words) throws IOException {
        RealData.index(language)
                .lexemes()
                .filter(lexeme -> lexeme.standing() == Standing.INFLECTED)
                .filter(lexeme -> lexeme.paradigm().pos() != null
                        && TESTED.contains(lexeme.paradigm().pos()))
                .map(lexeme -> Map.entry(hash(lexeme.lemma() + "sample") * SCATTER, lexeme))
                .sorted(Map.Entry.comparingByKey())
                .limit(MOST_LEXEMES)
                .forEach(drawn -> words.add(word(drawn.getValue())));
    }

    private static Word word(Lexeme lexeme) {
        Paradigm paradigm = lexeme.paradigm();
        return new Word(
                Entry.inflected(lexeme.lemma(), paradigm.pos(), paradigm.features(), paradigm.forms(lexeme.lemma())),
                lexeme.count() >= FREQUENT ? "frequent" : "rare");
    }

    static Features marks(Entry entry) {
        return entry.features().only(Set.of("Gender", "Animacy", "Aspect", "Subcat")::contains);
    }

    private static void report(String name, Function<Entry, List<Paradigm>> ranking, List<Word> tested) {
        Map<String, List<Integer>> places = new TreeMap<>();
        for (Word word : tested) {
            int place = ranking.apply(word.entry()).stream()
                    .map(paradigm -> spellings(paradigm.forms(word.entry().lemma())))
                    .distinct()
                    .limit(10)
                    .toList()
                    .indexOf(spellings(word.entry().forms()));
            for (String group : List.of("all", String.valueOf(word.entry().pos()), word.band())) {
                places.computeIfAbsent(group, unused -> new ArrayList<>()).add(place);
            }
        }
        places.forEach((group, found) -> System.out.printf(
                Locale.ROOT,
                "%s\t%s\t%d\t%.1f\t%.1f%n",
                name,
                group,
                found.size(),
                100.0 * found.stream().filter(place -> place == 0).count() / found.size(),
                100.0 * found.stream().filter(place -> place >= 0).count() / found.size()));
    }

    private static Set<String> spellings(List<Form> forms) {
        return forms.stream().map(Form::form).collect(Collectors.toSet());
    }

    private static long hash(String text) {
        CRC32 checksum = new CRC32();
        checksum.update(text.getBytes(UTF_8));
        return checksum.getValue();
    }
}
