package org.glossator.internal.tagging.text;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.glossator.internal.grammar.GrammarFile;

/** A language's {@code tokens.txt}: on each line a kind, an example with {@code _} for the item, and the items. */
final class TokenRules {
    static final String FILE = "tokens.txt";

    /** What a line says of its items. */
    enum Kind {
        /** An abbreviation that never ends a sentence. */
        LEADING,
        /** One that ends it before a capital; if it is leading too, then only after a number. */
        TRAILING,
        /** One that is an ordinary word unless a number follows. */
        NUMBERING,
        /** A number with a full stop is an ordinal after this word. */
        ORDINAL_AFTER,
        /** A number with a full stop is an ordinal before this word. */
        ORDINAL_BEFORE,
        /** With a capital, this word begins a sentence even after an initial. */
        OPENER,
        /** Cut from the end of a word. */
        CLITIC,
        /** Cut from the start of a word. */
        ELIDED,
        /** A word from which nothing is cut. */
        WHOLE,
        /** Before this word, a word keeps the hyphen at its end. */
        SUSPENDING;

        static Kind of(GrammarFile.Line line) {
            try {
                return valueOf(line.cell(0).toUpperCase(Locale.ROOT).replace('-', '_'));
            } catch (IllegalArgumentException e) {
                throw line.wrong("'" + line.cell(0) + "' is no kind of token rule");
            }
        }
    }

    private final Map<Kind, Set<String>> items = new EnumMap<>(Kind.class);

    TokenRules(String language) {
        for (GrammarFile.Line line : GrammarFile.read(language, FILE)) {
            if (line.cellsFrom(2).contains("")) {
                throw line.wrong("an item is empty");
            }
            items.computeIfAbsent(Kind.of(line), kind -> new LinkedHashSet<>()).addAll(line.cellsFrom(2));
        }
    }

    Set<String> all(Kind kind) {
        return items.getOrDefault(kind, Set.of());
    }

    /** An item in lower case stands for its capitalised forms too. */
    boolean has(Kind kind, String word) {
        return all(kind).contains(word) || all(kind).contains(word.toLowerCase(Locale.ROOT));
    }
}
