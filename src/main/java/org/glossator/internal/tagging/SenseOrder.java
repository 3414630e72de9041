package org.glossator.internal.tagging;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.SenseCondition;
import org.glossator.internal.model.SenseCondition.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Puts first the senses whose {@link SenseCondition} the sentence meets, and last those whose condition it fails.
 *
 * @param cells the features that the word may have there
 * @param auxiliaries those of a verb's perfect
 */
record SenseOrder(Clause clause, @Nullable Pos pos, List<Features> cells, Function<String, List<String>> auxiliaries) {
    private static final double LIKELY = 0.6;
    private static final double UNLIKELY = 0.25;
    /** How many tokens away a word still counts as a neighbour. */
    private static final int NEAR = 2;

    List<Gloss> sorted(List<Gloss> glosses) {
        return SenseCondition.inOrderFor(cells, this::judge, glosses);
    }

    private static Verdict verdict(double chance) {
        return chance >= LIKELY ? Verdict.MET : chance <= UNLIKELY ? Verdict.FAILED : Verdict.OPEN;
    }

    private Verdict judge(String cue) {
        if (cue.equals(SenseCondition.ADVERB)) {
            return isAdverb() ? Verdict.MET : Verdict.FAILED;
        }
        String name = cue.substring(1);
        if (SenseCondition.isWord(cue)) {
            return IntStream.range(0, clause.sentenceLength())
                    .filter(at -> at != clause.word()
                            && (SenseCondition.isReflexive(cue) ? isReflexive(at, name) : isWord(at, name)))
                    .mapToObj(this::bond)
                    .max(Comparator.naturalOrder())
                    .orElse(Verdict.FAILED);
        }
        if (name.equals("Inf") || name.equals("Part")) {
            return clause.places().anyMatch(at -> isFreeVerb(at, name)) ? Verdict.MET : Verdict.FAILED;
        }
        if (name.equals("Num")) {
            return clause.pos(clause.word() + 1) == Pos.NUM ? Verdict.MET : Verdict.FAILED;
        }
        if (name.equals("Perf")) {
            return clause.places().anyMatch(at -> isFreeVerb(at, "Part") && makesPerfect(at))
                    ? Verdict.MET
                    : Verdict.FAILED;
        }
        return pos == Pos.ADP ? governs(name) : takes(name);
    }

    /** A predicate goes with an auxiliary alone, and an adverb with a full verb or before an adjective. */
    private boolean isAdverb() {
        return clause.pos(clause.word() + 1) == Pos.ADJ || clause.places().anyMatch(at -> clause.pos(at) == Pos.VERB);
    }

    /** "ist gegangen" is a perfect, and "ist verkauft" and "е продаден" are states. */
    private boolean makesPerfect(int participle) {
        return clause.has(participle, "Voice", "Act")
                || auxiliaries
                        .apply(clause.token(participle).reading().lemma())
                        .contains(clause.token(clause.word()).reading().lemma());
    }

    private boolean isWord(int at, String word) {
        Tagged token = clause.token(at);
        return token.form().equalsIgnoreCase(word)
                // A pronoun's other forms are other words to a reader: си is no се.
                || (clause.pos(at) != Pos.PRON && token.reading().lemma().equalsIgnoreCase(word));
    }

    /** The Portuguese se is also "if", and the French one is also written s'. */
    private boolean isReflexive(int at, String pronoun) {
        boolean isElided = clause.token(at).form().matches("(?i)" + pronoun.charAt(0) + "['’]");
        return ((isWord(at, pronoun) || isElided) && clause.pos(at) != Pos.SCONJ) || standsForSubject(at);
    }

    /** Whether it is an object pronoun that stands for the subject: ich freue mich, freu dich. */
    private boolean standsForSubject(int at) {
        Features own =
                clause.token(at).reading().features().only(name -> name.equals("Person") || name.equals("Number"));
        boolean isSpeaker = clause.has(at, "Person", "1") || clause.has(at, "Person", "2");
        return clause.pos(at) == Pos.PRON
                && isSpeaker
                && !clause.has(at, "Case", "Nom")
                && own.get("Number") != null
                && IntStream.concat(clause.places(), IntStream.of(clause.word()))
                        .filter(other -> clause.has(other, "VerbForm", "Fin"))
                        .anyMatch(
                                verb -> clause.token(verb).reading().features().includes(own));
    }

