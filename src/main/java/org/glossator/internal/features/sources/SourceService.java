package org.glossator.internal.features.sources;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.lucene.util.IOConsumer;
import org.glossator.internal.index.GuessedForms;
import org.glossator.internal.languages.LanguageService;
import org.glossator.internal.languages.Scrutiny;
import org.glossator.internal.languages.Visibility;
import org.glossator.internal.model.Source;
import org.glossator.internal.sources.SourceList;
import org.glossator.internal.sources.imports.CheckedImport;
import org.glossator.internal.sources.imports.ImportOutcome;
import org.glossator.internal.sources.imports.ImportRequest;
import org.glossator.internal.sources.imports.Skip;
import org.glossator.internal.store.LanguageCode;
import org.jspecify.annotations.Nullable;

/** Imports, lists, orders, switches and removes sources. A change returns once its index answers. */
public final class SourceService {
    private final LanguageService languages;
    private final Consumer<String> progress;

    public record Sources(String language, List<Listed> sources) {}

    public record Listed(
            String id,
            String title,
            String format,
            boolean imported,
            boolean enabled,
            @Nullable Long entries,
            @Nullable String licence,
            @Nullable String url,
            @Nullable String problem) {}

    /** An import; {@code guessed} counts the headwords whose forms were guessed. */
    public record Imported(
            String language,
            String id,
            String format,
            long entries,
            long skipped,
            List<Skip> skips,
            List<String> samples,
            List<String> warnings,
            int guessed) {}

    public SourceService(LanguageService languages, Consumer<String> progress) {
        this.languages = languages;
        this.progress = progress;
    }

    /** The same, with its progress told to one more listener. */
    public SourceService reportingTo(Consumer<String> listener) {
        return new SourceService(languages, progress.andThen(listener));
    }

    /** Checks the file, keeps a copy, and builds the layer that holds it. If any of that fails, nothing has changed. */
    public Imported importFile(ImportRequest request) {
        languages.home().requireWritable();
        AtomicReference<ImportOutcome> outcome = new AtomicReference<>();
        try (CheckedImport checked = CheckedImport.of(request, progress)) {
            languages.change(
                    checked.language(),
                    () -> outcome.set(languages.store().keep(checked, progress)),
                    Scrutiny.TIMES,
                    progress);
        }
        ImportOutcome kept = Objects.requireNonNull(outcome.get());
        String language = kept.language();
        if (!languages.store().isAdded(language) && languages.catalogue().has(language)) {
            progress.accept(
                    language + " holds only what was imported; 'add " + language + "' would bring its morphology");
        }
        int guessed =
                languages.lend(language, Visibility.PUBLIC, view -> new GuessedForms(view.index()).count(kept.id()));
        return new Imported(
                language,
                kept.id(),
                kept.format(),
                kept.entries(),
                kept.skipped(),
                kept.skips(),
                kept.samples(),
                kept.warnings(),
                guessed);
    }

    /** With the encoding and the separator detected. */
    public Imported importFile(
            Path file, String language, @Nullable String to, @Nullable String format, boolean reverse) {
        return importFile(
                new ImportRequest(file, ImportRequest.nameOf(file), language, to, format, null, null, reverse));
    }

    public Sources list(String language) {
        String code = LanguageCode.canonical(language);
        List<SourceList.Item> items = languages.store().sources(code).items();
        Map<String, @Nullable String> problems = new HashMap<>();
        languages.status(code).sources().forEach(source -> problems.put(source.id(), source.problem()));
        return new Sources(
                code,
                items.stream()
                        .map(item -> listed(item, problems.get(item.credit().id())))
                        .toList());
    }

    private static Listed listed(SourceList.Item item, @Nullable String problem) {
        Source.Credit credit = item.credit();
        return new Listed(
                credit.id(),
                credit.title(),
                item.format(),
                item.imported(),
                item.enabled(),
                item.entries(),
                credit.licence(),
                credit.url(),
                problem);
    }

    /** Fails now if there is no such source, rather than in a job. */
    public void require(String language, String id) {
        languages.store().sources(language).item(id);
    }

    /** What is null stays as it is; the first position is 0. */
    public void change(String language, String id, @Nullable Boolean enabled, @Nullable Integer position) {
        arrange(language, List.of(id), sources -> {
            if (enabled != null) {
                sources.enable(id, enabled);
            }
            if (position != null) {
                sources.move(id, position);
            }
        });
    }

    public void putFirst(String language, List<String> ids) {
        arrange(language, ids, sources -> sources.putFirst(ids));
    }

    public void enable(String language, List<String> ids, boolean on) {
        arrange(language, ids, sources -> {
            for (String id : ids) {
                sources.enable(id, on);
            }
        });
    }

    public void remove(String language, List<String> ids) {
        arrange(language, ids, sources -> {
            for (String id : Set.copyOf(ids)) {
                sources.remove(id);
            }
        });
    }

    private void arrange(String language, List<String> ids, IOConsumer<SourceList> change) {
        String code = LanguageCode.canonical(language);
        ids.forEach(id -> require(code, id));
        languages.change(code, () -> languages.store().sources(code).atOnce(change), Scrutiny.TIMES, progress);
    }
}
