package org.glossator.internal.tagging;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** The tokens round one word of a tagged sentence, as far as a pause or a conjunction that brings another verb. */
final class Clause {
    private static final Pattern PAUSE = Pattern.compile("[,.;:!?…()]+|--|[–—]");

    private final List<Tagged> sentence;
    private final int word;
    private final int start;
    private final int end;

    Clause(List<Tagged> sentence, int word) {
        this.sentence = sentence;
        this.word = word;
        int from = word;
        while (from > 0 && !isPause(from - 1)) {
            from--;
        }
        int to = word + 1;
        while (to < sentence.size() && !isPause(to)) {
            to++;
        }
        int first = from;
        int last = to;
        IntPredicate parts = at ->
                (pos(at) == Pos.CCONJ || pos(at) == Pos.SCONJ) && hasFiniteVerb(first, at) && hasFiniteVerb(at, last);
        start = IntStream.rangeClosed(first, word).filter(parts).max().orElse(first);
        end = IntStream.range(word + 1, last).filter(parts).min().orElse(last);
    }

    private boolean isPause(int at) {
        return PAUSE.matcher(sentence.get(at).form()).matches();
    }

    private boolean hasFiniteVerb(int from, int to) {
        return IntStream.range(from, to).anyMatch(at -> has(at, "VerbForm", "Fin"));
    }

    /** The place of the word that the clause was found for. */
    int word() {
        return word;
    }

    /** The places of its other tokens. */
    IntStream places() {
        return IntStream.range(start, end).filter(at -> at != word);
    }

    boolean holds(int at) {
        return at >= start && at < end;
    }

    /** Whether the token is the first word after it, as the conjunction of a dependent clause is. */
    boolean isFollowedBy(int at) {
        return at == end || (at == end + 1 && isPause(end));
    }

    int sentenceLength() {
        return sentence.size();
    }

    Tagged token(int at) {
        return sentence.get(at);
    }

    /** Null outside the sentence. */
    @Nullable
    Pos pos(int at) {
        return at < 0 || at >= sentence.size()
                ? null
                : sentence.get(at).reading().upos();
    }

    boolean has(int at, String feature, String value) {
        return value.equals(sentence.get(at).reading().features().get(feature));
    }

    boolean isHead(int at) {
        return pos(at) == Pos.NOUN || pos(at) == Pos.PROPN || pos(at) == Pos.PRON;
    }

    /** The place just before the noun phrase that this token ends. */
    int before(int head) {
        int at = head - 1;
        while (holds(at) && at != word && modifies(at)) {
            at--;
        }
        return at;
    }

    /** The place of the head of the noun phrase that follows this token, or else of its last word; -1 if none does. */
    int headAfter(int token) {
        int at = token + 1;
        while (holds(at) && (modifies(at) || pos(at) == Pos.ADV)) {
            at++;
        }
        if (holds(at) && isHead(at)) {
            return at;
        }
        return at - 1 > token ? at - 1 : -1;
    }

    private boolean modifies(int at) {
        return pos(at) == Pos.DET || pos(at) == Pos.ADJ || pos(at) == Pos.NUM || pos(at) == Pos.PUNCT;
    }
}
