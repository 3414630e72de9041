package org.glossator.internal.features.corpora;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.analysis.spelling.CountedSlips;
import org.glossator.internal.features.corpora.Families.Building;
import org.glossator.internal.features.corpora.Families.Cut;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.LetterModel;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Stem;
import org.glossator.internal.model.Step;
import org.glossator.internal.util.Lazy;

/**
 * Relates a word that a corpus lacks to the corpus's words of the same stem. Where the lexicon is empty the corpus
 * stands in for it too: it vouches for its own words, and corrects slips for them.
 */
public final class CorpusWords implements Analyser {
    private static final int LONGEST_WORD = 60;

    /** Affixes are learnt from the commonest words alone, which bounds the wait for the first answer. */
    private static final int MOST_LEARNT = 30_000;

    private static final int MOST_STEMS = 3;
    private static final int MOST_RELATIVES = 8;
    private static final int RELATIVES_IN_STEP = 5;

    private final Weights weights;
    private final LexiconView index;
    private final Map<String, Long> counts = new HashMap<>();
    private final double tokens;
    private final double newWord;
    private final Lazy<Families> families;
    private final Lazy<LetterModel> letters;
    private final Lazy<CountedSlips> slips;

    /** Takes the count of each token as it is written. Nothing is learnt until a word needs it. */
    public CorpusWords(LexiconView index, Map<String, Long> written) {
        this.index = index;
        this.weights = index.weights();
        written.forEach((token, count) -> {
            String key = index.folding().key(token);
            if (isWord(key)) {
                counts.merge(key, count, Long::sum);
            }
        });
        tokens = (double) counts.values().stream().mapToLong(Long::longValue).sum();
        // Good-Turing: new words come about as often as those that were seen once.
        double once =
                (double) counts.values().stream().filter(count -> count == 1).count();
        newWord = -Math.log((once + 1) / (tokens + 1));
        families = new Lazy<>(() -> new Families(commonest()));
        letters = new Lazy<>(() -> {
            LetterModel model = new LetterModel();
            commonest().forEach(model::learn);
            return model;
        });
        slips = new Lazy<>(() -> new CountedSlips(index, counts.keySet(), this::seenCost));
    }

    private static boolean isWord(String key) {
        return key.length() <= LONGEST_WORD
                && key.codePoints().anyMatch(Character::isLetter)
                && key.codePoints().noneMatch(letter -> Character.isDigit(letter) || Character.isWhitespace(letter));
    }

    private List<String> commonest() {
        return counts.keySet().stream()
                .sorted(Comparator.comparingLong(this::count).reversed().thenComparing(Comparator.naturalOrder()))
                .limit(MOST_LEARNT)
                .toList();
    }

    private long count(String key) {
        return counts.getOrDefault(key, 0L);
    }

    private double seenCost(String key) {
        return -Math.log((double) count(key) / tokens);
    }

    @Override
    public List<Proposal> propose(String word, Inquiry inquiry) {
        String key = index.folding().key(word);
        if (counts.isEmpty() || !isWord(key) || !inquiry.listed(word).isEmpty()) {
            return List.of();
        }
        boolean standsAlone = index.about().lexemes() == 0;
        if (counts.containsKey(key)) {
            return standsAlone ? List.of(seen(word, key)) : List.of();
        }
        double spelling = letters.get().cost(key);
        List<Proposal> found = new ArrayList<>();
        families.get().buildings(key).stream()
                .limit(MOST_STEMS)
                .forEach(building -> found.add(guessed(word, building, spelling)));
        if (standsAlone) {
            found.addAll(slips.get().propose(word, key));
            found.add(Proposal.unexplained(word, newWord + weights.get(Weight.CORPUS_NEW_STEM) + spelling));
        }
        return found;
    }

    private Proposal seen(String word, String key) {
        Stem stem = stem(families.get().cutOf(key));
        String times = count(key) == 1 ? "once" : String.format(Locale.ROOT, "%,d times", count(key));
        Proposal seen = new Proposal(Kind.HEADWORD, word, Letters.lower(word), seenCost(key))
                .then(new Step(word, word, "seen " + times + " in the corpus"))
                .withStem(stem);
        return stem.words().isEmpty() ? seen : seen.then(cutting(word, stem)).then(kinship(stem));
    }

    /** No source names a lemma, so the commonest word of the stem stands for one. */
    private Proposal guessed(String word, Building building, double spelling) {
        Stem stem = stem(building.cut());
        double cost = newWord
                + weights.get(Weight.CORPUS_SPELLING_SHARE) * spelling
                - (1 - weights.get(Weight.CORPUS_SPELLING_SHARE)) * Math.log(building.chance());
        return new Proposal(
                        Kind.INFLECTION,
                        word,
                        families.get().wordsOf(stem.text()).get(0),
                        cost)
                .withGuessed(true)
                .withStem(stem)
                .withSteps(List.of(cutting(word, stem), kinship(stem)));
    }

    private Stem stem(Cut cut) {
        String word = cut.prefix() + cut.stem() + cut.suffix();
        List<Stem.Seen> relatives = families.get().wordsOf(cut.stem()).stream()
                .filter(other -> !other.equals(word))
                .sorted(Comparator.comparingInt(other -> -sharedSides(cut, other)))
                .limit(MOST_RELATIVES)
                .map(other -> new Stem.Seen(other, count(other)))
                .toList();
        return new Stem(cut.prefix(), cut.stem(), cut.suffix(), relatives);
    }

    private static int sharedSides(Cut cut, String other) {
        return (other.startsWith(cut.prefix() + cut.stem()) ? 1 : 0)
                + (other.endsWith(cut.stem() + cut.suffix()) ? 1 : 0);
    }

    private static Step cutting(String word, Stem stem) {
        List<String> affixes = new ArrayList<>();
        if (!stem.prefix().isEmpty()) {
            affixes.add("the prefix " + stem.prefix());
        }
        if (!stem.suffix().isEmpty()) {
            affixes.add("the suffix " + stem.suffix());
        }
        String less = affixes.isEmpty() ? "with no affix" : "less " + String.join(" and ", affixes);
        return new Step(word, stem.text(), "guessed stem, " + less);
    }

    private static Step kinship(Stem stem) {
        String words = stem.words().stream()
                .limit(RELATIVES_IN_STEP)
                .map(Stem.Seen::word)
                .collect(Collectors.joining(", "));
        return new Step(stem.text(), stem.text(), "the corpus has this stem in " + words);
    }
}
