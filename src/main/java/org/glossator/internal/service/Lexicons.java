package org.glossator.internal.service;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.index.GuessedForms;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.search.SearchMode;
import org.glossator.internal.search.Searcher;
import org.glossator.internal.service.Answers.LanguageStatus;
import org.glossator.internal.service.Answers.Suggestion;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.sources.imports.ImportRequest;
import org.glossator.internal.sources.ownwords.OwnWords;
import org.glossator.internal.store.Home;
import org.glossator.internal.store.LanguageCode;
import org.glossator.internal.store.Recovery;
import org.glossator.internal.util.Limits;
import org.jspecify.annotations.Nullable;

/** Everything that a home can be asked, for the command line and the servers alike. A null language is detected. */
public final class Lexicons implements Closeable {
    private final Languages languages;
    private final OwnWords ownWords;
    private final Library library;
    private final Offers offers;
    private final Corpora corpora;
    private final Recipes recipes;
    private final AtomicBoolean hasDetected = new AtomicBoolean();
    private final Jobs jobs = new Jobs();
    private final Admission admission = new Admission();
    private final Coining coining = new Coining(this);

    private record Completion(Suggestion suggestion, double cost) {}

    public Lexicons(Home home, Catalogue catalogue, Consumer<String> progress) {
        languages = new Languages(home, catalogue, progress);
        offers = new Offers(catalogue, languages, progress);
        corpora = new Corpora(this, languages, home, progress);
        recipes = new Recipes(languages, home, progress);
        ownWords = new OwnWords(home);
        library = new Library(languages, progress);
    }

    public Vocabulary vocabulary() {
        return new Vocabulary(this, ownWords);
    }

    public RecipeTables recipeTables() {
        return new RecipeTables(recipes());
    }

    public Exports exports() {
        return new Exports(this);
    }

    public Corpora corpora() {
        return corpora;
    }

    public Recipes recipes() {
        return recipes;
    }

    public Training training() {
        return new Training(this, languages);
    }

    public Reports reports() {
        return new Reports(this);
    }

    public Offers offers() {
        return offers;
    }

    public LanguageStatus add(String language) {
        return offers.add(language, null);
    }

    public Library library() {
        return library;
    }

    public Admission admission() {
        return admission;
    }

    public Jobs jobs() {
        return jobs;
    }

    public Library.Imported importFile(
            Path file, String language, @Nullable String to, @Nullable String format, boolean reverse) {
        return library.importFile(
                new ImportRequest(file, ImportRequest.nameOf(file), language, to, format, null, null, reverse));
    }

    /** The imported headwords whose forms were guessed and that the user has not settled, least certain first. */
    List<Lexeme> leastCertain(OpenLanguage open, int limit) {
        return new GuessedForms(open.index).leastCertain(languages.store().importIds(open.code()), limit);
    }

    /** Takes up a change to the language's own words at once. */
    void refresh(String language) {
        languages.refresh(LanguageCode.canonical(language));
    }

    /** Returns at once; from now on a language that is not ready is refused, not waited for. */
    public void startServing() {
        languages.startServing(corpora::check);
        recipes.startServing();
    }

    public List<LanguageStatus> languages() {
        return languages.statuses();
    }

    /** Fails now if the language cannot answer, rather than at each query of a batch. */
    public void require(@Nullable String language) {
        if (language == null) {
            languages.ready();
        } else {
            languages.borrow(language).close();
        }
    }

    public Answers.Lookup lookup(@Nullable String language, String word, boolean withForms) {
        String query = Limits.query(word);
        return using(
                languageOf(language, query),
                open -> new Answers.Lookup(
                        word, open.code(), recipes.translated(open, query, explain(open, query, withForms))));
    }

    String languageOf(@Nullable String asked, String word) {
        return asked == null ? detect(Limits.query(word)) : LanguageCode.canonical(asked);
    }

    /** All that a lookup in the language draws on: while this stays equal, so do the answers. */
    List<Object> grounds(String language) {
        return using(
                language,
                open -> List.of(languages.edition(), corpora.using(language, all -> all), recipes.forLookup()));
    }

