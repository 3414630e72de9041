package org.glossator.internal.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.glossator.internal.grammar.Folding;
import org.glossator.internal.index.LexiconIndex.Posting;
import org.glossator.internal.index.fuzzy.WordGraph;
import org.glossator.internal.index.fuzzy.WordGraphBuilder;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Standing;

/** The user's own words, held in memory over an index so that a change needs no build. Ids follow the index's. */
public final class OwnLexemes {
    public static final String SOURCE = "own-words";

    /** Whoever adds a word is meeting it, so each form counts as fairly common: two in a million. */
    private static final int FORM_COUNT = (int) (Fields.CORPUS_SIZE * 2e-6);

    private static final ThreadLocal<Boolean> HIDDEN = ThreadLocal.withInitial(() -> false);

    private final int firstId;
    private final List<Entry> entries;
    private final List<Lexeme> lexemes = new ArrayList<>();
    private final Map<String, List<Posting>> byForm = new HashMap<>();
    private final Map<String, List<Lexeme>> byLemma = new HashMap<>();
    final WordGraph forms;
    final WordGraph reversedForms;

    OwnLexemes(List<Entry> entries, int firstId, Folding folding) {
        this.firstId = firstId;
        this.entries = entries;
        for (Entry entry : entries) {
            Lexeme lexeme = lexeme(firstId + lexemes.size(), entry);
            lexemes.add(lexeme);
            byLemma.computeIfAbsent(folding.key(entry.lemma()), unused -> new ArrayList<>())
                    .add(lexeme);
            Stream.concat(Stream.of(entry.lemma()), entry.forms().stream().map(Form::form))
                    .map(folding::key)
                    .distinct()
                    .forEach(key -> byForm.computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(new Posting(lexeme, FORM_COUNT)));
        }
        forms = graph(byForm.keySet().stream());
        reversedForms = graph(byForm.keySet().stream().map(Letters::reversed));
    }

    private static Lexeme lexeme(int id, Entry entry) {
        Paradigm paradigm = Paradigm.of(entry);
        float[] shares = new float[paradigm.cells().size()];
        Arrays.fill(shares, 1f / shares.length);
        CountedParadigm inflection = new CountedParadigm(-1, paradigm, 0, shares);
        return new Lexeme(
                id,
                entry.lemma(),
                entry.stressed(),
                Standing.INFLECTED,
                inflection,
                (long) FORM_COUNT * shares.length,
                1);
    }

    private static WordGraph graph(Stream<String> keys) {
        WordGraphBuilder builder = new WordGraphBuilder();
        keys.map(BytesRef::new).sorted().forEach(key -> builder.add(key.utf8ToString(), Fields.cost(FORM_COUNT)));
        return builder.build();
    }

    public List<Lexeme> lexemes() {
        return lexemes;
    }

    /** Of all their forms. */
    public Set<String> keys() {
        return byForm.keySet();
    }

    List<Posting> withForm(String key) {
        return byForm.getOrDefault(key, List.of());
    }

    List<Lexeme> withLemma(String key) {
        return byLemma.getOrDefault(key, List.of());
    }

    /** None for a lexeme that was changed or removed while it was being looked up. */
    List<Gloss> glosses(Lexeme lexeme) {
        int at = lexeme.id() - firstId;
        return at < entries.size() && entries.get(at).lemma().equals(lexeme.lemma())
                ? entries.get(at).senses().stream()
                        .map(sense -> new Gloss(sense.text(), "en", SOURCE))
                        .toList()
                : List.of();
    }

    /** Whether every index answers this thread as if the user had no words, until it is told otherwise. */
    public static void hideFromThisThread(boolean hidden) {
        HIDDEN.set(hidden);
    }

    public static boolean areHidden() {
        return HIDDEN.get();
    }
}
