package org.glossator.internal.features.recipes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.compress.LZ4;
import org.glossator.internal.index.About;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Parallel;
import org.glossator.internal.store.IndexFiles;

/** Discovers the compounds of one dictionary after another, then writes the book of their recipes. */
public final class RecipeLearner {
    /** The commonest words of a bigger dictionary stand for it, which bounds the memory. */
    private static final int MOST_WORDS = 100_000;

    private static final int MOST_CONCEPTS = 6;
    private static final int MOST_SYNONYMS = 5;
    private static final int FEWEST_FOR_SYNONYM = 3;

    private final Map<String, Sightings> concepts = new HashMap<>();

    /** The concepts that are written with a hyphen at one end, without it. */
    private final Set<String> affixes = new HashSet<>();

    private final Map<String, Map<String, Found>> soundByLanguage = new TreeMap<>();

    private final LZ4.FastCompressionHashTable scratch = new LZ4.FastCompressionHashTable();

    private static final class Sightings {
        final String concept;
        final List<GlossedWord> words = new ArrayList<>(1);
        final List<Found> splits = new ArrayList<>(0);
        String spelling;

        Sightings(String concept, String spelling) {
            this.concept = concept;
            this.spelling = spelling;
        }
    }

    private record Table(Map<String, List<GlossedWord>> whole, Map<String, List<GlossedWord>> shortened)
            implements Split.Parts {
        void add(String key, GlossedWord word) {
            whole.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(word);
            shortened
                    .computeIfAbsent(Split.withoutLast(key), unused -> new ArrayList<>(1))
                    .add(word);
        }

        @Override
        public List<GlossedWord> spelt(String key) {
            return whole.getOrDefault(key, List.of());
        }

        @Override
        public List<GlossedWord> oneLonger(String key) {
            return shortened.getOrDefault(key, List.of());
        }
    }

    /** Whether recipes can be learnt from the language, and used for it. */
    public static boolean hasEnglish(LexiconView index) {
        return hasEnglish(index.about());
    }

    static boolean hasEnglish(About about) {
        return !about.language().equals(Glosses.ENGLISH)
                && about.sources().stream()
                        .anyMatch(
                                source -> Glosses.ENGLISH.equals(source.credit().glossLanguage()));
    }

    /** Reads what the sources say; the user's own words are private, and stay out. */
    public void learn(LexiconView index) {
        String language = index.language();
        soundByLanguage.put(language, new HashMap<>());
        Stems stems = new Stems(index);
        Map<String, List<GlossedWord>> words = new LinkedHashMap<>();
        Table table = new Table(new HashMap<>(), new HashMap<>());
        for (Lexeme lexeme : commonest(index)) {
            String text = GlossedWord.unhyphenated(lexeme.lemma());
            List<String> glosses = Glosses.spelt(index.glosses(lexeme))
                    .map(this::noted)
                    .distinct()
                    .toList();
            String key = index.folding().key(text);
            if (!key.isEmpty() && !glosses.isEmpty()) {
                GlossedWord word = new GlossedWord(language, text, glosses);
                words.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(word);
                if (stems.has(lexeme.lemma())) {
                    table.add(key, word);
                }
            }
        }
        words.forEach((key, spelt) -> {
            List<Split> splits = Split.all(key, table);
            spelt.forEach(word -> record(word, splits));
        });
    }

    private void record(GlossedWord word, List<Split> splits) {
        word.glosses().stream().limit(MOST_CONCEPTS).forEach(concept -> {
            Sightings seen = Objects.requireNonNull(concepts.get(concept));
            seen.words.add(word);
            splits.forEach(split -> seen.splits.add(split.as(word.text(), concept)));
        });
    }

    private static Collection<Lexeme> commonest(LexiconView index) {
        PriorityQueue<Lexeme> kept = new PriorityQueue<>(Comparator.comparingLong(Lexeme::count)
                .thenComparingInt(lexeme -> -lexeme.lemma().length()));
        index.lexemes().forEach(lexeme -> {
            boolean isTooRare =
                    kept.size() == MOST_WORDS && lexeme.count() < kept.element().count();
            if (lexeme.isLemma() && !isTooRare && !index.glosses(lexeme).isEmpty()) {
                kept.add(lexeme);
                if (kept.size() > MOST_WORDS) {
                    kept.remove();
                }
            }
        });
        return kept.stream().sorted(Comparator.comparingInt(Lexeme::id)).toList();
    }

