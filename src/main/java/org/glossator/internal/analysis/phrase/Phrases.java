package org.glossator.internal.analysis.phrase;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.analysis.orthography.RespeltReadings;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.Cleaning;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Part;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Step;

/** Explains several words: as a form of one entry if it can, and else word by word. */
public final class Phrases implements Analyser {

    private static final int MOST_WORDS = 12;
    private static final int MOST_READINGS = 6;
    private static final int SHOWN_GLOSSES = 3;

    private final Weights weights;
    private final PhraseRules rules;
    private final ListedPhrases entries;
    private final Function<String, List<Proposal>> ranking;

    /** The ranking gives every explanation of a single word, cheapest first. */
    public Phrases(LexiconView index, PhraseRules rules, Function<String, List<Proposal>> ranking) {
        this.rules = rules;
        this.entries = new ListedPhrases(index, rules);
        this.ranking = ranking;
        this.weights = index.weights();
    }

    @Override
    public List<Proposal> propose(String phrase, Inquiry inquiry) {
        List<PhraseWord> words = words(phrase);
        if (words.isEmpty()) {
            return List.of();
        }
        List<Proposal> listed = inquiry.listed(phrase);
        List<Proposal> found = whole(words, inquiry).stream()
                .filter(reading ->
                        listed.stream().noneMatch(entry -> entry.lemma().equals(reading.lemma())))
                .toList();
        if (!listed.isEmpty()) {
            // Dictionaries list some inflected phrases, such as "fing an", and give those no part of speech.
            List<Proposal> lemmatised = found.stream()
                    .filter(reading -> reading.pos() == Pos.VERB && reading.correction() == null)
                    .toList();
            boolean isSeparated =
                    lemmatised.stream().anyMatch(verb -> !verb.lemma().contains(" "));
            return listed.get(0).pos() == null || isSeparated
                    ? RespeltReadings.outranking(weights, lemmatised, listed)
                    : List.of();
        }
        if (found.stream().allMatch(reading -> reading.correction() != null)) {
            found = Stream.concat(found.stream(), withoutHelpers(words, inquiry).stream())
                    .toList();
        }
        return found.isEmpty() ? List.of(wordByWord(phrase, words)) : found;
    }

    /** Whether the words are a form of an entry that has no fewer. */
    public boolean isEntry(String phrase, Inquiry inquiry) {
        List<PhraseWord> words = words(phrase);
        return !words.isEmpty()
                && whole(words, inquiry).stream()
                        .anyMatch(entry -> entry.lemma().split(" ").length >= words.size());
    }

    /** None unless it is a phrase. */
    private List<PhraseWord> words(String phrase) {
        if (phrase.indexOf(' ') < 0) {
            return List.of();
        }
        List<String> texts = List.of(phrase.split(" "));
        return texts.size() < 2 || texts.size() > MOST_WORDS || texts.contains("")
                ? List.of()
                : texts.stream().map(Cleaning::trimmed).map(this::word).toList();
    }

    private PhraseWord word(String text) {
        List<Proposal> ranked = ranking.apply(text);
        boolean isSpeltWell =
                ranked.get(0).correction() == null && ranked.get(0).isListed();
        return new PhraseWord(
                text,
                ranked.stream()
                        .filter(reading -> !isSpeltWell || reading.correction() == null)
                        .limit(MOST_READINGS)
                        .toList());
    }

    private List<Proposal> whole(List<PhraseWord> words, Inquiry inquiry) {
        List<Proposal> found = new ArrayList<>(unit(words, inquiry));
        for (int at = 0; at < words.size() && words.size() > 1; at++) {
            String pattern = rules.reflexives.get(words.get(at).small());
            if (pattern != null) {
                List<Proposal> verbs = unit(without(words, at), inquiry).stream()
                        .filter(Phrases::isVerb)
                        .toList();
                List<Proposal> agreeing = agreeing(words.get(at).small(), verbs);
                List<Proposal> reflexive = reflexive(words, agreeing, pattern, inquiry);
                if (found.isEmpty() || !reflexive.isEmpty()) {
                    found.addAll(
                            reflexive.isEmpty()
                                    ? within(
                                            words,
                                            verbs,
                                            agreeing.isEmpty() ? "with an object" : "with a reflexive pronoun")
                                    : reflexive);
                }
                break;
            }
        }
        return found;
    }

    private List<Proposal> agreeing(String pronoun, List<Proposal> verbs) {
        return verbs.stream()
                .filter(verb -> !rules.agreeing(pronoun, verb).isEmpty())
                .map(verb -> verb.withGrammar(verb.pos(), rules.agreeing(pronoun, verb)))
                .toList();
    }

    /** The words as one word, one entry, or one verb that has come apart. */
    private List<Proposal> unit(List<PhraseWord> words, Inquiry inquiry) {
        if (words.size() == 1) {
            return words.get(0).readings();
        }
        List<Proposal> found = new ArrayList<>(entries.find(words, inquiry));
        if (words.get(0).readings().stream().noneMatch(Phrases::isVerb)) {
            return found;
        }
        if (rules.orders.contains("verb-last")) {
            List<PhraseWord> verbLast = Stream.concat(words.stream().skip(1), Stream.of(words.get(0)))
                    .toList();
            entries.find(verbLast, inquiry).stream()
                    .filter(Phrases::isVerb)
                    .forEach(entry -> found.add(respelt(entry, words, PhraseWord.joined(verbLast), "verb first")
                            .plus(weights.get(Weight.PHRASE_OTHER_ORDER))));
        }
        if (rules.isSeparable(words.get(words.size() - 1).small()) && (found.isEmpty() || words.size() == 2)) {
            List<Proposal> separated = separated(words, inquiry);
            if (!separated.isEmpty()) {
                return separated;
            }
        }
        return found;
    }

