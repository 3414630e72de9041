package org.glossator.internal.formats.tables;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.grammar.GrammarFile;
import org.jspecify.annotations.Nullable;

/** The lines of {@code mul/headwords.txt}: a kind, a language, and what lists of that language write. */
final class ListRules {
    private static final List<GrammarFile.Line> RULES = GrammarFile.read("mul", "headwords.txt");

    private ListRules() {}

    static Stream<GrammarFile.Line> of(String kind) {
        return RULES.stream().filter(rule -> rule.cell(0).equals(kind));
    }

    static Stream<GrammarFile.Line> of(String kind, @Nullable String language) {
        String code = language == null ? "" : language.split("-", 2)[0];
        return of(kind).filter(rule -> rule.cell(1).equals(code));
    }

    static Set<String> words(Stream<GrammarFile.Line> rules) {
        return rules.flatMap(rule -> rule.cellsFrom(rule.cell(0).equals("article") ? 3 : 2).stream())
                .collect(Collectors.toSet());
    }

    static Set<String> words(String kind, @Nullable String language) {
        return words(of(kind, language));
    }
}
