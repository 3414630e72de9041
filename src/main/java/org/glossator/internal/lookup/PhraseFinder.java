package org.glossator.internal.lookup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.analysis.phrase.PhraseRules;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.Cleaning;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.SenseCondition;
import org.glossator.internal.model.Source;
import org.glossator.internal.model.Step;
import org.jspecify.annotations.Nullable;

/** Finds the longest entry that a word of a sentence is part of. */
public final class PhraseFinder {
    private static final int MOST_WORDS = 6;
    private static final int MOST_LETTERS = 80;
    private static final int FARTHEST_PARTICLE = 30;
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");
    private static final Set<Pos> INVARIABLE = Set.of(Pos.ADV, Pos.ADP, Pos.CCONJ, Pos.SCONJ, Pos.PART, Pos.INTJ);

    private final Explainer explainer;
    private final Predicate<String> mayBeEntry;
    private final PhraseRules rules;
    private final SentenceWords words;
    private final ParticleVerbs particleVerbs;
    private final WrittenWords written;
    private final Map<String, Optional<Analysis>> entries = new HashMap<>();

    /**
     * What stands at a word.
     *
     * @param apart the other half of a verb that has come apart; the span's word then has both halves
     * @param verb the inflected half of such a verb
     * @param isPhrase whether the word is only part of what was found, and so has a reading of its own too
     * @param doubt the cost of trusting the phrase
     */
    public record Found(Span span, @Nullable Span apart, @Nullable Span verb, boolean isPhrase, double doubt) {
        Found(Span span, boolean isPhrase) {
            this(span, null, null, isPhrase, 0);
        }
    }

    public PhraseFinder(Explainer explainer, String text, List<Span> spans) {
        this.explainer = explainer;
        this.mayBeEntry = explainer.phraseTest();
        this.rules = explainer.phraseRules();
        this.words = new SentenceWords(explainer, text, spans);
        this.particleVerbs = new ParticleVerbs(words, rules, explainer.index().weights());
        this.written = new WrittenWords(words, rules, explainer.shorthandRules());
    }

    public Found at(int word) {
        return at(word, () -> entryAt(word));
    }

    /** As {@link #at}, but several times as quick, since it tries no run of words as a phrase. */
    Found wordAt(int word) {
        return at(word, () -> separated(word));
    }

    private Found at(int word, Supplier<Optional<Found>> entry) {
        return written.completed(word)
                .map(span -> new Found(span, true))
                .or(() -> written.widened(word).map(span -> new Found(span, false)))
                .or(entry)
                .orElseGet(() -> new Found(words.get(word), false));
    }

    /** The longest of those that are trusted most. A verb that has come apart goes before two words that adjoin. */
    private Optional<Found> entryAt(int word) {
        Optional<Found> best = Optional.empty();
        for (int length = MOST_WORDS; length > 2; length--) {
            int wanted = length;
            best = surer(best, () -> phraseOfLength(word, wanted));
        }
        return surer(surer(best, () -> separated(word)), () -> phraseOfLength(word, 2));
    }

    private static Optional<Found> surer(Optional<Found> known, Supplier<Optional<Found>> rival) {
        double doubt = known.map(Found::doubt).orElse(Double.POSITIVE_INFINITY);
        return doubt == 0
                ? known
                : rival.get().filter(found -> found.doubt() < doubt).or(() -> known);
    }

    /** Of two phrases of one length, the one that starts nearer to the word wins. */
    private Optional<Found> phraseOfLength(int word, int length) {
        for (int first = Math.min(word, words.size() - length); first >= 0 && first + length > word; first--) {

            String phrase = IntStream.range(first, first + length)
                    .mapToObj(at -> words.get(at).word())
                    .collect(Collectors.joining(" "));
            int start = words.get(first).start();
            int end = words.get(first + length - 1).end();
            boolean isUnbroken = SPACE.matcher(words.text().substring(start, end))
                    .replaceAll(" ")
                    .equals(phrase);
            Optional<Analysis> entry = isUnbroken && phrase.length() <= MOST_LETTERS ? entry(phrase) : Optional.empty();
            if (entry.isPresent() && earnsItsPlace(entry.get(), first, length)) {
                double doubt =
                        isTrusted(entry.get()) ? 0 : explainer.index().weights().get(Weight.PHRASE_UNTRUSTED);
                return Optional.of(new Found(new Span(start, end, phrase), null, null, true, doubt));
            }
        }
        return Optional.empty();
    }

