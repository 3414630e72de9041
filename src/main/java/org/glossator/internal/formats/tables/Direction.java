package org.glossator.internal.formats.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.glossator.internal.model.Letters;
import org.jspecify.annotations.Nullable;

/** Tells from their text that a table has its glosses before its headwords, as many decks of cards have. */
final class Direction {
    /** A side shows its language if it does so this many times more often than the other. */
    private static final int LEAD = 10;

    private final Set<String> own = new HashSet<>();
    private final Set<String> foreign = new HashSet<>();
    private final Set<String> articles;
    private final boolean capitalisesNouns;
    private final Character.@Nullable UnicodeScript script;

    Direction(String language) {
        for (String kind : List.of("article", "infinitive", "placeholder", "reflexive")) {
            own.addAll(ListRules.words(kind, language));
            foreign.addAll(ListRules.words(ListRules.of(kind)));
        }
        foreign.removeAll(own);
        foreign.removeAll(ListRules.words("preposition", language));
        articles = ListRules.words("article", language);
        capitalisesNouns = ListRules.of("capitals", language).findAny().isPresent();
        script = Scripts.ofLanguage(language);
    }

    /** Positive if the second cells are the headwords, negative if the first are, and 0 if the text does not tell. */
    int of(List<String> first, List<String> second) {
        int byScript = Boolean.compare(isInScript(second), isInScript(first));
        if (byScript != 0) {
            return byScript;
        }
        return isReversed(first, second) ? 1 : isReversed(second, first) ? -1 : 0;
    }

    private boolean isInScript(List<String> cells) {
        return script != null && Columns.most(cells, cell -> Scripts.of(cell) == script);
    }

    /** Articles in the second cells alone prove nothing, since they may be definitions. */
    private boolean isReversed(List<String> first, List<String> second) {
        long ownSecond = count(second, own);
        long foreignFirst = count(first, foreign)
                + IntStream.range(0, first.size())
                        .filter(row -> translatesNoun(first.get(row), second.get(row)))
                        .count();
        return ownSecond * LEAD >= first.size()
                && foreignFirst * LEAD >= first.size()
                && ownSecond > LEAD * count(first, own)
                && foreignFirst > LEAD * count(second, foreign);
    }

    private static long count(List<String> cells, Set<String> marks) {
        return cells.stream()
                .map(cell -> cell.split(" ", 3))
                .filter(words -> words.length > 1 && marks.contains(words[0]))
                .count();
    }

    /** As "dog" beside "der Hund": a German noun would have its capital. */
    private boolean translatesNoun(String cell, String other) {
        String[] words = other.split(" ", -1);
        return capitalisesNouns
                && cell.equals(Letters.lower(cell))
                && words.length > 1
                && articles.contains(words[0])
                && Letters.isCapitalised(words[1])
                && (words.length == 2 || words[1].endsWith(","));
    }
}