    /** The one copy of the gloss's concept. */
    private String noted(String gloss) {
        Sightings seen = concepts.computeIfAbsent(Letters.lower(gloss), concept -> new Sightings(concept, gloss));
        if (seen.concept.startsWith("-")) {
            affixes.add(seen.concept.substring(1));
        }
        if (seen.concept.endsWith("-")) {
            affixes.add(Split.withoutLast(seen.concept));
        }
        if (gloss.equals(seen.concept)) {
            seen.spelling = seen.concept;
        }
        return seen.concept;
    }

    /** Writes the book, which will answer to the stamp. */
    public void write(Path folder, String stamp) throws IOException {
        try (Directory directory = FSDirectory.open(folder);
                IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig().setUseCompoundFile(false))) {
            for (String concept : new TreeSet<>(concepts.keySet())) {
                Sightings seen = Objects.requireNonNull(concepts.get(concept));
                if (!seen.words.isEmpty()) {
                    writer.addDocument(document(seen));
                }
            }
            writer.forceMerge(1);
            writer.commit();
            IndexFiles.write(directory, RecipeBook.HABITS, out -> {
                out.writeString(stamp);
                out.writeVInt(soundByLanguage.size());
                for (Map.Entry<String, Map<String, Found>> language : soundByLanguage.entrySet()) {
                    JoiningCounts.of(language.getKey(), language.getValue().values())
                            .write(out);
                }
            });
        }
    }

    private Document document(Sightings seen) throws IOException {
        List<Found> splits = new ArrayList<>(seen.splits);
        seen.splits.clear();
        Split.all(seen.concept, new EnglishWords()).forEach(split -> splits.add(split.as(seen.spelling, seen.concept)));
        List<Found> found = splits.isEmpty() ? splits : Ordering.judged(splits);
        Set<String> parts = new HashSet<>();
        for (Found split : found) {
            parts.addAll(split.leftGlosses());
            parts.addAll(split.rightGlosses());
            if (split.isSound()) {
                soundByLanguage
                        .computeIfAbsent(split.language(), unused -> new HashMap<>())
                        .merge(split.word(), split, (old, next) -> next.validity() > old.validity() ? next : old);
            }
        }
        List<Parallel> words = seen.words.stream()
                .map(word -> new Parallel(word.language(), word.text()))
                .toList();
        Document document = new Document();
        document.add(new StringField(RecipeBook.CONCEPT, seen.concept, Field.Store.NO));
        parts.forEach(part -> document.add(new StringField(RecipeBook.PART, part, Field.Store.NO)));
        document.add(new BinaryDocValuesField(
                RecipeBook.CONCEPT, new Concept(seen.spelling, words, synonyms(seen), found).bytes(scratch)));
        return document;
    }

    private static List<String> synonyms(Sightings seen) {
        if (seen.words.stream().map(GlossedWord::language).distinct().count() < FEWEST_FOR_SYNONYM) {
            return List.of();
        }
        Map<String, Set<String>> sharers = new TreeMap<>();
        for (GlossedWord word : seen.words) {
            word.glosses().forEach(gloss -> sharers.computeIfAbsent(gloss, unused -> new HashSet<>())
                    .add(word.language()));
        }
        sharers.remove(seen.concept);
        return sharers.entrySet().stream()
                .filter(entry -> entry.getValue().size() >= FEWEST_FOR_SYNONYM)
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .limit(MOST_SYNONYMS)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The glosses as a dictionary of English, in which each word means itself. */
    private final class EnglishWords implements Split.Parts {
        @Override
        public List<GlossedWord> spelt(String key) {
            return concepts.containsKey(key) || affixes.contains(key)
                    ? List.of(new GlossedWord(
                            Glosses.ENGLISH,
                            key,
                            Stream.of(key, key + "-", "-" + key)
                                    .filter(concepts::containsKey)
                                    .toList()))
                    : List.of();
        }

        @Override
        public List<GlossedWord> oneLonger(String key) {
            return List.of();
        }
    }
}