    private boolean earnsItsPlace(Analysis entry, int first, int length) {
        List<String> cited = List.of(SPACE.split(entry.lemma(), -1));
        List<String> run =
                IntStream.range(first, first + length).mapToObj(words::small).toList();
        Pos pos = words.readings(entry.lemma()).stream()
                .map(Proposal::pos)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        // A shorter lemma means that some of the words only stand beside the entry, as an article does.
        if (cited.size() < length || (pos != null && INVARIABLE.contains(pos) && entry.kind() != Kind.HEADWORD)) {
            return false;
        }
        // In "sich schon" and "wieder in seine" no word is likely to be a verb.
        if (pos == Pos.VERB && IntStream.range(first, first + length).noneMatch(particleVerbs::isLikelyVerb)) {
            return false;
        }
        if (cited.stream().anyMatch(rules::isReflexive)) {
            // A dictionary's examples have no part of speech: wir freuen uns.
            if (!isTrusted(entry)
                    && (entry.pos() == null
                            || IntStream.range(first, first + length).anyMatch(this::hasReflexiveSense))) {
                return false;
            }
            boolean isImperative = first == words.clauseStart(first)
                    && "Imp".equals(entry.features().get("Mood"));
            return isImperative || run.stream().allMatch(pronoun -> rules.hasSubject(pronoun, words.clause(first)));
        }
        if (pos == Pos.VERB
                && rules.followsObject(run.get(length - 1))
                && (!particleVerbs.mayBeVerb(first) || particleVerbs.opensPath(cited.get(0), first + length - 1))) {
            return false;
        }
        if (isTrusted(entry)) {
            return true;
        }
        // What follows an article is set only as it is cited: das amerikanische Unternehmen is not corporate America.
        if (entry.kind() != Kind.HEADWORD && words.is(first, Pos.DET)) {
            return false;
        }
        // A large dictionary also lists words that merely stand together: mit der, част от.
        long fullWords =
                IntStream.range(first, first + length).filter(this::isFullWord).count();
        boolean isPhrasalVerb = pos == Pos.VERB && rules.followsObject(run.get(length - 1));
        return fullWords > 1 || isPhrasalVerb || (fullWords == 1 && roleOf(entry) != Source.Role.TURNED && length > 2);
    }

    /** The verb's own entry then says it better than a large dictionary's phrase. */
    private boolean hasReflexiveSense(int word) {
        return words.readings(word).stream()
                .filter(reading -> reading.pos() == Pos.VERB)
                .flatMap(verb -> verb.glosses().stream())
                .map(Gloss::condition)
                .filter(Objects::nonNull)
                .flatMap(condition -> SenseCondition.cues(condition).stream())
                .anyMatch(cue -> rules.isReflexive(cue.substring(1)));
    }

    private boolean isFullWord(int word) {
        Pos pos = words.pos(word);
        boolean isFunctionWord = words.readings(words.get(word).word()).stream()
                .limit(1)
                .map(Proposal::lexeme)
                .anyMatch(lexeme -> lexeme != null
                        && "0".equals(explainer.index().details(lexeme).get(Detail.BAND)));
        return (pos == null || pos.isOpen()) && !isFunctionWord;
    }

    private boolean isTrusted(Analysis entry) {
        return roleOf(entry).isTrusted();
    }

    private Source.Role roleOf(Analysis entry) {
        return explainer.index().about().roleOf(entry.glosses().get(0).source());
    }

    private Optional<Found> separated(int word) {
        for (int particle = word; particle < words.size() && particle <= word + FARTHEST_PARTICLE; particle++) {
            List<Integer> verbs = particleVerbs.verbsOf(particle);
            if (particle == word || verbs.contains(word)) {
                for (int verb : verbs) {
                    if (areOneVerb(verb, particle)) {
                        return particle == word || verb == word
                                ? Optional.of(joined(verb, particle, word))
                                : Optional.empty();
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Found joined(int verb, int particle, int asked) {
        String both = pair(verb, particle);
        Span inflected = words.get(verb);
        if (particle == verb + 1) {
            return new Found(new Span(inflected.start(), words.get(particle).end(), both), null, inflected, true, 0);
        }
        Span here = words.get(asked);
        Span other = words.get(asked == verb ? particle : verb);
        return new Found(new Span(here.start(), here.end(), both), other, inflected, true, 0);
    }

    private boolean areOneVerb(int verb, int particle) {
        String small = words.small(particle);
        // The ab of "ab und zu" belongs to that phrase, though it comes before a conjunction.
        boolean isTaken = IntStream.of(2, 3)
                .mapToObj(length -> phraseOfLength(particle, length))
                .flatMap(Optional::stream)
                .anyMatch(phrase -> phrase.span().start() > words.get(verb).start() && isFixed(phrase.span()));
        return !isTaken
                && explainer.explain(pair(verb, particle), false).stream()
                        .filter(entry -> entry.correction() == null
                                && !entry.guessed()
                                && !entry.glosses().isEmpty())
                        .anyMatch(entry -> entry.has(Step.Type.SEPARABLE_VERB)
                                || (rules.followsObject(small)
                                        && entry.pos() == Pos.VERB
                                        && entry.lemma().endsWith(" " + small)));
    }

    private boolean isFixed(Span phrase) {
        return entry(phrase.word())
                .filter(entry -> entry.pos() != null && INVARIABLE.contains(entry.pos()))
                .filter(entry -> roleOf(entry) == Source.Role.CORE)
                .isPresent();
    }

    private String pair(int verb, int particle) {
        return words.small(verb) + " " + words.small(particle);
    }

    private Optional<Analysis> entry(String phrase) {
        return entries.computeIfAbsent(phrase, this::findEntry);
    }

    private Optional<Analysis> findEntry(String phrase) {
        if (!mayBeEntry.test(Cleaning.plain(phrase))) {
            return Optional.empty();
        }
        return explainer.explain(phrase, false).stream()
                .findFirst()
                .filter(best -> best.kind() == Kind.HEADWORD || best.kind() == Kind.INFLECTION)
                .filter(best -> !best.glosses().isEmpty());
    }
}