    /** How surely a word that a cue names belongs with this one. */
    private Verdict bond(int at) {
        int word = clause.word();
        Pos other = clause.pos(at);
        boolean joins = other == Pos.SCONJ || other == Pos.CCONJ;
        if (!clause.holds(at)) {
            return joins && clause.isFollowedBy(at) ? Verdict.MET : joins ? Verdict.OPEN : Verdict.FAILED;
        }
        if (pos == Pos.ADP && other == Pos.PART) {
            return Verdict.MET;
        }
        if (other == Pos.ADP) {
            return isOwnPreposition(at) ? Verdict.MET : Verdict.OPEN;
        }
        if (pos != null && pos.isVerb()) {
            boolean isClaimed = clause.places()
                    .anyMatch(verb -> verb != at && clause.pos(verb) == Pos.VERB && apart(verb, at) < apart(word, at));
            return isClaimed ? Verdict.OPEN : Verdict.MET;
        }
        return Math.abs(at - word) <= NEAR || (other != null && other.isVerb()) ? Verdict.MET : Verdict.OPEN;
    }

    /** It follows the word closely, or governs it, or its phrase stands just before a word that is no noun. */
    private boolean isOwnPreposition(int at) {
        int word = clause.word();
        if (at > word) {
            return IntStream.range(word + 1, at).allMatch(this::isLight);
        }
        int head = clause.headAfter(at);
        return head == word
                || at + 1 == word
                || (head > 0 && head < word && pos != Pos.NOUN && isLast(word) && apart(head, word) == 0);
    }

    /** As a verb is that its objects precede. */
    private boolean isLast(int word) {
        return !clause.holds(word + 1) || clause.pos(word + 1) == Pos.AUX;
    }

    private boolean isLight(int at) {
        Pos between = clause.pos(at);
        return between == Pos.PRON || between == Pos.ADV || between == Pos.PART || between == Pos.AUX;
    }

    private long apart(int one, int other) {
        return IntStream.range(Math.min(one, other) + 1, Math.max(one, other))
                .filter(at -> clause.pos(at) != Pos.PART)
                .count();
    }

    /** A participle before another auxiliary is that one's: wird gebaut werden. */
    private boolean isFreeVerb(int at, String form) {
        Pos other = clause.pos(at);
        boolean isTaken =
                at + 1 != clause.word() && clause.pos(at + 1) == Pos.AUX && clause.has(at + 1, "VerbForm", "Inf");
        return other != null
                && other.isVerb()
                && clause.has(at, "VerbForm", form)
                && !(form.equals("Part") && (isTaken || clause.has(at, "Tense", "Pres")));
    }

    /** A preposition's case is that of the phrase after it, unless it has one of its own, as im has. */
    private Verdict governs(String wanted) {
        String own = cells.get(0).get("Case");
        if (own != null) {
            return own.equals(wanted) ? Verdict.MET : Verdict.FAILED;
        }
        int head = clause.headAfter(clause.word());
        if (head < 0) {
            return Verdict.OPEN;
        }
        // A bare number shows no case, and goes with any.
        Verdict verdict = inCase(head, wanted);
        return verdict == Verdict.OPEN && clause.pos(clause.word() + 1) == Pos.NUM ? Verdict.MET : verdict;
    }

    /** A noun takes the phrase after it; other words take any that no preposition or noun has taken. */
    private Verdict takes(String wanted) {
        return clause.places()
                .filter(at -> clause.isHead(at) || (clause.pos(at) == Pos.ADJ && clause.headAfter(at - 1) == at))
                .filter(at -> {
                    int before = clause.before(at);
                    boolean isTaken = clause.pos(before) == Pos.ADP
                            || (wanted.equals("Gen") && clause.isHead(before) && clause.pos(before) != Pos.PRON);
                    return before == clause.word() || (pos != Pos.NOUN && !isTaken);
                })
                .mapToObj(at -> inCase(at, wanted))
                .filter(verdict -> verdict != Verdict.FAILED)
                .max(Comparator.naturalOrder())
                .orElse(Verdict.FAILED);
    }

    private Verdict inCase(int at, String wanted) {
        double having = 0;
        double all = 0;
        for (Reading reading : clause.token(at).readings()) {
            String own = reading.features().get("Case");
            all += own == null ? 0 : reading.chance();
            having += wanted.equals("Par".equals(own) ? "Gen" : own) ? reading.chance() : 0;
        }
        return all == 0 ? Verdict.OPEN : verdict(having / all);
    }
}
