package org.glossator.internal.app;

import java.util.List;
import java.util.function.Consumer;
import org.glossator.internal.features.corpora.CorpusService;
import org.glossator.internal.features.export.ExportService;
import org.glossator.internal.features.guessing.GuessingService;
import org.glossator.internal.features.recipes.RecipeService;
import org.glossator.internal.features.recipes.coining.CoiningService;
import org.glossator.internal.features.report.ReportService;
import org.glossator.internal.features.search.SearchService;
import org.glossator.internal.features.tagging.RuleChecks;
import org.glossator.internal.features.tagging.Stages;
import org.glossator.internal.features.tagging.TaggingService;
import org.glossator.internal.languages.Views;
import org.glossator.internal.lookup.LookupCache;
import org.glossator.internal.lookup.LookupService;
import org.glossator.internal.lookup.TextService;
import org.glossator.internal.store.HomeVersion;
import org.glossator.internal.util.Lazy;

/** Everything that one kind of caller may ask, and that changes nothing. */
public final class Queries {
    private final Views views;
    private final LookupService lookups;
    private final CorpusService corpora;
    private final CoiningService coining;
    private final Lazy<LookupCache> cache;

    Queries(Views views, CorpusService corpora, RecipeService recipes, HomeVersion version, Consumer<String> warnings) {
        this.views = views;
        this.corpora = corpora;
        lookups = new LookupService(views, List.of(corpora::evidence, recipes::evidence), version, warnings);
        coining = new CoiningService(views, recipes);
        cache = new Lazy<>(() -> new LookupCache(lookups, version));
    }

    public LookupService lookups() {
        return lookups;
    }

    /** For a server, whose watch of the home keeps the cache's version true. */
    public LookupCache cache() {
        return cache.get();
    }

    public TextService texts() {
        return new TextService(lookups);
    }

    public SearchService searches() {
        return new SearchService(views, lookups.detector(), coining);
    }

    public TaggingService tagging() {
        return new TaggingService(lookups);
    }

    public Stages stages(int mostTokens) {
        return new Stages(lookups, mostTokens);
    }

    public RuleChecks ruleChecks() {
        return new RuleChecks(lookups);
    }

    public ReportService reports() {
        return new ReportService(lookups, corpora);
    }

    public GuessingService guessing() {
        return new GuessingService(views);
    }

    public CoiningService coining() {
        return coining;
    }

    public ExportService exports() {
        return new ExportService(views);
    }
}
