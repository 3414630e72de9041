package org.glossator.internal.formats.wordlist;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** One run of the tagger over a word list. */
final class Tagging {
    /** Parts of speech that need no table, so that a hint is enough to name a word that nothing else explains. */
    private static final Map<Pos, Features> INVARIABLE =
            new EnumMap<>(Map.of(Pos.ADV, Features.parse("Degree=Pos"), Pos.INTJ, Features.NONE));

    /** Not adjectives: dictionaries list participles as such, and these stay with their verbs. */
    private static final List<Pos> SOUGHT_BY_HINT = List.of(Pos.NOUN, Pos.VERB);

    private record Word(String lemma, @Nullable Pos pos) {}

    private final WordList words;
    private final Hints hints;
    private final ClassFinder finder;
    private final LexicalRules lexicalRules;
    private final Conversions conversions;
    private final Reclassed reclassed;
    private final Map<String, List<Entry>> listed = new LinkedHashMap<>();
    private final Set<Word> written = new HashSet<>();

    Tagging(String language, Endings endings, InflectionClasses classes, WordList words, Hints hints) {
        this.words = words;
        this.hints = hints;
        finder = new ClassFinder(classes, words, hints);
        lexicalRules = new LexicalRules(language, words::has);
        conversions = new Conversions(language, words, hints);
        reclassed = new Reclassed(language, endings);
        for (Entry entry : ListedWords.read(language, endings, words::has)) {
            listed.computeIfAbsent(entry.lemma(), lemma -> new ArrayList<>()).add(entry);
        }
    }

    void writeTo(EntrySink sink) throws IOException {
        classify();
        Map<String, List<Table>> byLemma = new LinkedHashMap<>();
        listed.keySet().forEach(lemma -> byLemma.put(lemma, new ArrayList<>()));
        for (Table table : finder.tables()) {
            byLemma.computeIfAbsent(table.lemma(), lemma -> new ArrayList<>(1)).add(table);
        }
        List<Entry> converted = new ArrayList<>();
        for (Map.Entry<String, List<Table>> lemma : byLemma.entrySet()) {
            List<Entry> entries = new ArrayList<>(listed.getOrDefault(lemma.getKey(), List.of()));
            lemma.getValue().forEach(table -> entries.add(entry(table)));
            for (Entry entry : merged(entries)) {
                written.add(new Word(entry.lemma(), entry.pos()));
                converted.addAll(conversions.of(entry, byLemma::containsKey));
                sink.accept(entry);
            }
        }
        for (Entry entry : converted) {
            writeIfNew(entry, sink);
        }
        writeRest(sink);
    }

    private void classify() {
        // A listed word explains the stem of any of its forms: негов is a form of мой, and no adjective.
        Map<Integer, Set<Integer>> explained = new HashMap<>();
        for (List<Entry> entries : listed.values()) {
            for (Entry entry : entries) {
                List<Integer> forms = entry.forms().stream()
                        .map(form -> words.find(form.form()))
                        .filter(form -> form != WordList.ABSENT)
                        .toList();
                for (int form : forms) {
                    finder.tie(form);
                    explained.computeIfAbsent(form, key -> new HashSet<>()).addAll(forms);
                }
            }
        }
        for (WordList.Stem stem : words.stems()) {
            finder.classify(stem, explained.getOrDefault(words.find(stem.lemma()), Set.of()));
        }
        finder.classifyLoose();
        classifyHidden();
    }

    private void classifyHidden() {
        Set<Word> known = new HashSet<>();
        finder.tables()
                .forEach(table -> known.add(new Word(table.lemma(), table.type().pos())));
        for (Pos pos : SOUGHT_BY_HINT) {
            for (String lemma : hints.lemmas(pos)) {
                if (words.has(lemma) && !listed.containsKey(lemma) && !known.contains(new Word(lemma, pos))) {
                    finder.classifyHidden(lemma, pos);
                }
            }
        }
    }

    private Entry entry(Table table) {
        Pos pos = table.type().pos();
        Features ofClass = table.type().features();
        Features hinted = hints.features(table.lemma(), pos).only(name -> ofClass.get(name) == null);
        Features features = ofClass.with(lexicalRules.of(table.lemma(), pos)).with(hinted);
        return Entry.inflected(table.lemma(), pos, features, reclassed.forms(table, words::has));
    }

    /** Tables of one lemma with the same part of speech and features are one word with variant forms. */
    private static List<Entry> merged(List<Entry> entries) {
        List<Entry> merged = new ArrayList<>();
        for (Entry entry : entries) {
            Set<Form> forms = new LinkedHashSet<>();
            for (Iterator<Entry> earlier = merged.iterator(); earlier.hasNext(); ) {
                Entry other = earlier.next();
                if (other.pos() == entry.pos() && other.features().equals(entry.features())) {
                    forms.addAll(other.forms());
                    earlier.remove();
                }
            }
            forms.addAll(entry.forms());
            merged.add(Entry.inflected(entry.lemma(), entry.pos(), entry.features(), List.copyOf(forms)));
        }
        return merged;
    }

    private void writeRest(EntrySink sink) throws IOException {
        for (int number = 0; number < words.size(); number++) {
            boolean tied = finder.isTied(number);
            if (tied && !words.isBare(number)) {
                continue;
            }
            String form = words.form(number);
            for (Map.Entry<Pos, Features> invariable : INVARIABLE.entrySet()) {
                if (!listed.containsKey(form) && hints.says(form, invariable.getKey())) {
                    writeIfNew(ListedWords.invariable(form, invariable.getKey(), invariable.getValue()), sink);
                    tied = true;
                }
            }
            if (!tied) {
                sink.accept(Entry.word(form, 0));
            }
        }
    }

    private void writeIfNew(Entry entry, EntrySink sink) throws IOException {
        if (written.add(new Word(entry.lemma(), entry.pos()))) {
            sink.accept(entry);
        }
    }
}