    List<Analysis> explain(OpenLanguage open, String word, boolean withForms) {
        Explainer explainer = open.explainer.get();
        List<Analysis> analyses = open.corpusWords
                .of(corpora)
                .map(words -> explainer.explain(word, withForms, words))
                .orElseGet(() -> explainer.explain(word, withForms));
        return new CorpusWeights(corpora, open.index).reranked(analyses);
    }

    public RuleChecks ruleChecks() {
        return new RuleChecks(this);
    }

    public Stages stages(int mostTokens) {
        return new Stages(this, mostTokens);
    }

    public Texts texts() {
        return new Texts(this, languages::ready);
    }

    public Tagging tagging() {
        return new Tagging(this);
    }

    public Coining coining() {
        return coining;
    }

    public Guessing guessing() {
        return new Guessing(this);
    }

    public Answers.Search search(@Nullable String language, SearchMode mode, String text, int limit) {
        String query = Limits.query(text);
        int most = Limits.results(limit);
        // A meaning is English whichever language is wanted, and so tells nothing about it.
        String chosen = language != null
                ? language
                : mode == SearchMode.MEANING ? languages.ready().get(0) : detect(query.replaceAll("[?*]", ""));
        Answers.Search found = using(
                chosen,
                open -> new Answers.Search(text, open.code(), new Searcher(open.index).search(mode, query, most)));
        return mode == SearchMode.MEANING && found.matches().isEmpty()
                ? new Answers.Search(text, found.language(), coining().offers(chosen, query, most))
                : found;
    }

    public Answers.Suggestions suggest(@Nullable String language, String text, int limit) {
        String prefix = Limits.query(text);
        int most = Limits.results(limit);
        List<Completion> found = new ArrayList<>();
        for (String code : language == null ? languages.ready() : List.of(language)) {
            found.addAll(using(code, open -> new Searcher(open.index)
                    .complete(prefix, most).stream()
                            .map(lexeme -> completion(open, lexeme, prefix))
                            .toList()));
        }
        found.sort(Comparator.comparingDouble(Completion::cost));
        return new Answers.Suggestions(
                text, found.stream().limit(most).map(Completion::suggestion).toList());
    }

    private static Completion completion(OpenLanguage open, Lexeme lexeme, String prefix) {
        String gloss =
                open.index.glosses(lexeme).stream().findFirst().map(Gloss::text).orElse(null);
        boolean isWhole = lexeme.lemma().equalsIgnoreCase(prefix) && gloss != null;
        return new Completion(new Suggestion(lexeme.lemma(), open.code(), gloss), isWhole ? 0 : lexeme.cost());
    }

    private String detect(String word) {
        List<String> ready = languages.ready();
        if (ready.size() == 1) {
            return ready.get(0);
        }
        // A command's first word loads every language, which other cores can share.
        boolean isFirst = !languages.isServing() && !hasDetected.getAndSet(true);
        double[] costs = (isFirst ? ready.parallelStream() : ready.stream())
                .mapToDouble(language ->
                        using(language, open -> open.explainer.get().cost(word)) + languages.handicap(language))
                .toArray();
        int best = 0;
        for (int at = 1; at < costs.length; at++) {
            best = costs[at] < costs[best] ? at : best;
        }
        return ready.get(best);
    }

    /** If the action meets a damaged index, it begins again on a new one; a server refuses until that is built. */
    <T> T using(String language, Function<OpenLanguage, T> action) {
        return recovering(language, action, action);
    }

    /** As {@link #using}, for an action that cannot begin again. */
    <T> T streaming(String language, Function<OpenLanguage, T> action) {
        return recovering(language, action, mended -> {
            throw Recovery.brokenOff("an index");
        });
    }

    private <T> T recovering(String language, Function<OpenLanguage, T> action, Function<OpenLanguage, T> again) {
        int losses = languages.losses();
        return Recovery.attempt(
                () -> lend(language, action),
                () -> languages.findDamage(losses) || recipes.findDamage(),
                () -> lend(language, again));
    }

    private <T> T lend(String language, Function<OpenLanguage, T> action) {
        try (OpenLanguage open = languages.borrow(language)) {
            return action.apply(open);
        }
    }

    @Override
    public void close() {
        jobs.close();
        corpora.close();
        recipes.close();
        languages.close();
    }
}