    private List<Proposal> separated(List<PhraseWord> words, Inquiry inquiry) {
        String particle = words.get(words.size() - 1).small();
        return SeparatedVerbs.of(words.get(0), particle, PhraseWord.joined(words), words.size() == 2, inquiry).stream()
                .map(verb -> verb.plus(weights.get(Weight.PHRASE_WORD_BETWEEN) * (words.size() - 2)))
                .toList();
    }

    private List<Proposal> reflexive(List<PhraseWord> words, List<Proposal> verbs, String pattern, Inquiry inquiry) {
        List<Proposal> found = new ArrayList<>();
        for (Proposal verb : verbs) {
            String lemma = pattern.replace("~", verb.lemma());
            for (Proposal entry : inquiry.listed(lemma)) {
                // The entry has no count of its own worth trusting; the verb's is mostly that of this use.
                found.add(within(words, List.of(verb), "with a reflexive pronoun").stream()
                        .map(use -> use.spelt(use.form(), entry.lemma()))
                        .findFirst()
                        .orElseThrow()
                        .then(new Step(verb.lemma(), entry.lemma(), "reflexive verb"))
                        .withLexeme(entry.lexeme())
                        .withGlosses(() -> entry.glosses().isEmpty() ? verb.glosses() : entry.glosses()));
            }
        }
        return found;
    }

    /** Drops articles, auxiliaries and the like one at a time, from the left, until the rest is something. */
    private List<Proposal> withoutHelpers(List<PhraseWord> words, Inquiry inquiry) {
        for (int at = 0; at < words.size() && words.size() > 1; at++) {
            List<PhraseRules.Helper> roles = rules.helpers.get(words.get(at).small());
            if (roles == null) {
                continue;
            }
            List<PhraseWord> rest = without(words, at);
            List<Proposal> readings = whole(rest, inquiry);
            readings = readings.isEmpty() ? withoutHelpers(rest, inquiry) : readings;
            List<Proposal> found = new ArrayList<>();
            for (PhraseRules.Helper helper : roles) {
                List<Proposal> served = readings.stream()
                        .filter(reading ->
                                reading.pos() != null && helper.serves().contains(reading.pos()))
                        .toList();
                found.addAll(within(
                        words,
                        served,
                        "with " + helper.role() + " " + words.get(at).small()));
            }
            return found;
        }
        return List.of();
    }

    /** Readings of all the words but a small one, as readings of them all. */
    private List<Proposal> within(List<PhraseWord> words, List<Proposal> readings, String rule) {
        return readings.stream()
                .map(reading ->
                        respelt(reading, words, reading.form(), rule).plus(weights.get(Weight.PHRASE_SMALL_WORD)))
                .toList();
    }

    private static Proposal respelt(Proposal reading, List<PhraseWord> words, String inner, String rule) {
        return respelt(reading, words, new Step(PhraseWord.joined(words), inner, rule));
    }

    private static Proposal respelt(Proposal reading, List<PhraseWord> words, Step step) {
        List<String> corrected = List.of(Letters.lower(reading.form()).split(" "));
        String form = words.stream()
                .map(word -> word.readings().stream()
                        .filter(own -> own.correction() != null && reading.correction() != null)
                        .map(Proposal::form)
                        .filter(own -> corrected.contains(Letters.lower(own)))
                        .findFirst()
                        .orElse(word.text()))
                .collect(Collectors.joining(" "));
        Proposal phrase = reading.spelt(form, reading.lemma()).after(List.of(step));
        if (reading.correction() != null) {
            return phrase.correcting(reading.kind());
        }
        return reading.kind() == Kind.HEADWORD ? phrase.as(Kind.INFLECTION) : phrase;
    }

    private static Proposal wordByWord(String phrase, List<PhraseWord> words) {
        double cost = words.stream().mapToDouble(word -> word.best().cost()).sum();
        List<Step> steps = new ArrayList<>(List.of(new Step(phrase, phrase, "no entry as a whole; read word by word")));
        words.forEach(word -> steps.addAll(word.best().steps()));
        return new Proposal(Kind.OTHER, phrase, phrase, cost)
                .withSteps(steps)
                .withParts(() -> words.stream().map(Phrases::part).toList());
    }

    private static Part part(PhraseWord word) {
        Proposal best = word.best();
        List<Gloss> glosses = best.glosses().stream().limit(SHOWN_GLOSSES).toList();
        return new Part(word.text(), best.lemma(), null, best.pos(), glosses, best.parts());
    }

    private static List<PhraseWord> without(List<PhraseWord> words, int at) {
        return Stream.concat(words.stream().limit(at), words.stream().skip(at + 1L))
                .toList();
    }

    private static boolean isVerb(Proposal reading) {
        return reading.pos() == Pos.VERB || reading.pos() == Pos.AUX;
    }
}
