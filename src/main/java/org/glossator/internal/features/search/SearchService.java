package org.glossator.internal.features.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.glossator.internal.features.recipes.coining.CoiningService;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.languages.Views;
import org.glossator.internal.lookup.LanguageDetector;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.SenseText;
import org.glossator.internal.search.Match;
import org.glossator.internal.search.SearchMode;
import org.glossator.internal.search.Searcher;
import org.glossator.internal.util.Limits;
import org.jspecify.annotations.Nullable;

/** Finds and completes forms. A null language is detected. */
public record SearchService(Views views, LanguageDetector detector, CoiningService coining) {
    public record Search(String query, String language, List<Match> matches) {}

    public record Suggestion(String word, String language, @Nullable String gloss) {}

    public record Suggestions(String query, List<Suggestion> suggestions) {}

    private record Completion(Suggestion suggestion, double cost) {}

    public Search search(@Nullable String language, SearchMode mode, String text, int limit) {
        String query = Limits.query(text);
        int most = Limits.results(limit);
        String chosen = language != null ? language : detect(mode, query);
        Search found = views.using(
                chosen, view -> new Search(text, view.code(), new Searcher(view.index()).search(mode, query, most)));
        return mode == SearchMode.MEANING && found.matches().isEmpty()
                ? new Search(text, found.language(), coining.offers(chosen, query, most))
                : found;
    }

    /** A meaning is English whichever language is wanted, and so tells nothing about it. */
    private String detect(SearchMode mode, String query) {
        return mode == SearchMode.MEANING
                ? views.languages().ready().get(0)
                : detector.detect(query.replaceAll("[?*]", ""), List.of());
    }

    public Suggestions suggest(@Nullable String language, String text, int limit) {
        String prefix = Limits.query(text);
        int most = Limits.results(limit);
        List<Completion> found = new ArrayList<>();
        for (String code : language == null ? views.languages().ready() : List.of(language)) {
            found.addAll(views.using(code, view -> new Searcher(view.index())
                    .complete(prefix, most).stream()
                            .map(lexeme -> completion(view.index(), lexeme, prefix))
                            .toList()));
        }
        found.sort(Comparator.comparingDouble(Completion::cost));
        return new Suggestions(
                text, found.stream().limit(most).map(Completion::suggestion).toList());
    }

    private static Completion completion(LexiconView index, Lexeme lexeme, String prefix) {
        List<Gloss> glosses = index.glosses(lexeme);
        String gloss = glosses.isEmpty() ? null : SenseText.line(glosses, 1);
        boolean isWhole = lexeme.lemma().equalsIgnoreCase(prefix) && gloss != null;
        return new Completion(new Suggestion(lexeme.lemma(), index.language(), gloss), isWhole ? 0 : lexeme.cost());
    }
}
