package org.glossator.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.glossator.internal.analysis.orthography.Retypings;
import org.glossator.internal.grammar.Cleaning;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.Posting;
import org.glossator.internal.index.fuzzy.Near;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Letters;
import org.glossator.internal.util.Lazy;
import org.glossator.internal.util.TimeBudget;
import org.jspecify.annotations.Nullable;

/** Searches one language's forms and meanings. */
public record Searcher(LexiconView index) {
    private static final int SHOWN_GLOSSES = 3;

    public List<Match> search(SearchMode mode, String query, int limit) {
        return switch (mode) {
            case PREFIX, SUFFIX, CONTAINS -> retyping(query, text -> searchAsIs(mode, text, limit));
            // Here every mark counts: as an edit, as a wildcard, or as part of a gloss.
            case FUZZY, PATTERN, MEANING -> searchAsIs(mode, plain(query), limit);
        };
    }

    private List<Match> searchAsIs(SearchMode mode, String query, int limit) {
        String key = index.folding().key(query);
        TermSearch terms = new TermSearch(index);
        return Lazy.unchecked(() -> switch (mode) {
            case FUZZY -> fuzzy(key, limit);
            case PREFIX -> matches(terms.startingWith(key, limit), limit);
            case SUFFIX -> matches(terms.endingIn(key, limit), limit);
            case PATTERN -> matches(terms.matching(key, limit), limit);
            case CONTAINS -> matches(new InfixSearch(index).containing(key, limit), limit);
            case MEANING -> new MeaningSearch(index).meaning(query, limit);
        });
    }

    /** The lemmas that begin so: the one spelt just so, then the commonest. */
    public List<Lexeme> complete(String prefix, int limit) {
        return retyping(prefix, text -> completions(index.folding().key(text), limit));
    }

    private List<Lexeme> completions(String prefix, int limit) {
        return index.completions(prefix, limit).stream()
                .flatMap(key -> index.withLemma(key).stream().max(Comparator.comparingLong(Lexeme::count)).stream())
                .sorted(Comparator.comparing((Lexeme lexeme) ->
                                !index.folding().key(lexeme.lemma()).equals(prefix))
                        .thenComparingLong(lexeme -> -lexeme.count()))
                .limit(limit)
                .toList();
    }

    /** A source may itself spell a form with a curly apostrophe or a long dash. */
    private String plain(String query) {
        String asTyped = Letters.withoutStress(query);
        return index.forms().contains(index.folding().key(asTyped)) ? asTyped : Cleaning.plain(query);
    }

    /** What the query finds or, if nothing, what the first of its retypings to find anything does. */
    private <T> List<T> retyping(String query, Function<String, List<T>> search) {
        String plain = plain(query);
        List<T> found = search.apply(plain);
        return found.isEmpty()
                ? Retypings.of(plain, index).stream()
                        .map(search)
                        .filter(other -> !other.isEmpty())
                        .findFirst()
                        .orElse(found)
                : found;
    }

    private List<Match> fuzzy(String key, int limit) {
        return index.near(key, 2).stream()
                .sorted(Near.NEAREST_AND_COMMONEST)
                .flatMap(near -> spellings(near.key(), near.distance()))
                .limit(limit)
                .toList();
    }

    private List<Match> matches(List<String> keys, int limit) {
        return keys.stream().flatMap(key -> spellings(key, null)).limit(limit).toList();
    }

    /** One key may stand for several forms, such as Essen and essen. */
    private Stream<Match> spellings(String key, @Nullable Integer distance) {
        TimeBudget.check();
        List<Posting> postings = new ArrayList<>(index.withForm(key));
        postings.sort(
                Comparator.comparing((Posting posting) -> !posting.lexeme().isLemma())
                        .thenComparingInt(posting -> -posting.count()));
        Map<String, List<Lexeme>> owners = new LinkedHashMap<>();
        for (Posting posting : postings) {
            Lexeme lexeme = posting.lexeme();
            Stream.concat(lexeme.paradigm().forms(lexeme.lemma()).stream().map(Form::form), Stream.of(lexeme.lemma()))
                    .filter(form -> index.folding().key(form).equals(key))
                    .forEach(form -> owners.computeIfAbsent(form, unused -> new ArrayList<>())
                            .add(lexeme));
        }
        return owners.entrySet().stream().map(form -> match(form.getKey(), distance, form.getValue()));
    }

    private Match match(String form, @Nullable Integer distance, List<Lexeme> lexemes) {
        List<Gloss> glosses = index.glosses(lexemes.get(0), form).stream()
                .limit(SHOWN_GLOSSES)
                .toList();
        return new Match(
                form, distance, lexemes.stream().map(Lexeme::lemma).distinct().toList(), glosses);
    }
}
