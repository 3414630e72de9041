package org.glossator.internal.lookup;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glossator.internal.analysis.orthography.ShorthandRules;
import org.glossator.internal.analysis.phrase.PhraseRules;
import org.glossator.internal.grammar.Cleaning;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;

/** Finds the word where Unicode's breaks leave part of it out: z. B., Kund*innen, and the cut half in Ein- und Ausgang. */
final class WrittenWords {
    private static final Pattern INITIALS = Pattern.compile("(?:\\p{L}{1,2}\\.\\h?){1,3}\\p{L}{1,3}\\.");
    private static final Pattern CUT = Pattern.compile("[-\u2010\u2011](,?\\s+|/)");
    private static final int MOST_PIECES = 4;
    private static final int SHORTEST_TAIL = 3;
    private static final int LONGEST_WORD = 80;

    private final SentenceWords words;
    private final PhraseRules rules;
    private final ShorthandRules shorthand;

    WrittenWords(SentenceWords words, PhraseRules rules, ShorthandRules shorthand) {
        this.words = words;
        this.rules = rules;
        this.shorthand = shorthand;
    }

    /** The word with the marks and the pieces beside it that belong to it, if any do. */
    Optional<Span> widened(int word) {
        String text = words.text();
        for (int pieces = MOST_PIECES; pieces > 0; pieces--) {
            for (int first = Math.max(0, word - pieces + 1); first <= word && first + pieces <= words.size(); first++) {
                int last = first + pieces - 1;
                int start = words.get(first).start();
                int end = words.get(last).end();
                int marked = Math.min(text.length(), end + 1);
                for (Span span : List.of(span(start, marked), span(Math.max(0, start - 1), end), span(start, end))) {
                    if (!span.equals(words.get(word)) && (isShorthand(span) || isAbbreviation(span, first, last))) {
                        return Optional.of(span);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Span span(int start, int end) {
        return new Span(start, end, words.text().substring(start, end));
    }

    /** An apostrophe at a word's edge is more often a quotation mark, if the text has another. */
    private boolean isShorthand(Span span) {
        if (!span.word().equals(span.word().strip())) {
            return false;
        }
        String plain = Cleaning.plain(span.word());
        boolean mayBeQuoted = (plain.startsWith("'") || plain.endsWith("'"))
                && words.text()
                                .chars()
                                .filter(mark -> "'‘’‚".indexOf(mark) >= 0)
                                .count()
                        > 1;
        return !mayBeQuoted && shorthand.matches(plain);
    }

    private boolean isAbbreviation(Span span, int first, int last) {
        String written = span.word();
        if (!written.endsWith(".")
                || words.text().startsWith("..", span.end() - 1)
                || (first < last && !INITIALS.matcher(written).matches())
                || !isGlossed(written.replaceAll("\\h", ""))) {
            return false;
        }
        String bare = words.get(first).word();
        // The Art of "auf diese Art." only ends its sentence.
        boolean endsSentence = words.after(last).chars().noneMatch(mark -> mark == ',' || Character.isDigit(mark))
                && (last + 1 == words.size()
                        || Letters.isCapitalised(words.get(last + 1).word()));
        return first < last || !endsSentence || rules.isLeading(written) || !isGlossed(bare);
    }

    private boolean isGlossed(String word) {
        return words.readings(Cleaning.plain(word)).stream()
                .anyMatch(entry -> Letters.isAllCapitals(entry.form()) == Letters.isAllCapitals(word)
                        && !entry.glosses().isEmpty());
    }

    /** A first half with the end that it shares with the word after "und". The span covers the half alone. */
    Optional<Span> completed(int word) {
        int last = word;
        while (last + 1 < words.size() && CUT.matcher(words.after(last)).matches()) {
            last++;
        }
        if (last == word || last + 1 >= words.size() || !rules.suspends(words.small(last))) {
            return Optional.empty();
        }
        Span half = words.get(word);
        String whole = Cleaning.plain(words.get(last + 1).word());
        String unlisted = null;
        for (int cut = 2; cut <= whole.length() - SHORTEST_TAIL && whole.length() <= LONGEST_WORD; cut++) {
            String tail = whole.substring(cut);
            if (words.readings(tail).stream().allMatch(reading -> reading.pos() == Pos.PROPN)) {
                continue;
            }
            String joined = half.word() + Letters.uncapitalised(tail);
            String hyphenated = half.word() + "-" + tail;
            if (!words.readings(joined).isEmpty()) {
                return Optional.of(new Span(half.start(), half.end(), joined));
            }
            if (whole.charAt(cut - 1) == '-') {
                return Optional.of(new Span(half.start(), half.end(), hyphenated));
            }
            boolean isJoint = tail.length() > SHORTEST_TAIL
                    && Stream.of(cut, cut - 1)
                            .anyMatch(end -> end >= SHORTEST_TAIL
                                    && !words.readings(whole.substring(0, end)).isEmpty());
            unlisted = isJoint ? joined : unlisted;
        }
        return Optional.ofNullable(unlisted).map(joined -> new Span(half.start(), half.end(), joined));
    }
}
