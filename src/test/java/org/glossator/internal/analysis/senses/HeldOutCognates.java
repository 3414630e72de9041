package org.glossator.internal.analysis.senses;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.glossator.internal.app.Application;
import org.glossator.internal.grammar.Romanisation;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconIndex;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.MeaningWords;
import org.glossator.internal.languages.LanguageService;
import org.glossator.internal.languages.Visibility;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Pos;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Home;
import org.glossator.internal.util.Lazy;

/**
 * Guesses international words and names for entries that the correspondences were not learnt from, and tells how often
 * the dictionaries give the same. The arguments are languages of the usual home; disagreements go to standard error.
 */
public final class HeldOutCognates {
    private static final int MOST_ENTRIES = 6000;

    private final LexiconView index;
    private final LexiconView english;
    private final Tally words = new Tally();
    private final Tally names = new Tally();

    private static final class Tally {
        int entries;
        int guesses;
        int agreed;

        @Override
        public String toString() {
            return entries + " entries, " + guesses + " guesses, " + agreed + " agree";
        }
    }

    private HeldOutCognates(LexiconView index, LexiconView english) {
        this.index = index;
        this.english = english;
    }

    public static void main(String[] languages) {
        try (Application app = Application.forCommand(Home.locate(null), Catalogue.standard(), System.err::println)) {
            LanguageService service = app.languages();
            for (String language : languages) {
                String figures = service.lend(
                        English.CODE,
                        Visibility.PUBLIC,
                        english -> service.lend(
                                language,
                                Visibility.PUBLIC,
                                view -> Lazy.unchecked(new HeldOutCognates(view.index(), english.index())::measure)));
                System.out.println(figures);
            }
        }
    }

    private String measure() throws IOException {
        LexiconIndex layer = index.layers().get(0);
        List<Correspondences.Pair> sample = Cognates.sample(layer);
        Set<String> seen = sample.stream().map(Correspondences.Pair::word).collect(Collectors.toSet());
        Cognates cognates = new Cognates(sample, index.language());
        Romanisation romanisation = new Romanisation(index.language());
        List<Lexeme> entries = new ArrayList<>();
        layer.sampleTranslations(English.CODE, Integer.MAX_VALUE, (lexeme, translation) -> entries.add(lexeme));
        entries.removeIf(lexeme -> seen.contains(key(lexeme)) || !Cognates.isPlain(key(lexeme)));
        Collections.shuffle(entries, new Random(2));
        for (Lexeme lexeme : entries.subList(0, Math.min(MOST_ENTRIES, entries.size()))) {
            Pos pos = lexeme.paradigm().pos();
            String latin = romanisation.of(lexeme.lemma());
            if (pos != Pos.PROPN) {
                count(words, lexeme, InternationalWords.cognate(cognates, key(lexeme), pos, english));
            } else if (latin != null && !latin.equals(lexeme.lemma())) {
                count(names, lexeme, NameMeanings.cognate(cognates, key(lexeme), latin, english));
            }
        }
        return index.language() + "\twords: " + words + "\tnames: " + names;
    }

    private String key(Lexeme lexeme) {
        return index.folding().key(lexeme.lemma());
    }

    /** A guess agrees when its Porter stem is that of a word in some gloss. */
    private void count(Tally tally, Lexeme lexeme, Optional<String> guess) {
        tally.entries++;
        if (guess.isPresent()) {
            List<String> glosses = index.allGlosses(lexeme).stream()
                    .filter(Translations::isEnglish)
                    .map(Gloss::text)
                    .toList();
            tally.guesses++;
            if (MeaningWords.of(String.join(" ", glosses)).containsAll(MeaningWords.of(guess.get()))) {
                tally.agreed++;
            } else {
                System.err.println(lexeme.lemma() + "\t" + guess.get() + "\t" + glosses);
            }
        }
    }
}
